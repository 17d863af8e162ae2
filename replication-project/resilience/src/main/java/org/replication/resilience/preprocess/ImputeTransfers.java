package org.replication.resilience.preprocess;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.resilience.data.Row;
import org.replication.resilience.data.Sheet;
import org.replication.resilience.model.Quintile;
import org.replication.stats.Data;
import org.replication.stats.Estimate;
import org.replication.stats.LinearFit;
import org.replication.stats.Model;

/** The share of each quintile's income that is transfers: from ASPIRE where it is known, and else from a regression. */
public final class ImputeTransfers implements Step {
    public static final String SPENDING = "{data}/raw/social_share_regression/ILO_WSPR_SP_exp.csv";
    static final String TRANSFERS = "{out}/transfers/transfers.csv";

    /** The authors' choice for each quintile. */
    private static final List<String> REGRESSORS = List.of(
            "spending + unemployment + HICs + UMICs + FSY + MNA",
            "spending + unemployment + HICs + UMICs + EAP + ECA + MNA",
            "spending + unemployment + HICs + UMICs + EAP + ECA + MNA",
            "spending + remittances + HICs + UMICs + EAP + LAC + MNA",
            "spending + remittances + UMICs + EAP");

    private static final Set<String> FORMER_SOVIET_OR_YUGOSLAV = Set.of(
            "ARM AZE BIH BLR EST GEO HRV KAZ KGZ LTU LVA MDA MKD MNE RUS SRB SVN TJK TKM UKR UZB XKX".split(" ", -1));

    @Override
    public void run(StepContext context) {
        WorldBankData bank = new WorldBankData(context);
        List<Row> countries = bank.countries();
        Data regressors = regressors(context, bank);
        Sheet transfers = Sheet.of("iso3 income_cat transfers status");
        Sheet regressions = Sheet.of("income_cat term estimate std_error p n r2");
        for (Quintile quintile : Quintile.ALL) {
            Series observed = observed(bank, quintile);
            Data data = regressors.with("percent", column(countries, row -> 100 * observed.latest(row.text("iso3"))));
            LinearFit fit =
                    Model.ols("percent ~ " + REGRESSORS.get(quintile.index())).fit(data);
            for (Estimate term : fit.estimates()) {
                regressions.add(
                        quintile.label(),
                        term.term(),
                        term.value(),
                        term.standardError(),
                        term.p(),
                        fit.observations(),
                        fit.r2());
            }
            double[] predicted = fit.predict(data);
            for (int i = 0; i < predicted.length; i++) {
                String iso3 = countries.get(i).text("iso3");
                if (!Double.isNaN(observed.latest(iso3))) {
                    transfers.add(iso3, quintile.label(), observed.latest(iso3), "available");
                } else if (!Double.isNaN(predicted[i])) {
                    transfers.add(iso3, quintile.label(), Math.max(0, Math.min(predicted[i], 100)) / 100, "imputed");
                }
            }
        }
        transfers.write(context, TRANSFERS);
        regressions.write(context, "{out}/transfers/regressions.csv");
    }

    /** Coverage times adequacy, of social protection plus private transfers, in years that have all four. */
    private static Series observed(WorldBankData bank, Quintile quintile) {
        List<Series> parts =
                WorldBankData.aspire(quintile).stream().map(bank::fractions).toList();
        return parts.get(0)
                .with(parts.get(1), (a, b) -> a * b)
                .with(parts.get(2).with(parts.get(3), (a, b) -> a * b), Double::sum);
    }

    private static Data regressors(StepContext context, WorldBankData bank) {
        List<Row> countries = bank.countries();
        Map<String, Row> spending = Row.keyed(Row.read(context, SPENDING), "iso3");
        Series unemployment = bank.series(WorldBankData.UNEMPLOYMENT);
        Series remittances = bank.series(WorldBankData.REMITTANCES);
        Data data = Data.empty()
                .with("spending", column(countries, country -> {
                    Row row = spending.get(country.text("iso3"));
                    return row == null ? Double.NaN : row.number("exp_SP_GDP");
                }))
                .with("unemployment", column(countries, row -> unemployment.latest(row.text("iso3"))))
                .with("remittances", column(countries, row -> remittances.latest(row.text("iso3"))))
                .with("FSY", column(countries, row -> FORMER_SOVIET_OR_YUGOSLAV.contains(row.text("iso3")) ? 1 : 0));
        for (String group : List.of("HICs", "UMICs")) {
            data = data.with(
                    group, column(countries, row -> row.text("income_group").equals(group) ? 1 : 0));
        }
        for (String region : List.of("EAP", "ECA", "LAC", "MNA")) {
            data = data.with(region, column(countries, row -> row.text("region").equals(region) ? 1 : 0));
        }
        return data;
    }

    private static double[] column(List<Row> countries, ToDoubleFunction<Row> value) {
        return countries.stream().mapToDouble(value).toArray();
    }
}
