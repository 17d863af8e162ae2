package org.replication.mortality.analysis;

import java.util.ArrayList;
import java.util.List;
import org.replication.api.StepContext;
import org.replication.mortality.Correction;
import org.replication.mortality.Rows;
import org.replication.mortality.Sample;

/** Figure A.10: Table 4 with bins of under-five mortality in place of a straight line. */
public final class MortalityBins extends Analysis {
    private static final double[] EDGES = {0, 0.075, 0.10, 0.15, 0.20, 0.25, 0.41};

    public MortalityBins() {
        super("figure_a10");
    }

    @Override
    Rows compute(StepContext context) {
        Sample cells = CellFile.Panel.read(context)
                .forFigures(Correction.chosen(context))
                .derive("bin", "q5", MortalityBins::bin)
                .where("bin", Sample::present);
        List<Integer> bins = new ArrayList<>(cells.split("bin").keySet());
        if (bins.size() < 2) {
            throw tooLittle("the cells do not span two bins of under-five mortality");
        }
        int base = bins.remove(0);
        for (int bin : bins) {
            cells = cells.derive("bin" + bin, "bin", value -> value == bin ? 1 : 0);
        }
        List<String> terms = bins.stream().map(bin -> "bin" + bin).toList();
        Rows rows = new Rows("outcome,bin,coef,se,n,k,clusters,from,to,base_from,base_to,identified");
        for (String outcome : List.of("or", "marg")) {
            CountryRegression fit = CountryRegression.termsFirst(cells, outcome, terms);
            for (int bin : bins) {
                fit.describe(rows.add().set("bin", bin), "bin" + bin)
                        .set("from", EDGES[bin])
                        .set("to", EDGES[bin + 1])
                        .set("base_from", EDGES[base])
                        .set("base_to", EDGES[base + 1])
                        .set("identified", fit.identifiesAllTerms() ? "yes" : "no");
            }
        }
        return rows;
    }

    static double bin(double q5) {
        for (int bin = 0; bin + 1 < EDGES.length; bin++) {
            if (q5 >= EDGES[bin] && q5 < EDGES[bin + 1]) {
                return bin;
            }
        }
        return Double.NaN;
    }
}
