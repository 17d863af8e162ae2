package org.replication.religion.analysis;

import static org.replication.religion.census.Codes.MISSING;
import static org.replication.religion.census.Codes.known;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.religion.census.Censuses;
import org.replication.religion.census.Codes;
import org.replication.religion.census.Cohabitation;
import org.replication.religion.census.Person;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Results;
import org.replication.religion.table.Rows;

/** How many of the young live with any relative, and with one of the old generation, whose education is then seen. */
public final class LivingArrangements implements Step {
    private static final List<String> AGES = List.of("14_18", "14_25");

    private record Cell(String iso, int year, int district, int decade, Religion religion) {}

    /** For each age range: everybody, those with a relative, and those with an elder. */
    private final Map<Cell, double[]> cells = new LinkedHashMap<>();

    @Override
    public void run(StepContext context) throws IOException {
        Censuses.of(context).forEachPerson(this::add);
        Results.write(context, "cohabitation", byCohort());
        Results.write(context, "table_e42", byCensus());
        Rows rates = countryRates();
        Results.write(context, "cohabitation_countries", rates);
        Results.write(context, "cohabitation_countries_summary", summary(rates));
    }

    void add(Person person) {
        if (!person.own().aged(14, 25)) {
            return;
        }
        Cell cell =
                new Cell(person.iso(), person.year(), person.place().district(), person.decade(), person.religion());
        double[] counts = cells.computeIfAbsent(cell, absent -> new double[6]);
        for (int at = person.age() <= 18 ? 0 : 3; at < counts.length; at += 3) {
            counts[at]++;
            counts[at + 1] += person.kin().withRelative() ? 1 : 0;
            counts[at + 2] += person.kin().cohabitation() == Cohabitation.NOBODY ? 0 : 1;
        }
    }

    /** Adds up the cells that are equal once the function has blanked some of their parts. */
    private Map<Cell, double[]> pooled(UnaryOperator<Cell> coarser) {
        Map<Cell, double[]> pooled = new LinkedHashMap<>();
        cells.forEach((cell, counts) -> {
            double[] sums = pooled.computeIfAbsent(coarser.apply(cell), absent -> new double[counts.length]);
            Arrays.setAll(sums, at -> sums[at] + counts[at]);
        });
        return pooled;
    }

    Rows byCohort() {
        Rows rows = new Rows("iso bd year major_religion all_1418 cohab_any_1418 cohab_old_1418"
                + " all_1425 cohab_any_1425 cohab_old_1425");
        pooled(cell -> new Cell(cell.iso(), cell.year(), 0, cell.decade(), cell.religion()))
                .forEach((cell, counts) -> rows.add(
                        List.of(
                                cell.iso(),
                                cell.decade(),
                                cell.year(),
                                cell.religion().label()),
                        IntStream.range(0, counts.length)
                                .mapToObj(at -> counts[at / 3 * 3] == 0 ? Double.NaN : counts[at])
                                .toList()));
        return rows.sortedBy("iso bd year major_religion");
    }

    Rows byCensus() {
        Map<Cell, double[]> censuses = pooled(cell -> new Cell(cell.iso(), cell.year(), 0, 0, cell.religion()));
        censuses.putAll(pooled(cell -> new Cell("Total", MISSING, 0, 0, cell.religion())));
        Rows rows = new Rows("iso year ages major_religion n pct_relative pct_old");
        censuses.forEach((cell, counts) -> {
            for (int band = 0; band < AGES.size() && cell.religion().isCompared(); band++) {
                double all = counts[3 * band];
                rows.add(
                        List.of(
                                cell.iso(),
                                Codes.cell(cell.year()),
                                AGES.get(band),
                                cell.religion().label()),
                        List.of(all, 100 * counts[3 * band + 1] / all, 100 * counts[3 * band + 2] / all));
            }
        });
        return rows;
    }

    Rows countryRates() {
        return rates(pooled(cell -> new Cell(cell.iso(), 0, 0, 0, cell.religion())), Cell::iso);
    }

    /** As in the authors' code, persons of unknown district make up one district across all countries. */
    Rows districtRates() {
        return rates(
                pooled(cell -> new Cell("", 0, cell.district(), 0, cell.religion())),
                cell -> known(cell.district()) ? String.valueOf(cell.district()) : "unknown");
    }

    private static Rows rates(Map<Cell, double[]> units, Function<Cell, String> name) {
        Rows rows = new Rows("unit ages major_religion share");
        units.forEach((cell, counts) -> {
            for (int band = 0; band < AGES.size() && cell.religion().isCompared(); band++) {
                if (counts[3 * band] > 0) {
                    rows.add(
                            name.apply(cell),
                            AGES.get(band),
                            cell.religion().label(),
                            counts[3 * band + 2] / counts[3 * band]);
                }
            }
        });
        return rows;
    }

    static Rows summary(Rows rates) {
        Rows rows = new Rows("ages major_religion n min median mean max sd");
        for (String ages : AGES) {
            for (Religion religion : Religion.COMPARED) {
                double[] shares = rates.where("ages", ages)
                        .where("major_religion", religion.label())
                        .numbers("share");
                rows.add(ages, religion.label(), new Summary(Arrays.stream(shares)).cells());
            }
        }
        return rows;
    }
}
