package org.replication.resilience.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.replication.api.DataFile;
import org.replication.api.StepContext;
import org.replication.formats.CellType;
import org.replication.formats.Columns;
import org.replication.formats.ResultTable;
import org.replication.resilience.model.Country;
import org.replication.resilience.model.Hazard;
import org.replication.resilience.model.Quintile;

/**
 * All the model's inputs for one country, under {@code {out}/model/}. With a file for each country, a step can tell
 * from the bytes alone which countries changed.
 *
 * <p>A row holds one variable: its {@code value}, or one for each quintile. Those of an event name its hazard and
 * return period.
 */
public record CountryFile(DataFile file) {
    private static final String FOLDER = "{out}/model/";
    private static final List<String> COLUMNS =
            List.of("variable", "hazard", "rp", "value", "q1", "q2", "q3", "q4", "q5");
    private static final Columns TYPED =
            Columns.of(COLUMNS).allAs(CellType.NUMBER).as(CellType.TEXT, "variable", "hazard");

    /** By code. */
    public static List<CountryFile> all(StepContext context) {
        return context.inputs(FOLDER).stream().map(CountryFile::new).toList();
    }

    public String iso3() {
        return String.valueOf(file.path().getFileName()).replace(".csv", "");
    }

    public static void write(StepContext context, Country country) {
        ResultTable table = new ResultTable(COLUMNS);
        national(table, "gdp_pc_pp", country.gdpPerHead());
        national(table, "pop", country.population());
        national(table, "avg_prod_k", country.productivity());
        national(table, "k_labor_share", country.capital().labourShare());
        national(table, "self_employment", country.capital().selfEmployment());
        national(table, "owner_occupied_share_of_value_added", country.capital().ownerOccupied());
        national(table, "real_est_k_to_va_shares_ratio", country.capital().realEstateRatio());
        national(table, "ew", country.preparedness().earlyWarning());
        national(table, "prepare_scaleup", country.preparedness().scaleUp());
        national(table, "finance_pre", country.preparedness().financing());
        national(table, "borrowing_ability", country.preparedness().borrowingAbility());
        byQuintile(table, List.of("income_share", "", Double.NaN), country.incomes(), Country.Income::share);
        byQuintile(table, List.of("transfers", "", Double.NaN), country.incomes(), Country.Income::transfers);
        byQuintile(table, List.of("liquidity", "", Double.NaN), country.incomes(), Country.Income::liquidity);
        byQuintile(table, List.of("axfin", "", Double.NaN), country.incomes(), Country.Income::banked);
        for (Country.Event event : country.events()) {
            String hazard = event.hazard().label();
            double period = event.returnPeriod();
            table.add("protection", hazard, period, event.protection(), null, null, null, null, null);
            byQuintile(table, List.of("fa", hazard, period), event.exposures(), Country.Exposure::affected);
            byQuintile(table, List.of("exposure_bias", hazard, period), event.exposures(), Country.Exposure::bias);
            byQuintile(table, List.of("v", hazard, period), event.exposures(), Country.Exposure::vulnerability);
        }
        table.write(context, FOLDER + country.iso3() + ".csv");
    }

    private static void national(ResultTable table, String variable, double value) {
        table.add(variable, "", null, value, null, null, null, null, null);
    }

    private static <T> void byQuintile(
            ResultTable table, List<Object> key, List<T> quintiles, ToDoubleFunction<T> value) {
        List<Object> cells = new ArrayList<>(key);
        cells.add(Double.NaN);
        quintiles.forEach(quintile -> cells.add(value.applyAsDouble(quintile)));
        table.addRow(cells);
    }

    public Country read() {
        Map<String, List<Row>> variables = Row.grouped(Row.read(file, TYPED), "variable");
        Function<String, List<Row>> rows = name -> variables.getOrDefault(name, List.of());
        ToDoubleFunction<String> value = name -> rows.apply(name).get(0).number("value");
        List<Country.Income> incomes = Quintile.ALL.stream()
                .map(quintile ->
                        Country.Income.of(name -> rows.apply(name).get(0).number(quintile.label())))
                .toList();
        List<Country.Event> events = new ArrayList<>();
        for (Row event : rows.apply("protection")) {
            Row affected = rows.apply("fa").get(events.size());
            Row bias = rows.apply("exposure_bias").get(events.size());
            Row vulnerability = rows.apply("v").get(events.size());
            List<Country.Exposure> exposures = new ArrayList<>();
            for (String q : COLUMNS.subList(COLUMNS.size() - Quintile.COUNT, COLUMNS.size())) {
                exposures.add(new Country.Exposure(affected.number(q), bias.number(q), vulnerability.number(q)));
            }
            Hazard hazard = Hazard.named(event.text("hazard")).orElseThrow();
            events.add(new Country.Event(hazard, event.number("rp"), event.number("value"), exposures));
        }
        return Country.of(iso3(), value, incomes, events);
    }
}
