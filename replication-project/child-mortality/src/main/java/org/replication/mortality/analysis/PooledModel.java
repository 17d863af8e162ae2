package org.replication.mortality.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.replication.mortality.Rows;

/** One of the twelve models of Table 2, to which Figures A.3, A.5, A.6 and A.7 return. */
record PooledModel(String panel, int column) {
    static final List<PooledModel> ALL = Stream.of("A", "B")
            .flatMap(panel -> IntStream.rangeClosed(1, 6).mapToObj(column -> new PooledModel(panel, column)))
            .toList();

    /** The regressor of interest: any sibling death in panel A, their number in panel B. */
    String term() {
        return anySibling() ? "anysib" : "u5_sibs";
    }

    String name() {
        return panel + column;
    }

    boolean anySibling() {
        return panel.equals("A");
    }

    boolean controlsForSize() {
        return column % 2 == 0;
    }

    boolean onBirths() {
        return column >= 5;
    }

    Regression model() {
        List<String> terms = new ArrayList<>(List.of(term()));
        if (controlsForSize()) {
            terms.add("numsibs");
        }
        if (onBirths()) {
            return Regression.logit("u5", terms, "survey");
        }
        return column <= 2
                ? Regression.logit("anykid", terms, "survey", "age")
                : Regression.poisson("ev_u5", terms, "survey", "age");
    }

    Rows.Row addTo(Rows rows) {
        return rows.add().set("panel", panel).set("column", column);
    }
}
