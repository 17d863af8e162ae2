package org.replication.resilience.preprocess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.replication.api.DataFile;
import org.replication.api.StepContext;
import org.replication.formats.Columns;
import org.replication.resilience.data.ModelData;
import org.replication.resilience.data.Row;
import org.replication.resilience.model.Country;
import org.replication.resilience.model.Quintile;

/** The authors' processed files, joined into countries. A file that was rebuilt from raw data takes their place. */
public final class ProcessedData {
    private static final List<String> REBUILT = List.of("wb_data_macro", "wb_data_cat_info", "capital_shares");

    /** A file's rows by key, and the values that a country must have in it. */
    private record Part(String name, Map<String, Row> rows, List<String> columns) {
        Row row(String key) throws Incomplete {
            Row row = rows.get(key);
            if (row == null || columns.stream().anyMatch(column -> Double.isNaN(row.number(column)))) {
                throw new Incomplete(name);
            }
            return row;
        }
    }

    private static final class Incomplete extends Exception {
        private static final long serialVersionUID = 1L;

        Incomplete(String name) {
            super(name + ".csv");
        }
    }

    private final Part macro;
    private final Part shares;
    private final Part savings;
    private final Part productivity;
    private final Part capital;
    private final Part preparedness;
    private final Part borrowing;
    private final Hazards hazards;

    public ProcessedData(StepContext context) {
        macro = part(context, "wb_data_macro", "gdp_pc_pp pop", "iso3");
        shares = part(context, "wb_data_cat_info", "income_share transfers", "iso3", "income_cat");
        savings = part(context, "findex_liquidity_and_axfin", "liquidity axfin", "iso3", "income_cat");
        productivity = part(context, "avg_prod_k", "avg_prod_k", "iso3");
        capital = part(
                context,
                "capital_shares",
                "k_labor_share self_employment owner_occupied_share_of_value_added real_est_k_to_va_shares_ratio",
                "iso3");
        preparedness = part(context, "disaster_preparedness", "ew prepare_scaleup finance_pre", "iso3");
        borrowing = part(context, "borrowing_ability", "borrowing_ability", "iso3");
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
            try {
                countries.add(country(iso3));
            } catch (Incomplete e) {
                dropped.accept(iso3, String.valueOf(e.getMessage()));
            }
        }
        return countries;
    }

    private Country country(String iso3) throws Incomplete {
        List<Country.Income> incomes = new ArrayList<>();
        for (Quintile quintile : Quintile.ALL) {
            String key = Row.key(iso3, quintile.label());
            incomes.add(ModelData.income(shares.row(key), savings.row(key)));
        }
        Country country = new Country(
                iso3,
                macro.row(iso3).number("gdp_pc_pp"),
                macro.row(iso3).number("pop"),
                productivity.row(iso3).number("avg_prod_k"),
                ModelData.capital(capital.row(iso3)),
                ModelData.preparedness(preparedness.row(iso3), borrowing.row(iso3)),
                incomes,
                hazards.of(iso3));
        if (country.events().isEmpty()) {
            throw new Incomplete("hazard_ratios");
        }
        return country;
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
