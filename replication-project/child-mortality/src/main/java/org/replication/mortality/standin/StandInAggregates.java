package org.replication.mortality.standin;

import java.util.List;
import java.util.SplittableRandom;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.formats.ResultTable;
import org.replication.mortality.Survey;
import org.replication.mortality.SurveyList;
import org.replication.mortality.preprocess.Aggregates;
import org.replication.mortality.preprocess.JoinAggregates;

/** Invents one of the three files of national aggregates, with the columns that the study reads. */
public final class StandInAggregates implements Step {
    @Override
    public void run(StepContext context) {
        List<String> countries = SurveyList.read(context).stream()
                .map(Survey::country)
                .distinct()
                .toList();
        SplittableRandom random = new SplittableRandom(context.seed());
        switch (context.item("input")) {
            case "wpp" -> mortality(countries).write(context, JoinAggregates.WPP);
            case "pwt" -> income(countries, random).write(context, JoinAggregates.PWT);
            default -> conflicts(countries, random).write(context, JoinAggregates.UCDP);
        }
    }

    private static ResultTable mortality(List<String> countries) {
        ResultTable table = new ResultTable("Location", "MidPeriod", "Q5");
        for (String country : countries) {
            for (int period = Aggregates.FIRST_PERIOD; period <= Aggregates.LAST_PERIOD; period += 5) {
                table.add(country, period, 1000 * Population.mortality(country, period));
            }
        }
        return table;
    }

    /** Like the real table, it lacks Afghanistan. */
    private static ResultTable income(List<String> countries, SplittableRandom random) {
        ResultTable table = new ResultTable("country", "year", "cgdpe", "pop");
        for (String country : countries) {
            double income = random.nextDouble(600, 3000);
            for (int year = 1965; year <= 2017 && !country.equals("Afghanistan"); year++) {
                income *= Math.exp(0.015 + 0.05 * random.nextGaussian());
                table.add(country, year, 10 * income, 10.0);
            }
        }
        return table;
    }

    private static ResultTable conflicts(List<String> countries, SplittableRandom random) {
        ResultTable table = new ResultTable("location", "year");
        for (String country : countries) {
            for (int year = 1965; year <= 2019; year++) {
                if (random.nextDouble() < 0.1) {
                    table.add(random.nextBoolean() ? country : country + ", Elsewhere", year);
                }
            }
        }
        return table;
    }
}
