package org.replication.mortality.preprocess;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.replication.mortality.Rows;
import org.replication.mortality.Sample;
import tech.tablesaw.api.Table;

/** Under-five mortality, income and armed conflict by country and five-year period. */
public final class Aggregates {
    public static final int FIRST_PERIOD = 1968;
    public static final int LAST_PERIOD = 2018;

    /** The publishers' names of the countries that surveys.csv spells otherwise. */
    private static final Map<String, String> SPELLINGS = Map.of(
            "Bolivia (Plurinational State of)", "Bolivia",
            "United Republic of Tanzania", "Tanzania",
            "U.R. of Tanzania: Mainland", "Tanzania",
            "D.R. of the Congo", "Democratic Republic of the Congo",
            "DR Congo (Zaire)", "Democratic Republic of the Congo",
            "Cambodia (Kampuchea)", "Cambodia",
            "Ivory Coast", "Côte d'Ivoire",
            "Madagascar (Malagasy)", "Madagascar",
            "Zimbabwe (Rhodesia)", "Zimbabwe");

    private record Cell(String country, int period) {
        static Cell of(String name, double year) {
            return new Cell(SPELLINGS.getOrDefault(name, name), (int) Aggregates.period(year));
        }
    }

    private Aggregates() {}

    /** A period goes by its fourth year, as in World Population Prospects: 1990 to 1994 is 1993. */
    public static double period(double year) {
        return 5 * Math.floor(year / 5) + 3;
    }

    /** A row for each period of each of these countries that World Population Prospects has. */
    public static Rows panel(Collection<String> countries, Table wpp, Table pwt, Table ucdp) {
        Map<Cell, Double> mortality = new HashMap<>();
        for (int row = 0; row < wpp.rowCount(); row++) {
            mortality.put(
                    Cell.of(wpp.getString(row, "Location"), number(wpp, row, "MidPeriod")),
                    number(wpp, row, "Q5") / 1000);
        }
        Map<Cell, List<Double>> incomes = new HashMap<>();
        for (int row = 0; row < pwt.rowCount(); row++) {
            double income = number(pwt, row, "cgdpe") / number(pwt, row, "pop");
            if (Double.isFinite(income)) {
                Cell cell = Cell.of(pwt.getString(row, "country"), number(pwt, row, "year"));
                incomes.computeIfAbsent(cell, unused -> new ArrayList<>()).add(income);
            }
        }
        Set<Cell> conflicts = new HashSet<>();
        for (int row = 0; row < ucdp.rowCount(); row++) {
            for (String name : ucdp.getString(row, "location").split(", ", -1)) {
                conflicts.add(Cell.of(name, number(ucdp, row, "year")));
            }
        }
        Rows panel = new Rows("country,period,q5,lngdppc,conflict");
        for (String country : new TreeSet<>(countries)) {
            for (int period = FIRST_PERIOD; period <= LAST_PERIOD; period += 5) {
                Cell cell = new Cell(country, period);
                double q5 = mortality.getOrDefault(cell, Double.NaN);
                if (Sample.present(q5)) {
                    double income = incomes.getOrDefault(cell, List.of()).stream()
                            .mapToDouble(Double::doubleValue)
                            .average()
                            .orElse(Double.NaN);
                    panel.add()
                            .set("country", country)
                            .set("period", period)
                            .set("q5", q5)
                            .set("lngdppc", Math.log(income))
                            .set("conflict", conflicts.contains(cell) ? 1 : 0);
                }
            }
        }
        return panel;
    }

    private static double number(Table table, int row, String column) {
        return table.numberColumn(column).getDouble(row);
    }
}
