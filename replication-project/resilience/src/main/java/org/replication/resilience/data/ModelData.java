package org.replication.resilience.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.replication.api.StepContext;
import org.replication.resilience.model.Country;
import org.replication.resilience.model.Hazard;
import org.replication.resilience.model.Quintile;

/** The joined inputs under {@code {out}/model/}, which every scenario starts from. */
public final class ModelData {
    private static final String COUNTRIES = "{out}/model/countries.csv";
    private static final String QUINTILES = "{out}/model/quintiles.csv";
    private static final String EVENTS = "{out}/model/events.csv";

    private ModelData() {}

    public static void write(StepContext context, List<Country> countries) {
        Sheet national = Sheet.of(
                "iso3 gdp_pc_pp pop avg_prod_k k_labor_share self_employment owner_occupied_share_of_value_added"
                        + " real_est_k_to_va_shares_ratio ew prepare_scaleup finance_pre borrowing_ability");
        Sheet quintiles = Sheet.of("iso3 income_cat income_share transfers liquidity axfin");
        StringBuilder columns = new StringBuilder("iso3 hazard rp protection");
        Quintile.ALL.forEach(q -> columns.append(" fa_# bias_# v_#".replace("#", q.label())));
        Sheet events = Sheet.of(columns.toString());
        for (Country country : countries) {
            Country.Capital capital = country.capital();
            Country.Preparedness prepared = country.preparedness();
            national.add(
                    country.iso3(),
                    country.gdpPerHead(),
                    country.population(),
                    country.productivity(),
                    capital.labourShare(),
                    capital.selfEmployment(),
                    capital.ownerOccupied(),
                    capital.realEstateRatio(),
                    prepared.earlyWarning(),
                    prepared.scaleUp(),
                    prepared.financing(),
                    prepared.borrowingAbility());
            for (Quintile q : Quintile.ALL) {
                Country.Income income = country.incomes().get(q.index());
                quintiles.add(
                        country.iso3(),
                        q.label(),
                        income.share(),
                        income.transfers(),
                        income.liquidity(),
                        income.banked());
            }
            for (Country.Event event : country.events()) {
                List<Object> cells = new ArrayList<>(
                        List.of(country.iso3(), event.hazard().label(), event.returnPeriod(), event.protection()));
                event.exposures().forEach(e -> cells.addAll(List.of(e.affected(), e.bias(), e.vulnerability())));
                events.add(cells.toArray());
            }
        }
        national.write(context, COUNTRIES);
        quintiles.write(context, QUINTILES);
        events.write(context, EVENTS);
    }

    public static List<Country> read(StepContext context) {
        Map<String, List<Row>> quintiles = Row.grouped(Row.read(context, QUINTILES), "iso3");
        Map<String, List<Row>> events = Row.grouped(Row.read(context, EVENTS), "iso3");
        List<Country> countries = new ArrayList<>();
        for (Row row : Row.read(context, COUNTRIES)) {
            String iso3 = row.text("iso3");
            countries.add(new Country(
                    iso3,
                    row.number("gdp_pc_pp"),
                    row.number("pop"),
                    row.number("avg_prod_k"),
                    capital(row),
                    preparedness(row, row),
                    quintiles.getOrDefault(iso3, List.of()).stream()
                            .map(quintile -> income(quintile, quintile))
                            .toList(),
                    events.getOrDefault(iso3, List.of()).stream()
                            .map(ModelData::event)
                            .toList()));
        }
        return countries;
    }

    public static Country.Capital capital(Row row) {
        return new Country.Capital(
                row.number("k_labor_share"),
                row.number("self_employment"),
                row.number("owner_occupied_share_of_value_added"),
                row.number("real_est_k_to_va_shares_ratio"));
    }

    public static Country.Preparedness preparedness(Row row, Row borrowing) {
        return new Country.Preparedness(
                row.number("ew"),
                row.number("prepare_scaleup"),
                row.number("finance_pre"),
                borrowing.number("borrowing_ability"));
    }

    public static Country.Income income(Row shares, Row savings) {
        return new Country.Income(
                shares.number("income_share"),
                shares.number("transfers"),
                savings.number("liquidity"),
                savings.number("axfin"));
    }

    private static Country.Event event(Row row) {
        List<Country.Exposure> exposures = new ArrayList<>();
        for (Quintile quintile : Quintile.ALL) {
            String q = quintile.label();
            exposures.add(new Country.Exposure(row.number("fa_" + q), row.number("bias_" + q), row.number("v_" + q)));
        }
        return new Country.Event(
                Hazard.named(row.text("hazard")).orElseThrow(), row.number("rp"), row.number("protection"), exposures);
    }
}
