package org.replication.religion.preprocess;

import static org.replication.religion.census.Codes.MISSING;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import org.replication.api.DataFile;
import org.replication.religion.table.Results;
import org.replication.religion.table.Row;
import org.replication.religion.table.Rows;

/** One country's ways from the smallest areas of each census to units that stay the same over time. */
final class Crosswalks {
    /** An area as one census numbers it. */
    private record Source(int year, int area) {}

    private record Target(int unit, double weight) {}

    /** A weighted crosswalk made into a function: the unit with the largest weight wins, then the smallest id. */
    static final class Crosswalk {
        private static final Comparator<Target> BETTER =
                Comparator.comparingDouble(Target::weight).thenComparing(target -> -target.unit());

        private final Map<Source, Target> targets = new HashMap<>();

        Crosswalk(Rows rows, String from, String to, ToDoubleFunction<Row> weight) {
            for (Row row : rows) {
                if (row.has(from) && row.has(to) && !Double.isNaN(weight.applyAsDouble(row))) {
                    targets.merge(
                            new Source(row.integer("year"), row.integer(from)),
                            new Target(row.integer(to), weight.applyAsDouble(row)),
                            BinaryOperator.maxBy(BETTER));
                }
            }
        }

        int unit(int year, int area) {
            Target target = targets.get(new Source(year, area));
            return target == null ? MISSING : target.unit();
        }
    }

    static final List<String> FILES = List.of(
            "geo_hrm2geo_corr.dta", "hrm2geo_corr.dta", "hrm2bpl_corr.dta", "hrm2pr_corr.dta", "gadm1_hrm2geo_low.dta");

    final Crosswalk districts;
    final Crosswalk areas;
    final Crosswalk birthplaces;
    final Crosswalk earlierResidences;
    final Crosswalk provinces;

    /** The files are by name, and hold all of {@link #FILES}. */
    Crosswalks(String iso, Map<String, DataFile> files) throws IOException {
        List<DataFile> found = FILES.stream().map(files::get).toList();
        districts = weighted(iso, found.get(0), "geo_low", "geo_hrm");
        areas = weighted(iso, found.get(1), "geo_low", "hrm");
        birthplaces = weighted(iso, found.get(2), "bpl_low", "hrm");
        earlierResidences = weighted(iso, found.get(3), "pr_low", "hrm");
        provinces = new Crosswalk(read(found.get(4), "year", "geo_low", "gadm1_hrm"), "geo_low", "gadm1_hrm", row -> 1);
    }

    private static Crosswalk weighted(String iso, DataFile file, String from, String to) throws IOException {
        Rows rows = read(file, "country", "year", from, to, to + "_wt").where("country", iso);
        return new Crosswalk(rows, from, to, row -> row.number(to + "_wt"));
    }

    private static Rows read(DataFile file, String... columns) throws IOException {
        Rows rows = Results.read(file);
        Extract.require(file, rows.columns(), List.of(columns));
        return rows;
    }
}
