package org.replication.mortality.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.replication.api.StepContext;
import org.replication.formats.CellType;
import org.replication.formats.Columns;
import org.replication.formats.Tables;
import org.replication.mortality.Correction;
import org.replication.mortality.Rows;
import org.replication.mortality.Sample;
import tech.tablesaw.api.Table;

/** Joins the estimates for each country and period to its mortality, income and conflict. */
public final class CellFile extends Analysis {
    /** So that a column with no value at all is numeric too. */
    private static final Columns NUMBERS = Columns.of("country", "period")
            .ifPresent("n", "or", "marg", "q5", "lngdppc", "conflict")
            .allAs(CellType.NUMBER)
            .as(CellType.TEXT, "country");

    /** The estimated cells that have aggregates, without the Rwandan genocide; {@code country} indexes the names. */
    record Panel(Sample cells, List<String> countries) {
        static Panel of(Table table) {
            List<String> names = table.column("country").asStringColumn().asList();
            List<String> countries = names.stream().distinct().sorted().toList();
            Sample all = Sample.of(table).with("country", row -> countries.indexOf(names.get(row)));
            double[] period = all.values("period");
            return new Panel(
                    all.where(row -> !(names.get(row).equals("Rwanda") && period[row] == 1993))
                            .where("or", Sample::present)
                            .where("q5", Sample::present),
                    countries);
        }

        static Panel read(StepContext context) {
            return of(Tables.read(context.input("{out}/results/table4_cells.csv"), NUMBERS));
        }

        Sample withGdp() {
            return cells.where("lngdppc", Sample::present);
        }

        /** The cells of Figures A.10 and A.11, which unlike Table 4 keep those without GDP. */
        Sample forFigures(Set<Correction> corrections) {
            return corrections.contains(Correction.CELLS_WITH_GDP) ? withGdp() : cells;
        }
    }

    public CellFile() {
        super("table4_cells");
    }

    @Override
    Rows compute(StepContext context) {
        Table fits = Tables.read(context.input("{out}/results/table4_fits.csv"), NUMBERS);
        Table aggregates = Tables.read(context.input("{out}/results/aggregates_panel.csv"), NUMBERS);
        Map<String, Integer> rowOfCell = new HashMap<>();
        for (int row = 0; row < aggregates.rowCount(); row++) {
            rowOfCell.put(cell(aggregates, row), row);
        }
        Rows rows = new Rows("country,period,n,or,marg,q5,lngdppc,conflict");
        int matched = 0;
        for (int row = 0; row < fits.rowCount(); row++) {
            Rows.Row joined = rows.add().set("country", fits.getString(row, "country"));
            copy(fits, row, joined, "period", "n", "or", "marg");
            Integer match = rowOfCell.get(cell(fits, row));
            if (match == null) {
                context.log("World Population Prospects has nothing for " + cell(fits, row));
            } else {
                copy(aggregates, match, joined, "q5", "lngdppc", "conflict");
                matched++;
            }
        }
        if (matched == 0) {
            throw tooLittle("no survey is from a country that World Population Prospects lists");
        }
        return rows;
    }

    private static String cell(Table table, int row) {
        return table.getString(row, "country") + " "
                + (int) table.numberColumn("period").getDouble(row);
    }

    private static void copy(Table table, int row, Rows.Row to, String... columns) {
        for (String column : columns) {
            to.set(column, table.numberColumn(column).getDouble(row));
        }
    }
}
