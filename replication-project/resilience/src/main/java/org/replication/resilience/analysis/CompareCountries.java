package org.replication.resilience.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.resilience.data.Groups;
import org.replication.resilience.data.IncomeGroup;
import org.replication.resilience.data.Row;
import org.replication.resilience.data.Sheet;
import org.replication.resilience.model.Quintile;
import org.replication.stats.EstimationException;
import org.replication.stats.Line;

/** The baseline across countries, none weighted by its population: summaries, fits and the numbers in the text. */
public final class CompareCountries implements Step {
    private static final String DATA = "{out}/table-data/";
    private static final int LONGEST = 10;

    private final Numbers numbers = new Numbers();

    @Override
    public void run(StepContext context) {
        Outcome baseline = Outcome.read(context, "baseline");
        Groups groups = Groups.read(context);
        Sheet variables =
                Sheet.of("iso3 log_gdp_pc_pp gini_index risk_to_assets risk_to_wellbeing resilience t_reco_avg");
        for (Row row : baseline.countries()) {
            String iso3 = row.text("iso3");
            variables.add(
                    iso3,
                    StrictMath.log(row.number("gdp_pc_pp")),
                    groups.gini(iso3),
                    100 * row.number("risk_to_assets"),
                    100 * row.number("risk_to_wellbeing"),
                    100 * row.number("resilience"),
                    baseline.duration(iso3));
        }
        List<Row> countries = variables.rows();
        resilience(countries, groups).write(context, DATA + "resilience_by_income_group.csv");
        lossShares(Row.read(context, "{out}/details/baseline/loss_shares.csv"))
                .write(context, DATA + "loss_shares_by_quintile.csv");
        fits(countries).write(context, DATA + "regressions.csv");
        IncomeGap.put(numbers, baseline, groups);
        extremes(countries);
        numbers.write(context, "countries");
    }

    private static Sheet resilience(List<Row> countries, Groups groups) {
        Sheet sheet = Sheet.of("income_group " + Summary.COLUMNS + " lowest highest");
        for (IncomeGroup group : IncomeGroup.values()) {
            List<Row> rising = groups.in(group, countries).stream()
                    .filter(row -> Double.isFinite(row.number("resilience")))
                    .sorted(Comparator.comparingDouble(row -> row.number("resilience")))
                    .toList();
            List<Object> cells = new Summary(Row.numbers(rising, "resilience")).after(group.code());
            cells.add(rising.isEmpty() ? "" : rising.get(0).text("iso3"));
            cells.add(rising.isEmpty() ? "" : rising.get(rising.size() - 1).text("iso3"));
            sheet.add(cells.toArray());
        }
        return sheet;
    }

    private Sheet lossShares(List<Row> shares) {
        Sheet sheet = Sheet.of("income_cat measure " + Summary.COLUMNS);
        for (Quintile quintile : Quintile.ALL) {
            for (String loss : List.of("asset", "wellbeing")) {
                String measure = loss + "_loss_share";
                Summary summary = new Summary(Row.numbers(Row.where(shares, "income_cat", quintile.label()), measure));
                sheet.add(summary.after(quintile.label(), measure).toArray());
                numbers.put(quintile.label() + "_" + loss + "_share_median", summary.median());
            }
        }
        return sheet;
    }

    private Sheet fits(List<Row> countries) {
        Sheet sheet = Sheet.of("y x n intercept slope slope_se slope_p r2");
        fit(sheet, countries, "risk_to_assets", "log_gdp_pc_pp");
        fit(sheet, countries, "risk_to_wellbeing", "log_gdp_pc_pp");
        fit(sheet, countries, "resilience", "log_gdp_pc_pp");
        fit(sheet, countries, "resilience", "gini_index");
        fit(sheet, countries, "resilience", "risk_to_assets");
        fit(sheet, countries, "t_reco_avg", "resilience");
        return sheet;
    }

    private void fit(Sheet sheet, List<Row> countries, String y, String x) {
        double slope = Double.NaN;
        double p = Double.NaN;
        double r2 = Double.NaN;
        try {
            Line line = Line.fit(Row.numbers(countries, x), Row.numbers(countries, y));
            slope = line.slope().value();
            p = line.slope().p();
            r2 = line.r2();
            sheet.add(
                    y,
                    x,
                    line.regression().observations(),
                    line.intercept().value(),
                    slope,
                    line.slope().standardError(),
                    p,
                    r2);
        } catch (EstimationException tooFewCountries) {
            sheet.add(y, x, Double.NaN, Double.NaN, slope, Double.NaN, p, r2);
        }
        numbers.put("slope_" + y + "_on_" + x, slope);
        numbers.put("p_" + y + "_on_" + x, p);
        numbers.put("r2_" + y + "_on_" + x, r2);
    }

    private void extremes(List<Row> countries) {
        Summary resilience = new Summary(Row.numbers(countries, "resilience"));
        numbers.put("resilience_min", resilience.quantile(0));
        numbers.put("resilience_max", resilience.quantile(1));
        double[] years = Arrays.stream(Row.numbers(countries, "t_reco_avg"))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        for (int rank = 1; rank <= LONGEST; rank++) {
            numbers.put(
                    rank == 1 ? "recovery_max" : "recovery_rank_" + rank,
                    rank <= years.length ? years[years.length - rank] : Double.NaN);
        }
    }
}
