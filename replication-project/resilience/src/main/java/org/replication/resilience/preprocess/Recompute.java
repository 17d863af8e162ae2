package org.replication.resilience.preprocess;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.formats.Columns;
import org.replication.resilience.data.Row;
import org.replication.resilience.data.Sheet;
import org.replication.resilience.model.Quintile;

/** Rebuilds the three processed files whose raw sources are public and at hand. */
public final class Recompute implements Step {
    @Override
    public void run(StepContext context) {
        WorldBankData bank = new WorldBankData(context);
        people(context, bank);
        capital(context, bank);
        context.caveat(
                "three inputs were rebuilt from raw files, which differ slightly from those behind the authors'");
    }

    private static void people(StepContext context, WorldBankData bank) {
        Series gdp = bank.series(WorldBankData.GDP);
        Series population = bank.series(WorldBankData.POPULATION);
        List<Series> shares = incomeShares(bank);
        Map<String, Row> transfers = Row.keyed(raw(context, ImputeTransfers.TRANSFERS), "iso3", "income_cat");
        Sheet macro = Sheet.of("iso3 gdp_pc_pp pop");
        Sheet quintiles = Sheet.of("iso3 income_cat income_share transfers");
        for (Row country : bank.countries()) {
            String iso3 = country.text("iso3");
            List<Double> received = new ArrayList<>();
            for (Quintile quintile : Quintile.ALL) {
                Row row = transfers.get(Row.key(iso3, quintile.label()));
                received.add(row == null ? Double.NaN : row.number("transfers"));
            }
            if (Double.isNaN(gdp.latest(iso3)
                            + population.latest(iso3)
                            + shares.get(0).latest(iso3))
                    || received.contains(Double.NaN)) {
                continue;
            }
            macro.add(iso3, gdp.latest(iso3), population.latest(iso3));
            for (Quintile q : Quintile.ALL) {
                quintiles.add(iso3, q.label(), shares.get(q.index()).latest(iso3), received.get(q.index()));
            }
        }
        macro.write(context, "{out}/processed/wb_data_macro.csv");
        quintiles.write(context, "{out}/processed/wb_data_cat_info.csv");
    }

    /** Scaled to sum to 1, in the years that have all five. */
    private static List<Series> incomeShares(WorldBankData bank) {
        List<Series> shares = new ArrayList<>();
        for (String code : WorldBankData.INCOME_SHARES) {
            shares.add(bank.fractions(code));
        }
        Series sum = shares.stream().reduce((a, b) -> a.with(b, Double::sum)).orElseThrow();
        return shares.stream().map(share -> share.with(sum, (a, b) -> a / b)).toList();
    }

    /** The public share of capital and owner-occupied value added cannot be rebuilt, and stay as the authors have them. */
    private static void capital(StepContext context, WorldBankData bank) {
        double ratio = RealEstate.ratio(raw(context, RealEstate.VALUE_ADDED), raw(context, RealEstate.CAPITAL));
        Series selfEmployment = bank.fractions(WorldBankData.SELF_EMPLOYMENT);
        Sheet capital = Sheet.of(
                "iso3 k_labor_share self_employment owner_occupied_share_of_value_added real_est_k_to_va_shares_ratio");
        for (Row row : Row.read(context, "{data}/processed/capital_shares.csv")) {
            double homes = row.number("owner_occupied_share_of_value_added");
            double labour = row.number("k_labor_share") + homes * (row.number("real_est_k_to_va_shares_ratio") - ratio);
            capital.add(row.text("iso3"), labour, selfEmployment.latest(row.text("iso3")), homes, ratio);
        }
        capital.write(context, "{out}/processed/capital_shares.csv");
    }

    private static List<Row> raw(StepContext context, String file) {
        String lacking = file.equals(ImputeTransfers.TRANSFERS) ? ImputeTransfers.SPENDING : file;
        return Row.read(context.optionalInput(file).orElseThrow(() -> WorldBankData.absent(lacking)), Columns.all());
    }
}
