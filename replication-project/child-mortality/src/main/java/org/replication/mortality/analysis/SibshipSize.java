package org.replication.mortality.analysis;

import java.util.ArrayList;
import java.util.List;
import org.replication.api.StepContext;
import org.replication.mortality.Rows;
import org.replication.mortality.Sample;

/** Figure A.1: the share of siblings who died before five, by their number. */
public final class SibshipSize extends Analysis {
    private static final int TOP = 9;

    private record Cell(int survey, double country, int siblings, double rate, int women) {}

    public SibshipSize() {
        super("figure_a1");
    }

    @Override
    Rows compute(StepContext context) {
        List<Cell> list = new ArrayList<>();
        women(context, "country smpwt numsibs u5_sibs").split("survey").forEach((survey, women) -> {
            double country = women.values("country")[0];
            women.split("numsibs")
                    .forEach((siblings, cell) -> list.add(new Cell(
                            survey,
                            country,
                            Math.min(siblings, TOP),
                            Weighted.mean(cell, "u5_sibs", "smpwt") / siblings,
                            cell.rows())));
        });
        Sample cells = Sample.of(list.size())
                .with("survey", row -> list.get(row).survey())
                .with("country", row -> list.get(row).country())
                .with("rate", row -> list.get(row).rate())
                .with("w", row -> list.get(row).women());
        List<Integer> sizes = new ArrayList<>(
                list.stream().map(Cell::siblings).distinct().sorted().toList());
        if (!sizes.remove(Integer.valueOf(1)) || sizes.isEmpty()) {
            throw tooLittle("it needs women with one sibling and women with more");
        }
        for (int size : sizes) {
            cells = cells.withFlag("size" + size, row -> list.get(row).siblings() == size);
        }
        List<String> terms = sizes.stream().map(size -> "size" + size).toList();
        CountryRegression fit = new CountryRegression(cells, "rate", terms, List.of("survey"));
        Rows rows = new Rows("siblings,coef,se,lo,hi,n,k,clusters");
        sizes.forEach(size -> fit.describe(rows.add().set("siblings", size), "size" + size));
        return rows;
    }
}
