package org.replication.mortality.preprocess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.replication.mortality.Rows;
import org.replication.mortality.Sample;
import org.replication.mortality.Survey;
import org.replication.mortality.Weights;
import org.replication.mortality.preprocess.Cleaner.Cleaned;

/** Pools the cleaned surveys and draws the paper's samples from them. */
public final class Samples {
    private record Person(double survey, double household, double line) {}

    private final List<String> countries;
    private final Sample everyWoman;
    private final Sample everyBirth;
    private final Sample clean;
    private final Sample women;
    private final Sample births;
    private final Sample pairs;

    /** Surveys are numbered from 0 in the order given, countries alphabetically, and clusters across surveys. */
    public Samples(List<Survey> surveys, List<Cleaned> cleaned) {
        countries = surveys.stream().map(Survey::country).distinct().sorted().toList();
        List<Sample> womenParts = new ArrayList<>();
        List<Sample> birthParts = new ArrayList<>();
        int rowsSoFar = 0;
        int clustersSoFar = 0;
        for (int index = 0; index < surveys.size(); index++) {
            int survey = index;
            int country = countries.indexOf(surveys.get(index).country());
            int firstRow = rowsSoFar;
            int firstCluster = clustersSoFar;
            Sample part = cleaned.get(index).women();
            womenParts.add(part.with("survey", row -> survey)
                    .with("country", row -> country)
                    .withFlag("linkable", row -> surveys.get(survey).motherLink())
                    .derive("cluster", "cluster", cluster -> firstCluster + cluster));
            birthParts.add(cleaned.get(index).births().derive("mother", "row", row -> firstRow + row - 1));
            rowsSoFar += part.rows();
            clustersSoFar += part.distinct("cluster");
        }
        everyWoman = flagged(Sample.stack(womenParts));
        Sample children = Sample.stack(birthParts);
        double[] mother = children.values("mother");
        everyBirth = everyWoman
                .pick(IntStream.range(0, mother.length)
                        .map(row -> (int) mother[row])
                        .toArray())
                .beside(children);
        clean = everyWoman.where("clean", flag -> flag == 1);
        women = Weights.rescale(everyWoman.where("analysed", flag -> flag == 1));
        births = Weights.rescale(datedBirths()
                .where("elapsed", years -> years >= 6 && years <= 20)
                .where("u5", Sample::present));
        pairs = pair(clean);
    }

    public List<String> countries() {
        return countries;
    }

    /** Every row of every women's file, with the flags {@code clean} and {@code analysed}. */
    public Sample everyWoman() {
        return everyWoman;
    }

    /** Women aged 20 to 49 with a usable history of at least one sibling, and known schooling. */
    public Sample women() {
        return women;
    }

    /** Their births 6 to 20 years before the interview, in the order of the mothers, with the mothers' variables. */
    public Sample births() {
        return births;
    }

    /** Daughters aged 15 to 19, with the deaths that their mother, aged 30 to 49, reports as {@code mother_u5}. */
    public Sample pairs() {
        return pairs;
    }

    /** Follows the samples from the files to the analysis. */
    public Rows counts() {
        Sample withSiblings = clean.where("numsibs", count -> count > 0);
        return Rows.quantities()
                .quantity("women_read", everyWoman.rows())
                .quantity("clusters_read", everyWoman.distinct("cluster"))
                .quantity("births_read", everyBirth.rows())
                .quantity("women_flag_survival", everyWoman.sum("flag_survival"))
                .quantity("women_flag_birthyear", everyWoman.sum("flag_birthyear"))
                .quantity("women_clean", clean.rows())
                .quantity("births_clean", everyBirth.sum("clean"))
                .quantity("women_with_siblings", withSiblings.rows())
                .quantity(
                        "women_with_siblings_20_49", aged(withSiblings, 20, 49).rows())
                .quantity("women_analysis", women.rows())
                .quantity("clusters_women_analysis", women.distinct("cluster"))
                .quantity("women_analysis_anysib", women.sum("anysib"))
                .quantity("women_analysis_anykid", women.sum("anykid"))
                .quantity("sum_numsibs", women.sum("numsibs"))
                .quantity("sum_u5_sibs", women.sum("u5_sibs"))
                .quantity("sum_ev_u5", women.sum("ev_u5"))
                .quantity("births_to_analysis_women", everyBirth.sum("analysed"))
                .quantity("births_analysis", births.rows())
                .quantity("clusters_births_analysis", births.distinct("cluster"))
                .quantity("deaths_analysis", births.sum("u5"))
                .quantity("teens_clean", teens().rows())
                .quantity("teens_with_mother_line", teens().sum("linked"))
                .quantity("mother_daughter_pairs", pairs.rows());
    }

    /** The shares that the authors' programs mention in passing. */
    public Rows shares() {
        Sample linkable = Weights.rescale(teens().where("linkable", flag -> flag == 1));
        Sample dated = datedBirths();
        Sample exposed = dated.where("elapsed", years -> years >= 6);
        return Rows.quantities()
                .quantity("unresolved_share", everyWoman.sum("flag_survival") / everyWoman.rows())
                .quantity("teens_link_surveys", linkable.rows())
                .quantity(
                        "teens_linked_share",
                        linkable.where("linked", flag -> flag == 1).sum("w") / linkable.sum("w"))
                .quantity(
                        "pairs_at_most_4",
                        pairs.where("mother_u5", deaths -> deaths <= 4).sum("w") / pairs.sum("w"))
                .quantity("recall_share_all", recent(dated))
                .quantity("recall_share_exposed", recent(exposed));
    }

    private static double recent(Sample births) {
        return (double) births.where("elapsed", years -> years <= 20).rows() / births.rows();
    }

    private Sample teens() {
        return aged(clean, 15, 19).derive("linked", "mother_line", line -> Sample.present(line) ? 1 : 0);
    }

    private Sample datedBirths() {
        Sample dated = everyBirth.where("analysed", flag -> flag == 1).where("ch_yob", Sample::present);
        double[] elapsed = dated.values("year");
        double[] born = dated.values("ch_yob");
        for (int row = 0; row < born.length; row++) {
            elapsed[row] -= born[row];
        }
        return dated.with("elapsed", elapsed);
    }

    private static Sample flagged(Sample women) {
        double[] survival = women.values("flag_survival");
        double[] birthYear = women.values("flag_birthyear");
        double[] age = women.values("age");
        double[] siblings = women.values("numsibs");
        double[] schooling = women.values("edyrs");
        boolean[] clean = new boolean[women.rows()];
        boolean[] analysed = new boolean[women.rows()];
        for (int row = 0; row < clean.length; row++) {
            clean[row] = survival[row] == 0 && birthYear[row] == 0;
            analysed[row] = clean[row]
                    && age[row] >= 20
                    && age[row] <= 49
                    && siblings[row] > 0
                    && Sample.present(schooling[row]);
        }
        return women.withFlag("clean", row -> clean[row])
                .withFlag("analysed", row -> analysed[row])
                .derive("anysib", "u5_sibs", deaths -> Math.min(deaths, 1))
                .derive("anykid", "ev_u5", deaths -> Math.min(deaths, 1))
                .derive("agecat", "age", years -> 5 * Math.floor(years / 5));
    }

    private static Sample pair(Sample clean) {
        Sample mothers = aged(clean, 30, 49);
        double[] reported = mothers.values("ev_u5");
        List<Person> people = people(mothers, "v003");
        Map<Person, List<Double>> reports = new HashMap<>();
        for (int row = 0; row < reported.length; row++) {
            reports.computeIfAbsent(people.get(row), person -> new ArrayList<>(1))
                    .add(reported[row]);
        }
        // The original drops two women on one line, but not three.
        reports.values().removeIf(sameLine -> sameLine.size() == 2);

        Sample daughters = aged(clean, 15, 19).where("mother_line", Sample::present);
        List<Person> sought = people(daughters, "mother_line");
        IntStream.Builder joined = IntStream.builder();
        List<Double> deaths = new ArrayList<>();
        for (int row = 0; row < sought.size(); row++) {
            for (double report : reports.getOrDefault(sought.get(row), List.of())) {
                joined.add(row);
                deaths.add(report);
            }
        }
        return Weights.rescale(daughters.pick(joined.build().toArray()).with("mother_u5", deaths::get));
    }

    private static List<Person> people(Sample women, String lineVariable) {
        double[] survey = women.values("survey");
        double[] household = women.values("household");
        double[] line = women.values(lineVariable);
        return IntStream.range(0, line.length)
                .mapToObj(row -> new Person(survey[row], household[row], line[row]))
                .toList();
    }

    private static Sample aged(Sample women, int from, int to) {
        return women.where("age", age -> age >= from && age <= to);
    }
}
