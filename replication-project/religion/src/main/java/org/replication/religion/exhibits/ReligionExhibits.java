package org.replication.religion.exhibits;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.Cell;
import org.replication.exhibits.Figure;
import org.replication.exhibits.Pie;
import org.replication.exhibits.PrintTable;
import org.replication.religion.census.Countries;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Results;
import org.replication.religion.table.Row;
import org.replication.religion.table.Rows;

/** E10, E15 and E16: the sizes of the religions. */
public final class ReligionExhibits implements Step {
    @Override
    public void run(StepContext context) {
        Rows sizes = Results.read(context, "religion_sizes");
        denominations(sizes).write(context, Looks.table("e10"));
        pies(Results.read(context, "religion_shares")).write(context, Looks.figure("e15"));
        PrintTable shares = new PrintTable(Stream.concat(
                                Stream.of("Country"), Religion.FIVE.stream().map(Religion::label))
                        .toList())
                .title("Share of each religion")
                .decimals(3);
        for (String iso : sizes.distinct("iso")) {
            Rows country = sizes.where("iso", iso);
            shares.row(Looks.cells(
                    Countries.name(iso),
                    Religion.FIVE.stream()
                            .map(one ->
                                    country.where("major_religion", one.label()).number("shr"))
                            .toList()));
        }
        shares.write(context, Looks.table("e16"));
    }

    private static PrintTable denominations(Rows sizes) {
        PrintTable table = new PrintTable(
                        "Denomination", "Religion", "N", "Share", "N", "Share", "N", "Share", "N", "Share")
                .title("Denominations and religions")
                .span("Denomination", 2, 3)
                .span("Religion", 4, 5)
                .span("Denomination", 6, 7)
                .span("Religion", 8, 9)
                .span("Everybody", 2, 5)
                .span("With elders' education", 6, 9);
        for (String iso : sizes.distinct("iso")) {
            table.panel(Countries.name(iso));
            for (Row row : sizes.where("iso", iso)) {
                // IPUMS gives the same code, with Rwanda's label, to the other religions of several countries.
                String name = row.text("religiond_str").replace("Other, Rwanda", "Other, " + Countries.name(iso));
                List<Object> cells = Looks.cells(name, row.text("major_religion"));
                for (String suffix : List.of("org", "", "orge", "e")) {
                    cells.addAll(List.of(
                            Cell.number(row.number("nr" + suffix), 0), Cell.number(row.number("shr" + suffix), 3)));
                }
                table.row(cells);
            }
        }
        return table;
    }

    private static Figure pies(Rows shares) {
        List<Pie> pies = new ArrayList<>();
        for (boolean weighted : new boolean[] {false, true}) {
            for (String column : List.of("shr", "shre")) {
                Pie pie = new Pie()
                        .title((column.equals("shr") ? "Everybody" : "With elders' education")
                                + (weighted ? ", weighted by population" : ", mean of countries"));
                for (Religion religion : Religion.FIVE) {
                    pie.slice(
                            Looks.series(religion),
                            shares.where("weighted", weighted)
                                    .where("major_religion", religion.label())
                                    .number(column));
                }
                pies.add(pie);
            }
        }
        return Figure.grid(2, pies);
    }
}
