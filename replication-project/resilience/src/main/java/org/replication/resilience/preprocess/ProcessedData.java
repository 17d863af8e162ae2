package org.replication.resilience.preprocess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.replication.api.DataFile;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.formats.Columns;
import org.replication.resilience.data.Row;
import org.replication.resilience.model.Country;
import org.replication.resilience.model.Quintile;

/** The authors' processed files, joined into countries. A file that was rebuilt from raw data takes their place. */
public final class ProcessedData {
    private static final List<String> REBUILT = List.of("wb_data_macro", "wb_data_cat_info", "capital_shares");

    /** A file's rows by key, and the values that a country must have in it. */
    private record Part(String name, Map<String, Row> rows, List<String> columns) {
        boolean lacks(String key) {
            Row row = rows.get(key);
            return row == null || columns.stream().anyMatch(column -> Double.isNaN(row.number(column)));
        }
    }

    private final Part macro;
    private final List<Part> national;
    private final List<Part> byQuintile;
    private final Hazards hazards;

    public ProcessedData(StepContext context) {
        macro = part(context, "wb_data_macro", "gdp_pc_pp pop", "iso3");
        national = List.of(
                macro,
                part(context, "avg_prod_k", "avg_prod_k", "iso3"),
                part(
                        context,
                        "capital_shares",
                        "k_labor_share self_employment owner_occupied_share_of_value_added real_est_k_to_va_shares_ratio",
                        "iso3"),
                part(context, "disaster_preparedness", "ew prepare_scaleup finance_pre", "iso3"),
                part(context, "borrowing_ability", "borrowing_ability", "iso3"));
        byQuintile = List.of(
                part(context, "wb_data_cat_info", "income_share transfers", "iso3", "income_cat"),
                part(context, "findex_liquidity_and_axfin", "liquidity axfin", "iso3", "income_cat"));
        hazards = new Hazards(
                rows(context, "hazard_ratios"),
                rows(context, "exposure_bias_per_quintile"),
                rows(context, "flopros_protection_processed"),
                macro.rows());
    }

    /** The countries with complete data, by code. Each of the others is passed on with the file that lacks it. */
    public List<Country> countries(BiConsumer<String, String> dropped) {
        List<Country> countries = new ArrayList<>();
        for (String iso3 : new TreeSet<>(macro.rows().keySet())) {
            if (!iso3.matches("[A-Z0-9]{3}")) {
                throw new StepException("wb_data_macro.csv has \"" + iso3 + "\" under iso3. Use the country's"
                        + " three-letter ISO code in capitals, such as HTI.");
            }
            List<String> keys =
                    Quintile.ALL.stream().map(q -> Row.key(iso3, q.label())).toList();
            Optional<Part> lacking = Stream.concat(
                            national.stream().filter(part -> part.lacks(iso3)),
                            byQuintile.stream().filter(part -> keys.stream().anyMatch(part::lacks)))
                    .findFirst();
            List<Country.Event> events = lacking.isPresent() ? List.of() : hazards.of(iso3);
            if (events.isEmpty()) {
                dropped.accept(iso3, lacking.map(Part::name).orElse("hazard_ratios") + ".csv");
            } else {
                List<Country.Income> incomes = keys.stream()
                        .map(key -> Country.Income.of(values(byQuintile, key)))
                        .toList();
                countries.add(Country.of(iso3, values(national, iso3), incomes, events));
            }
        }
        return countries;
    }

    /** Each column's value, from the file that holds it. */
    private static ToDoubleFunction<String> values(List<Part> parts, String key) {
        return column -> parts.stream()
                .filter(part -> part.columns().contains(column))
                .findFirst()
                .map(part -> part.rows().get(key))
                .orElseThrow()
                .number(column);
    }

    private static Part part(StepContext context, String name, String columns, String... key) {
        return new Part(name, Row.keyed(rows(context, name), key), Arrays.asList(columns.split(" ", -1)));
    }

    private static List<Row> rows(StepContext context, String name) {
        DataFile authors = context.input("{data}/processed/" + name + ".csv");
        return Row.read(
                REBUILT.contains(name)
                        ? context.optionalInput("{out}/processed/" + name + ".csv")
                                .orElse(authors)
                        : authors,
                Columns.all());
    }
}
