package org.replication.resilience.exhibits;

import java.util.Map;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.Cell;
import org.replication.exhibits.PrintTable;
import org.replication.resilience.data.Coverage;
import org.replication.resilience.data.Groups;
import org.replication.resilience.data.Row;
import org.replication.resilience.data.Sheet;

/** Each country's risks and resilience, with the letters of Supplementary Figure 3 for the inputs that it lacks. */
public final class CountryTable implements Step {
    @Override
    public void run(StepContext context) {
        Groups groups = Groups.read(context);
        Map<String, Row> coverage = Row.keyed(Row.read(context, "{out}/figure-data/supfig_3.csv"), "iso3");
        PrintTable table = new PrintTable(
                        "Country",
                        "Code",
                        "Data\ngaps",
                        "Income\ngroup",
                        "GDP per\nperson\n(PPP$)",
                        "Risk to\nassets\n(% of GDP)",
                        "Risk to\nwell-being\n(% of GDP)",
                        "Resilience\n(%)")
                .title("Risk and resilience by country");
        Sheet data = Sheet.of("iso3 flags income_group gdp_pc_pp risk_to_assets risk_to_wellbeing resilience");
        for (Row row : Row.read(context, "{out}/results/baseline.csv")) {
            String iso3 = row.text("iso3");
            String flags = Coverage.gaps(coverage.get(iso3));
            double gdp = row.number("gdp_pc_pp");
            double assets = 100 * row.number("risk_to_assets");
            double wellbeing = 100 * row.number("risk_to_wellbeing");
            double resilience = 100 * row.number("resilience");
            table.row(
                    groups.name(iso3),
                    iso3,
                    flags,
                    groups.code(iso3),
                    Cell.number(gdp, 0),
                    assets,
                    wellbeing,
                    resilience);
            data.add(
                    iso3,
                    flags,
                    groups.code(iso3),
                    Math.rint(gdp),
                    printed(assets),
                    printed(wellbeing),
                    printed(resilience));
        }
        table.note("Imputed or missing: " + Coverage.legend() + ".")
                .note("LICs, LMICs, UMICs and HICs are low-, lower-middle-, upper-middle- and high-income countries.")
                .data(data.table())
                .write(context, "{out}/tables/country_table");
    }

    private static double printed(double value) {
        return Math.rint(100 * value) / 100;
    }
}
