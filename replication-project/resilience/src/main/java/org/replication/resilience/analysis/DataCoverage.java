package org.replication.resilience.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.resilience.data.CountryFile;
import org.replication.resilience.data.Coverage;
import org.replication.resilience.data.Row;
import org.replication.resilience.data.Sheet;

/** Which inputs are observed for each country of the run, for Supplementary Figure 3 and the country table. */
public final class DataCoverage implements Step {
    @Override
    public void run(StepContext context) {
        Map<String, Row> coverage = Row.keyed(Row.read(context, "{data}/processed/data_coverage.csv"), "iso3");
        List<String> columns = new ArrayList<>(List.of("iso3"));
        Coverage.INPUTS.forEach(input -> columns.add(input.heading()));
        Sheet sheet = Sheet.of(columns);
        for (CountryFile country : CountryFile.all(context)) {
            Row row = coverage.get(country.iso3());
            List<Object> cells = new ArrayList<>(List.of(country.iso3()));
            Coverage.INPUTS.forEach(input -> cells.add(row == null ? "" : row.text(input.column())));
            sheet.add(cells.toArray());
        }
        sheet.write(context, "{out}/figure-data/supfig_3.csv");
    }
}
