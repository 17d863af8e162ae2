package org.replication.resilience.standin;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.resilience.data.Sheet;
import org.replication.resilience.model.Quintile;
import org.replication.resilience.preprocess.ImputeTransfers;
import org.replication.resilience.preprocess.RealEstate;
import org.replication.resilience.preprocess.WorldBankData;

/** Invents the raw files, in their formats, for the same world as {@link ProcessedStandIn}. */
public final class RawStandIn implements Step {
    private static final String YEAR = "2023";

    @Override
    public void run(StepContext context) {
        List<Place> places = Place.all(context.studySeed());
        switch (context.item("input")) {
            case "world_bank_countries" -> {
                Sheet sheet = Sheet.of("iso3 name region income_group");
                places.forEach(
                        p -> sheet.add(p.iso3(), p.name(), p.region(), p.group().code()));
                sheet.write(context, WorldBankData.STORED + "world_bank_countries.csv");
            }
            case "gini" -> series(context, places, WorldBankData.GINI, Place::gini);
            case "world_bank_series" -> worldBank(context, places);
            case "social_spending" -> {
                Sheet sheet = Sheet.of("country iso3 exp_SP_GDP");
                places.forEach(p -> sheet.add(p.name(), p.iso3(), p.draw("spending", 5, 20) * p.development()));
                sheet.write(context, ImputeTransfers.SPENDING);
            }
            case "eurostat_value_added" ->
                eurostat(places, "na_item", "Value added, gross", 1).write(context, RealEstate.VALUE_ADDED);
            case "eurostat_capital" ->
                eurostat(places, "asset10", RealEstate.ALL_ASSETS, 3.5).write(context, RealEstate.CAPITAL);
            default -> throw new IllegalArgumentException("There is no stand-in for " + context.item("input"));
        }
    }

    private static void worldBank(StepContext context, List<Place> places) {
        series(context, places, WorldBankData.GDP, Place::gdp);
        series(context, places, WorldBankData.POPULATION, Place::population);
        series(context, places, WorldBankData.REMITTANCES, p -> p.draw("remittances", 0, 12));
        series(context, places, WorldBankData.UNEMPLOYMENT, p -> p.draw("unemployment", 2, 14));
        series(context, places, WorldBankData.SELF_EMPLOYMENT, p -> 100 * p.selfEmployment());
        for (Quintile quintile : Quintile.ALL) {
            int q = quintile.index();
            series(context, places, WorldBankData.INCOME_SHARES.get(q), p -> 100 * p.incomeShare(q));
            // Two sources, each half the transfers to half the people; some countries have no survey, and are imputed.
            List<String> aspire = WorldBankData.aspire(quintile);
            for (int source = 0; source < aspire.size(); source += 2) {
                series(context, places, aspire.get(source), p -> p.draw("surveyed", 0, 1) < 0.9 ? 50 : Double.NaN);
                series(context, places, aspire.get(source + 1), p -> 100 * p.transfers(q));
            }
        }
    }

    private static void series(StepContext context, List<Place> places, String code, ToDoubleFunction<Place> value) {
        Sheet sheet = Sheet.of("country year " + code);
        places.forEach(place -> sheet.add(place.name(), YEAR, value.applyAsDouble(place)));
        sheet.write(context, WorldBankData.STORED + code + ".csv");
    }

    private static Sheet eurostat(List<Place> places, String column, String item, double ratio) {
        Sheet sheet = Sheet.of("nace_r2 " + column + " geo TIME_PERIOD OBS_VALUE");
        for (Place place : places) {
            double total = place.gdp() * place.population() / 1e6;
            sheet.add(RealEstate.ECONOMY, item, place.name(), YEAR, total);
            sheet.add(
                    RealEstate.SECTOR, item, place.name(), YEAR, total * ratio * place.draw("real estate", 0.06, 0.14));
        }
        return sheet;
    }
}
