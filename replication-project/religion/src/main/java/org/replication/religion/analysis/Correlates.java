package org.replication.religion.analysis;

import static org.replication.religion.census.Codes.known;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.religion.census.Censuses;
import org.replication.religion.census.District;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Results;
import org.replication.religion.table.Row;
import org.replication.religion.table.Rows;

/** What goes with a district's mobility, and with its gaps between religions: one regression for each covariate. */
public final class Correlates implements Step {
    private static final int COVARIATES = 22;
    private static final int MINIMUM = 10;
    private static final boolean[] BOTH = {false, true};

    /** A district, with its mobility at 14 to 18 over all cohorts. */
    record Unit(String iso, List<Double> covariates, Map<Religion, Moves> moves, double literateOld) {
        Moves of(Religion religion) {
            return moves.getOrDefault(religion, new Moves());
        }
    }

    @Override
    public void run(StepContext context) throws IOException {
        Censuses censuses = Censuses.of(context);
        if (Needs.geography(context, censuses)) {
            List<Unit> units = units(censuses, Results.read(context.input("{data}/gis/gis_covariates.dta")));
            Results.write(context, "correlates_levels", levels(units));
            Results.write(context, "correlates_gaps", gaps(units));
        }
    }

    static List<Unit> units(Censuses censuses, Rows gis) throws IOException {
        Map<AreaCells.Area, AreaCells> mobility = new HashMap<>();
        Map<Integer, Composition> compositions = new HashMap<>();
        censuses.forEachPerson(person -> {
            AreaCells.tally(mobility, person.place().district(), person);
            compositions
                    .computeIfAbsent(person.place().district(), district -> new Composition())
                    .add(person);
        });
        Map<AreaCells.Area, Row> byKey = new HashMap<>();
        gis.forEach(row -> byKey.put(new AreaCells.Area(row.text("iso3"), row.integer("district")), row));
        List<Unit> units = new ArrayList<>();
        for (District district : censuses.districts()) {
            AreaCells cells = mobility.get(new AreaCells.Area(district.iso(), district.number()));
            Composition composition = compositions.get(district.number());
            if (cells == null || composition == null || !known(district.province())) {
                continue;
            }
            Row row = byKey.get(new AreaCells.Area(district.iso(), district.covariateKey()));
            Map<Religion, Moves> moves = new EnumMap<>(Religion.class);
            Religion.COMPARED.forEach(religion -> moves.put(religion, cells.teens(AreaCells.ALL_DECADES, religion)));
            units.add(new Unit(
                    district.iso(),
                    Arrays.stream(composition.covariates(
                                    district.iso(), name -> row == null ? Double.NaN : row.number(name)))
                            .boxed()
                            .toList(),
                    moves,
                    cells.pooled(AreaCells.ALL_DECADES, Religion.FIVE, MobilityCell::teens)
                            .literateOld()
                            .value()));
        }
        return units;
    }

    static Rows levels(List<Unit> units) {
        Rows rows = new Rows("major_religion min10 direction control covariate b se N");
        for (Religion religion : Religion.COMPARED) {
            for (boolean minimum : BOTH) {
                for (String direction : Moves.DIRECTIONS) {
                    Function<Unit, Mean> outcome = unit -> unit.of(religion).in(direction);
                    List<Unit> sample = units.stream()
                            .filter(unit -> !minimum || outcome.apply(unit).count() >= MINIMUM)
                            .toList();
                    for (boolean control : BOTH) {
                        regress(
                                rows,
                                List.of(religion.label(), minimum, direction, control),
                                sample,
                                unit -> outcome.apply(unit).value(),
                                control ? List.of(Unit::literateOld) : List.of());
                    }
                }
            }
        }
        return rows;
    }

    /** As in the authors' code, the minimum is asked of the Christians alone. */
    static Rows gaps(List<Unit> units) {
        Rows rows = new Rows("gap control min10 covariate b se N");
        for (Religion other : Religion.AGAINST_CHRISTIANS) {
            List<ToDoubleFunction<Unit>> literacy = List.of(
                    unit -> unit.of(Religion.CHRISTIAN).literateOld().value(),
                    unit -> unit.of(other).literateOld().value());
            for (boolean control : BOTH) {
                for (boolean minimum : BOTH) {
                    regress(
                            rows,
                            List.of("christian-" + other.key(), control, minimum),
                            units.stream()
                                    .filter(unit -> !minimum
                                            || unit.of(Religion.CHRISTIAN).up().count() >= MINIMUM)
                                    .toList(),
                            unit -> unit.of(Religion.CHRISTIAN).up().value()
                                    - unit.of(other).up().value(),
                            control ? literacy : List.of());
                }
            }
        }
        return rows;
    }

    private static void regress(
            Rows rows,
            List<?> labels,
            List<Unit> sample,
            ToDoubleFunction<Unit> outcome,
            List<ToDoubleFunction<Unit>> controls) {
        for (int covariate = 1; covariate <= COVARIATES; covariate++) {
            int number = covariate;
            Regression.of(sample, outcome)
                    .on("covariate", unit -> unit.covariates().get(number - 1))
                    .controlling(controls)
                    .standardised()
                    .absorbing(Unit::iso)
                    .clusteredBy(Unit::iso)
                    .lfe()
                    .map(fit -> fit.estimate("covariate"))
                    .filter(estimate -> Double.isFinite(estimate.b()))
                    .ifPresent(estimate -> rows.add(labels, number, estimate.cells()));
        }
    }
}
