package org.replication.religion.standin;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * Invented households with a known answer: given the same place and elders, a Muslim child's chance of finishing
 * primary school is lower than a Christian's by {@link #UPWARD_GAPS}, or by {@link #DOWNWARD_GAPS} after literate elders.
 */
final class InventedCensuses {
    /** By religion, in the order of {@link Religion#FIVE}. */
    static final List<Double> UPWARD_GAPS = List.of(0.0, 0.20, 0.25, 0.05, 0.10);

    static final List<Double> DOWNWARD_GAPS = List.of(0.0, 0.10, 0.15, 0.05, 0.05);

    enum Trait {
        YEAR,
        NUMBER,
        SIZE,
        MOTHER,
        FATHER,
        RELATED,
        AGE,
        SEX,
        YEARS,
        RELIGION,
        URBAN,
        INDUSTRY,
        OCCUPATION,
        GROUP,
        DISTRICT,
        BIRTHPLACE,
        SINCE_MOVE
    }

    private static final int[] INDUSTRIES = {10, 10, 10, 10, 20, 30, 40, 50, 60, 112, 0};
    private static final int UNKNOWN = 99;

    private final InventedCountry country;
    private final SplittableRandom random;
    private final Map<Trait, short[]> traits = new EnumMap<>(Trait.class);
    private final int[] serials;
    private int size;

    /** What the members of a household have in common. */
    private record Home(
            int serial, int year, int district, int origin, int sinceMove, int religion, int urban, int group) {}

    /** So many persons in all, spread evenly over the years in which the country had a census. */
    InventedCensuses(InventedCountry country, int persons, long seed) {
        this.country = country;
        random = new SplittableRandom(seed * 100 + country.number());
        serials = new int[persons];
        for (Trait trait : Trait.values()) {
            traits.put(trait, new short[persons]);
        }
        List<Integer> years = country.years();
        for (int census = 0; census < years.size(); census++) {
            int end = (int) ((long) persons * (census + 1) / years.size());
            for (int serial = 1; size < end; serial++) {
                household(home(serial, years.get(census)), end);
            }
        }
    }

    private Home home(int serial, int year) {
        int district = random.nextInt(InventedCountry.DISTRICTS);
        boolean moved = random.nextDouble() < 0.35;
        // Muslims are many in the districts with high numbers, where schools are also worse.
        double muslims = 0.15 + 0.4 * district / InventedCountry.DISTRICTS;
        double draw = random.nextDouble();
        int rare = draw < 0.94 ? 2 : 3 + random.nextInt(2);
        int common = draw < muslims ? 1 : 0;
        return new Home(
                serial,
                year,
                district,
                moved ? random.nextInt(InventedCountry.DISTRICTS) : district,
                moved ? random.nextInt(22) : UNKNOWN,
                draw < 0.76 ? common : rare,
                random.nextDouble() < 0.15 + 0.1 * (district % 5) ? 2 : 1,
                random.nextInt(5));
    }

    private void household(Home home, int end) {
        int first = size;
        int age = 36 + random.nextInt(28);
        double literacy = (home.religion() == 0 ? 0.3 : 0.2) + quality(home.district()) / 3 + 0.05 * home.urban();
        boolean literate = random.nextDouble() < literacy;
        boolean couple = random.nextDouble() < 0.8;
        boolean father = couple || random.nextBoolean();
        add(home, end, 1000, age, father ? 1 : 2, literate);
        if (couple) {
            add(home, end, 2000, age - random.nextInt(8), 2, literate);
        }
        if (random.nextDouble() < 0.15) {
            add(home, end, 4410, age - random.nextInt(10), 1 + random.nextInt(2), literate);
        }
        for (int child = 1 + random.nextInt(5); child > 0 && size < end; child--) {
            int childAge = Math.min(age - 18, random.nextBoolean() ? 14 + random.nextInt(5) : 2 + random.nextInt(29));
            boolean own = random.nextDouble() < 0.9;
            int related = own ? 3000 + 100 * random.nextInt(2) : 4810;
            int religion = random.nextInt(20) == 0 ? random.nextInt(5) : home.religion();
            boolean finished = childAge >= 12 && finishes(home, religion, literate, childAge);
            add(home, end, related, childAge, 1 + random.nextInt(2), finished);
            set(Trait.RELIGION, religion);
            set(Trait.FATHER, own && father ? 1 : 0);
            set(Trait.MOTHER, !own || (father && !couple) ? 0 : couple ? 2 : 1);
        }
        if (random.nextDouble() < 0.2) {
            add(home, end, 4210, age + 18 + random.nextInt(10), 2, random.nextDouble() < literacy / 3);
        }
        if (random.nextDouble() < 0.08 * country.number() + 0.08 * (home.district() % 5)) {
            add(home, end, 5210, 14 + random.nextInt(14), 2, random.nextDouble() < 0.3);
        }
        Arrays.fill(column(Trait.SIZE), first, size, (short) (size - first));
    }

    /** A mover gets the destination's schools for the share of childhood spent there. */
    private boolean finishes(Home home, int faith, boolean literateElders, int age) {
        double before = Math.max(0, Math.min(1, (age - home.sinceMove()) / 18.0));
        double place = before * quality(home.origin()) + (1 - before) * quality(home.district());
        int religion = country.denominations().indexOf(country.denominations().get(faith));
        double chance = literateElders
                ? 0.78 + place / 3 - DOWNWARD_GAPS.get(religion)
                : 0.3 + place - UPWARD_GAPS.get(religion);
        return random.nextDouble() < chance;
    }

    private static double quality(int district) {
        return 0.3 * (1 - district / (double) InventedCountry.DISTRICTS) + 0.1 * ((district >> 1) % 3);
    }

    private void add(Home home, int end, int related, int age, int sex, boolean literate) {
        if (size == end) {
            return;
        }
        boolean sameHome = related != 1000;
        serials[size++] = home.serial();
        set(Trait.YEAR, home.year());
        set(Trait.NUMBER, sameHome ? column(Trait.NUMBER)[size - 2] + 1 : 1);
        set(Trait.RELATED, related);
        set(Trait.AGE, random.nextInt(200) == 0 ? 999 : age);
        set(Trait.SEX, sex);
        int years = literate
                ? 6 + random.nextInt(Math.max(1, Math.min(12, age - 11)))
                : Math.max(0, random.nextInt(10) - 4);
        set(Trait.YEARS, random.nextInt(100) == 0 ? UNKNOWN : years);
        set(Trait.RELIGION, home.religion());
        set(Trait.URBAN, home.urban());
        set(Trait.INDUSTRY, age < 20 ? 0 : INDUSTRIES[random.nextInt(INDUSTRIES.length)]);
        set(Trait.OCCUPATION, age < 20 ? UNKNOWN : 1 + random.nextInt(10));
        set(Trait.GROUP, home.group());
        set(Trait.DISTRICT, home.district());
        set(Trait.BIRTHPLACE, home.sinceMove() <= age ? home.origin() : home.district());
        set(Trait.SINCE_MOVE, home.sinceMove() <= age ? home.sinceMove() : UNKNOWN);
    }

    /** Of the person added last. */
    private void set(Trait trait, int value) {
        column(trait)[size - 1] = (short) value;
    }

    short[] column(Trait trait) {
        return Objects.requireNonNull(traits.get(trait));
    }

    InventedCountry country() {
        return country;
    }

    int size() {
        return size;
    }

    /** The values by row of an IPUMS or geography variable; NaN for one that the stand-in does not fill. */
    IntToDoubleFunction variable(String name) {
        return switch (name) {
            case "year" -> from(Trait.YEAR, year -> year);
            case "sample" -> from(Trait.YEAR, year -> (country.number() * 10_000 + year) * 100 + 1);
            case "country" -> row -> country.number();
            case "resident" -> row -> 1;
            case "serial" -> row -> 1000.0 * serials[row];
            case "pernum" -> from(Trait.NUMBER, number -> number);
            case "persons" -> from(Trait.SIZE, persons -> persons);
            case "hhwt", "perwt" -> row -> 8 + serials[row] % 5;
            case "momloc" -> from(Trait.MOTHER, number -> number);
            case "poploc" -> from(Trait.FATHER, number -> number);
            case "relate" -> from(Trait.RELATED, code -> code / 1000);
            case "related" -> from(Trait.RELATED, code -> code);
            case "age" -> from(Trait.AGE, age -> age);
            case "sex" -> from(Trait.SEX, sex -> sex);
            case "yrschool" -> from(Trait.YEARS, years -> years);
            case "edattain" -> from(Trait.YEARS, InventedCensuses::level);
            case "edattaind" ->
                from(Trait.YEARS, years -> List.of(999, 110, 212, 311, 400).get(level(years) % 9));
            case "religion" ->
                from(Trait.RELIGION, religion -> country.denominations().get(religion) / 1000);
            case "religiond" -> from(Trait.RELIGION, country.denominations()::get);
            case "urban" -> from(Trait.URBAN, code -> code);
            case "indgen" -> from(Trait.INDUSTRY, code -> code);
            case "occisco" -> from(Trait.OCCUPATION, code -> code);
            case "migyrs1" -> from(Trait.SINCE_MOVE, years -> years);
            case "geo_low", "geo_low_2000" -> from(Trait.DISTRICT, country::smallestArea);
            case "bpl_low" -> from(Trait.BIRTHPLACE, country::smallestArea);
            default -> name.contains("ethnic") ? from(Trait.GROUP, country.ethnicCodes()::get) : row -> Double.NaN;
        };
    }

    private static int level(int years) {
        return years == UNKNOWN ? 9 : 1 + (years >= 6 ? 1 : 0) + (years >= 12 ? 1 : 0) + (years >= 16 ? 1 : 0);
    }

    private IntToDoubleFunction from(Trait trait, IntUnaryOperator code) {
        short[] column = column(trait);
        return row -> code.applyAsInt(column[row]);
    }
}
