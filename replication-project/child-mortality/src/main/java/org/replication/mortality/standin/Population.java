package org.replication.mortality.standin;

import static java.lang.Double.NaN;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.replication.mortality.Survey;

/**
 * The invented respondents of one survey, with Gregorian dates.
 *
 * <p>Within a survey, each sibling that a mother lost before five multiplies the odds that her child dies before five by
 * {@link #PLANTED_ODDS_RATIO}, and nothing else affects them.
 */
public final class Population {
    /** What Table 2B, columns 5 and 6, estimate on the stand-ins. It is not the paper's figure. */
    public static final double PLANTED_ODDS_RATIO = 1.25;

    private static final int HOMES_IN_CLUSTER = 22;

    /** {@code number} counts within the cluster. */
    record Home(int cluster, int number, double weight, boolean rural, double wealth) {}

    /** {@code line} is the child's place in the household's list, or 0. */
    record Child(int year, boolean male, double monthsAtDeath, int line) {
        boolean dead() {
            return !Double.isNaN(monthsAtDeath);
        }
    }

    /** {@code born} is a century-month code. It and the age at death are NaN where they are not known. */
    record Sibling(boolean male, double born, boolean dead, double ageAtDeath) {}

    record Woman(
            Home home,
            int line,
            int age,
            int schooling,
            boolean migrant,
            int millimetres,
            List<Child> children,
            List<Sibling> siblings) {}

    private final SplittableRandom random;
    private final int year;
    private final double risk;
    private final List<Home> homes = new ArrayList<>();
    private final List<Woman> women = new ArrayList<>();

    Population(Survey survey, int size, long seed) {
        random = new SplittableRandom(seed + 1_000_003L * survey.id().hashCode());
        year = survey.year();
        risk = mortality(survey.country(), year - 12);
        for (int cluster = 1; women.size() < size; cluster++) {
            double weight = random.nextInt(400_000, 1_600_000);
            boolean rural = random.nextDouble() < 0.65;
            for (int number = 1; number <= HOMES_IN_CLUSTER && women.size() < size; number++) {
                settle(new Home(cluster, number, weight, rural, random.nextGaussian() + (rural ? -0.4 : 0.7)));
            }
        }
    }

    /** An invented share of children who die before five, which falls over time at a pace of each country's own. */
    static double mortality(String country, int year) {
        SplittableRandom ofCountry = new SplittableRandom(country.hashCode());
        return ofCountry.nextDouble(0.14, 0.3) * Math.exp(-ofCountry.nextDouble(0.01, 0.035) * (year - 1970));
    }

    List<Home> homes() {
        return homes;
    }

    List<Woman> women() {
        return women;
    }

    private void settle(Home home) {
        homes.add(home);
        if (random.nextDouble() < 0.05) {
            return;
        }
        int age = random.nextDouble() < 0.1 ? random.nextInt(15, 20) : random.nextInt(20, 50);
        Woman mother = woman(home, 2, age, siblings(year - age));
        women.add(mother);
        for (Child child : mother.children()) {
            int childAge = year - child.year();
            if (!child.male() && child.line() > 0 && childAge >= 15 && childAge <= 19) {
                women.add(woman(home, child.line(), childAge, recalled(mother.children(), child)));
            }
        }
    }

    private Woman woman(Home home, int line, int age, List<Sibling> siblings) {
        long lost =
                siblings.stream().filter(sibling -> sibling.ageAtDeath() < 5).count();
        double odds = risk / (1 - risk) * Math.pow(PLANTED_ODDS_RATIO, (double) lost);
        List<Child> children = new ArrayList<>();
        for (int at = Math.min(age, 43); at >= 17 && children.size() < 20; at--) {
            if (random.nextDouble() < 0.25) {
                boolean dies = random.nextDouble() < odds / (1 + odds);
                double months = dies ? random.nextInt(60) : age - at > 10 && random.nextDouble() < 0.02 ? 96 : NaN;
                boolean atHome = line == 2 && Double.isNaN(months) && random.nextDouble() < 0.7;
                children.add(
                        new Child(year - age + at, random.nextBoolean(), months, atHome ? 3 + children.size() : 0));
            }
        }
        int schooling = (int) Math.max(0, Math.round(4 + 2 * home.wealth() + 3 * random.nextGaussian()));
        int millimetres = (int) Math.round(1570 + 60 * random.nextGaussian());
        return new Woman(home, line, age, schooling, random.nextBoolean(), millimetres, children, siblings);
    }

    private List<Sibling> siblings(int herYear) {
        double familyRisk = Math.min(0.6, risk * random.nextDouble(0.2, 2));
        List<Sibling> siblings = new ArrayList<>();
        for (int left = random.nextInt(6) + random.nextInt(8); left > 0; left--) {
            double born = (herYear - 1900) * 12 + random.nextInt(-150, 110);
            double age = random.nextDouble() < familyRisk ? random.nextInt(5) : random.nextDouble() < 0.04 ? 5 : NaN;
            boolean dead = !Double.isNaN(age);
            // A few incomplete records, so that cleaning has women to remove.
            double flaw = random.nextDouble();
            siblings.add(new Sibling(random.nextBoolean(), flaw < 0.0003 ? NaN : born, dead, flaw > 0.997 ? NaN : age));
        }
        return siblings;
    }

    /** A daughter's report of her mother's other children, which leaves out some of the dead. */
    private List<Sibling> recalled(List<Child> children, Child herself) {
        return children.stream()
                .filter(child -> child.year() != herself.year() && !(child.dead() && random.nextDouble() < 0.2))
                .map(child -> new Sibling(
                        child.male(),
                        (child.year() - 1900) * 12 + 6,
                        child.dead(),
                        Math.floor(child.monthsAtDeath() / 12)))
                .toList();
    }
}
