package org.replication.religion.analysis;

import static org.replication.religion.census.Codes.known;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.replication.religion.census.Person;
import org.replication.religion.census.Religion;

/** What a district's residents do and believe, for the covariates that come from the censuses themselves. */
final class Composition {
    private final Mean urban = new Mean();
    private final Mean agriculture = new Mean();
    private final Mean modern = new Mean();
    private final long[] religions = new long[Religion.FIVE.size()];

    void add(Person person) {
        if (person.religion().isKnown()) {
            religions[person.religion().index()]++;
        }
        // The authors' "born before 1960" takes in the whole decade of the 1960s.
        if (!known(person.age()) || person.decade() > 1960) {
            return;
        }
        if (known(person.urban())) {
            urban.add(person.urban() == 1);
        }
        if (known(person.work().industry())) {
            agriculture.add(person.work().industry() == 1);
            modern.add(person.work().industry() >= 3);
        }
    }

    /** The 22 covariates in the paper's order, given the district's row of the covariates file, if it has one. */
    double[] covariates(String iso, ToDoubleFunction<String> gis) {
        ToDoubleFunction<String> log = name -> Math.log(gis.applyAsDouble(name));
        double density = gis.applyAsDouble("pdHYDE50");
        double believers = (double) Arrays.stream(religions).sum();
        // The authors join these shares in one table, so a district that lacks one of the first two lacks all.
        double lacking = urban.count() == 0 || agriculture.count() == 0 ? Double.NaN : 0;
        return new double[] {
            Math.log(density == 0 ? 0.000025 : density),
            lacking + urban.value(),
            lacking + agriculture.value(),
            lacking + modern.value(),
            log.applyAsDouble("distCAP"),
            log.applyAsDouble("distBORD"),
            log.applyAsDouble("distCOAST"),
            Math.log1p(gis.applyAsDouble("zsMAL")),
            Math.log1p(gis.applyAsDouble("zsSUIT")),
            log.applyAsDouble("zsTR"),
            gis.applyAsDouble("intOIL"),
            gis.applyAsDouble("intDIA"),
            iso.equals("EGY") || iso.equals("ZAF") ? Double.NaN : log.applyAsDouble("distRRD"),
            iso.equals("EGY") ? Double.NaN : log.applyAsDouble("distIMP60"),
            log.applyAsDouble("distMIC"),
            log.applyAsDouble("distMIP"),
            log.applyAsDouble("distEBRQC"),
            log.applyAsDouble("distEMURC"),
            lacking + religions[Religion.CHRISTIAN.index()] / believers,
            lacking + religions[Religion.MUSLIM.index()] / believers,
            lacking + religions[Religion.TRADITIONAL.index()] / believers,
            lacking + 1 - EthnicMixing.herfindahl(religions)
        };
    }
}
