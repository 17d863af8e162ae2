package org.replication.religion.analysis;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Row;
import org.replication.religion.table.Rows;

/** Whether a religion's members leave an area more often where they are few. */
final class Emigration {
    static final IntPredicate DECADES = decade -> decade == 1980 || decade == 1990;

    private static final List<String> ORIGIN_COLUMNS = List.of("shr_nofe", "shr_uwfe", "shr_wfe");

    /**
     * One religion in one area, averaged over the two decades.
     *
     * @param share its share of the residents
     * @param teenShare its share of those aged 14 to 18 with both educations known
     * @param leavers its share of migrants, under each demeaning
     */
    private record Group(Mean share, Mean teenShare, List<Mean> leavers, Mean literateOld) {
        Group() {
            this(new Mean(), new Mean(), List.of(new Mean(), new Mean(), new Mean()), new Mean());
        }
    }

    private record Unit(AreaCells.Area area, Map<Religion, Group> groups) {
        String iso() {
            return area.iso();
        }

        Group of(Religion religion) {
            return groups.getOrDefault(religion, new Group());
        }
    }

    private final List<Unit> units;

    Emigration(Map<AreaCells.Area, AreaCells> residents, Rows origins) {
        Map<AreaCells.Area, Unit> byArea = new LinkedHashMap<>();
        for (Rows cohort : origins.where(row -> DECADES.test(row.integer("bd")))
                .groupedBy("iso org bd")
                .values()) {
            Row first = cohort.iterator().next();
            AreaCells.Area area = new AreaCells.Area(first.text("iso"), first.integer("org"));
            AreaCells cells = residents.getOrDefault(area, new AreaCells());
            Function<Row, MobilityCell> cell = row -> cells.of(row.integer("bd"), religion(row));
            List<Row> both =
                    cohort.stream().filter(row -> cell.apply(row).persons() > 0).toList();
            double persons = both.stream()
                    .mapToDouble(row -> (double) cell.apply(row).persons())
                    .sum();
            double teens = both.stream()
                    .mapToDouble(row -> cell.apply(row).teens().literateOld().count())
                    .sum();
            for (Row row : both) {
                Group group = byArea.computeIfAbsent(area, absent -> new Unit(area, new EnumMap<>(Religion.class)))
                        .groups()
                        .computeIfAbsent(religion(row), religion -> new Group());
                Mean literateOld = cell.apply(row).teens().literateOld();
                group.share().add(cell.apply(row).persons() / persons);
                group.teenShare().add(literateOld.count() == 0 ? Double.NaN : literateOld.count() / teens);
                group.literateOld().add(literateOld);
                for (int at = 0; at < ORIGIN_COLUMNS.size(); at++) {
                    group.leavers().get(at).add(row.number(ORIGIN_COLUMNS.get(at)));
                }
            }
        }
        units = List.copyOf(byArea.values());
    }

    private static Religion religion(Row row) {
        return Religion.labelled(row.text("major_religion")).orElseThrow();
    }

    Rows regressions(Populations populations) {
        Rows rows = new Rows("weighted relshr migshr_fe major_religion b se n");
        ToDoubleFunction<String> weight = populations.weights(units, Unit::iso);
        for (boolean weighted : new boolean[] {true, false}) {
            for (String measure : List.of("basic", "lito")) {
                Function<Group, Mean> share = measure.equals("basic") ? Group::share : Group::teenShare;
                for (Demeaning demeaning : Demeaning.values()) {
                    for (Religion religion : Religion.COMPARED) {
                        Regression.of(units, leavers(religion, demeaning))
                                .on(
                                        "share",
                                        unit -> share.apply(unit.of(religion)).value())
                                .weighted(unit -> weighted ? weight.applyAsDouble(unit.iso()) : 1)
                                .absorbing(Unit::iso)
                                .clusteredBy(unit -> unit.area().id())
                                .lfe()
                                .ifPresent(fit -> rows.add(
                                        weighted,
                                        measure,
                                        demeaning.key(),
                                        religion.key(),
                                        fit.estimate("share").cells()));
                    }
                }
            }
        }
        return rows;
    }

    Scatters scatters() {
        Scatters scatters = new Scatters("figure control demeaning on");
        ToDoubleFunction<Unit> muslims = share(Religion.MUSLIM);
        for (boolean control : new boolean[] {false, true}) {
            for (Demeaning demeaning : Demeaning.values()) {
                for (Religion religion : List.of(Religion.CHRISTIAN, Religion.MUSLIM)) {
                    scatters.add(
                            List.of("level", control, demeaning.key(), religion.key() + "_share"),
                            Regression.of(units, leavers(religion, demeaning))
                                    .controlling(control ? List.of(literacy(religion)) : List.of())
                                    .partialled(share(religion), Unit::iso));
                }
                Regression<Unit> gap = Regression.of(
                                units,
                                minus(leavers(Religion.CHRISTIAN, demeaning), leavers(Religion.MUSLIM, demeaning)))
                        .controlling(
                                control ? List.of(literacy(Religion.CHRISTIAN), literacy(Religion.MUSLIM)) : List.of());
                scatters.add(
                        List.of("gap", control, demeaning.key(), "muslim_share"), gap.partialled(muslims, Unit::iso));
                scatters.add(
                        List.of("gap", control, demeaning.key(), "share_gap"),
                        gap.partialled(minus(share(Religion.CHRISTIAN), muslims), Unit::iso));
            }
        }
        return scatters;
    }

    private static ToDoubleFunction<Unit> leavers(Religion religion, Demeaning demeaning) {
        int at = List.of(Demeaning.values()).indexOf(demeaning);
        return unit -> unit.of(religion).leavers().get(at).value();
    }

    private static ToDoubleFunction<Unit> share(Religion religion) {
        return unit -> unit.of(religion).share().value();
    }

    private static ToDoubleFunction<Unit> literacy(Religion religion) {
        return unit -> unit.of(religion).literateOld().value();
    }

    private static ToDoubleFunction<Unit> minus(ToDoubleFunction<Unit> first, ToDoubleFunction<Unit> second) {
        return unit -> first.applyAsDouble(unit) - second.applyAsDouble(unit);
    }
}
