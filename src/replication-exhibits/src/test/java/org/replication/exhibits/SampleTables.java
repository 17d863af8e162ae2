package org.replication.exhibits;

import java.util.stream.IntStream;
import org.replication.api.StepContext;

/** The tables of the {@link Gallery}. */
final class SampleTables {
    static final String AWKWARD = "R&D 5% a_b <i> $1 #2 {x} ~ ^ \\input{x} a|b -- Côte β≥0";

    private SampleTables() {}

    static void writeAll(StepContext context) {
        regression().write(context, "regression");
        panels().write(context, "panels");
        countries().write(context, "countries");
        awkward().write(context, "awkward");
        PrintTable wide = new PrintTable(
                        IntStream.range(0, 14).mapToObj(i -> "Column " + i).toList())
                .title("Wider than the page");
        wide.row(IntStream.range(0, 14).mapToObj(i -> 1000.5 * i).toList()).write(context, "wide");
    }

    static RegressionTable regression() {
        return new RegressionTable()
                .title("Returns to schooling")
                .stars(0.1, 0.05, 0.01)
                .note("Standard errors, clustered by district, are in parentheses.")
                .group("Least squares")
                .model("All")
                .estimate("Schooling (years)", 0.1344, 0.021, 0.0001)
                .statistic("Controls", "No")
                .statistic("Observations", 3010)
                .model("All")
                .estimate("Schooling (years)", 0.074, 0.035, 0.034)
                .estimate("Rural", -0.18, 0.1, 0.07)
                .statistic("Controls", "Yes")
                .statistic("Observations", 3010)
                .statistic("R²", 0.29)
                .group("Instrumented")
                .model("Women")
                .estimate("Schooling (years)", 0.188, 0.152, 0.22)
                .statistic("Controls", "Yes")
                .statistic("Observations", 1522);
    }

    static PrintTable panels() {
        return new PrintTable("Country", "Census", "Christian", "Muslim", "Gap", "People\n(thousands)")
                .title("Upward mobility by religion")
                .span("Share", 2, 3)
                .span("Born in the 1980s", 2, 5)
                .panel("Panel A: West Africa")
                .row("Nigeria", 2010, 0.786, 0.466, Cell.bar(0.32, 0.4), 72191)
                .row("Senegal", 2013, 0.527, Double.NaN, null, Cell.count(1450))
                .panel("Panel B: East Africa")
                .row("Uganda", 2002, 0.4, 0.485, Cell.bar(-0.085, 0.4), 24497)
                .rule()
                .row(Cell.text("Mean").bold(), null, 0.571, 0.4755)
                .note(
                        "Notes: the share of children of parents without schooling who finish primary school. The bar is the Christian share less the Muslim.");
    }

    static PrintTable countries() {
        PrintTable table = new PrintTable("Country", "Code", "Area (km²)", "Outlines")
                .title("Countries")
                .note("Source: Natural Earth.");
        Countries.all()
                .subList(1, 91)
                .forEach(country -> table.row(
                        country.attribute("name"),
                        country.attribute("iso3"),
                        Cell.number(country.squareKilometres(), 0),
                        country.rings().size()));
        return table;
    }

    static PrintTable awkward() {
        return new PrintTable("[first]", "=1+1")
                .title(AWKWARD)
                .span("50% & more", 0, 1)
                .panel("<b>Panel_A</b>")
                .row("[a]", "=SUM(A1)")
                .row("*b", "@x")
                .rule()
                .row("(c)", "\"quoted\", 北京")
                .row(AWKWARD + ", in a cell so long that it has to be wrapped over lines", -1.5)
                .note(AWKWARD);
    }
}
