package org.replication.religion.analysis;

import static org.replication.religion.census.Codes.known;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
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
import org.replication.religion.table.Rows;

/** Whether a religion's mobility in a district goes with its share there, for those born in the 1980s and 1990s. */
public final class ReligiousShares implements Step {
    private static final List<String> CONTROLS = List.of("none", "overall", "own");

    record Unit(District district, Map<Religion, Moves> moves, Moves all) {
        String iso() {
            return district.iso();
        }

        Moves of(Religion religion) {
            return moves.getOrDefault(religion, new Moves());
        }

        double share(Religion religion) {
            return of(religion).literateOld().count() / all.literateOld().count();
        }
    }

    @Override
    public void run(StepContext context) throws IOException {
        Censuses censuses = Censuses.of(context);
        if (Needs.geography(context, censuses)) {
            List<Unit> units = units(censuses);
            Scatters scatters = scatters(units);
            Results.write(context, "share_regressions", regressions(units, Populations.read(context)));
            Results.write(context, "share_scatters", scatters.points());
            Results.write(context, "share_slopes", scatters.lines());
        }
    }

    static List<Unit> units(Censuses censuses) throws IOException {
        Map<AreaCells.Area, AreaCells> districts = AreaCells.ofDistricts(censuses);
        List<Unit> units = new ArrayList<>();
        for (District district : censuses.districts()) {
            AreaCells cells =
                    districts.getOrDefault(new AreaCells.Area(district.iso(), district.number()), new AreaCells());
            Map<Religion, Moves> moves = new EnumMap<>(Religion.class);
            Religion.COMPARED.forEach(religion -> moves.put(religion, cells.teens(Emigration.DECADES, religion)));
            Moves all = cells.pooled(Emigration.DECADES, Religion.FIVE, MobilityCell::teens);
            if (!all.isEmpty()) {
                units.add(new Unit(district, moves, all));
            }
        }
        return units;
    }

    static Rows regressions(List<Unit> units, Populations populations) {
        Rows rows = new Rows("weighted direction fe share_lit_old major_religion b se n");
        ToDoubleFunction<String> weight = populations.weights(units, Unit::iso);
        List<Unit> inProvinces =
                units.stream().filter(unit -> known(unit.district().province())).toList();
        Function<Unit, Object> province = unit -> unit.district().province();
        for (boolean weighted : new boolean[] {true, false}) {
            for (String direction : Moves.DIRECTIONS) {
                for (String effect : List.of("country", "province")) {
                    for (String control : CONTROLS) {
                        for (Religion religion : Religion.COMPARED) {
                            Regression.of(
                                            inProvinces,
                                            unit -> unit.of(religion)
                                                    .in(direction)
                                                    .value())
                                    .on("share", unit -> unit.share(religion))
                                    .controlling(literacy(control, List.of(religion)))
                                    .weighted(unit -> weighted ? weight.applyAsDouble(unit.iso()) : 1)
                                    .absorbing(effect.equals("country") ? Unit::iso : province)
                                    .clusteredBy(province)
                                    .lfe()
                                    .ifPresent(fit -> rows.add(
                                            weighted,
                                            direction,
                                            effect,
                                            control,
                                            religion.key(),
                                            fit.estimate("share").cells()));
                        }
                    }
                }
            }
        }
        return rows;
    }

    static Scatters scatters(List<Unit> units) {
        Scatters scatters = new Scatters("outcome control");
        List<Religion> two = List.of(Religion.CHRISTIAN, Religion.MUSLIM);
        for (String control : CONTROLS.subList(0, 2)) {
            for (Religion religion : two) {
                scatters.add(
                        List.of(religion.key(), control),
                        Regression.of(units, unit -> unit.of(religion).up().value())
                                .controlling(literacy(control, two))
                                .partialled(unit -> unit.share(religion), Unit::iso));
            }
        }
        for (String control : CONTROLS) {
            scatters.add(
                    List.of("gap", control),
                    Regression.of(
                                    units,
                                    unit -> unit.of(Religion.CHRISTIAN).up().value()
                                            - unit.of(Religion.MUSLIM).up().value())
                            .controlling(literacy(control, two))
                            .partialled(unit -> unit.share(Religion.MUSLIM), Unit::iso));
        }
        return scatters;
    }

    private static List<ToDoubleFunction<Unit>> literacy(String control, List<Religion> own) {
        return switch (control) {
            case "overall" -> List.of(unit -> unit.all().literateOld().value());
            case "own" ->
                own.stream()
                        .<ToDoubleFunction<Unit>>map(religion ->
                                unit -> unit.of(religion).literateOld().value())
                        .toList();
            default -> List.of();
        };
    }
}
