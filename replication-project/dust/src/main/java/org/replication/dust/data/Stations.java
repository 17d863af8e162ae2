package org.replication.dust.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** AERONET stations, for Figure ED3. */
public final class Stations {
    /** Alphabetical as a reader expects it, whatever the locale. */
    public static final Comparator<String> BY_NAME =
            String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder());

    private Stations() {}

    /** A station in one year and at one position, with the share of dust in what it measured; NaN if nothing. */
    public record Year(String site, int year, int studySample, Point place, double share) {}

    /** From a table such as {@code ed3_aeronet_site_years.csv}. */
    public static List<Year> years(Rows rows) {
        List<String> sites = rows.texts("site");
        double[] years = rows.numbers("year");
        double[] study = rows.numbers("study_sample");
        double[] shares = rows.numbers("dust_share");
        List<Point> places = Point.of(rows);
        List<Year> all = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            all.add(new Year(sites.get(i), (int) years[i], (int) study[i], places.get(i), shares[i]));
        }
        return all;
    }

    public static Map<String, List<Year>> bySite(List<Year> years) {
        Map<String, List<Year>> sites = new TreeMap<>(BY_NAME);
        years.forEach(year ->
                sites.computeIfAbsent(year.site(), site -> new ArrayList<>()).add(year));
        return sites;
    }

    /** Skips missing values; NaN if all are. */
    public static double mean(List<Year> years, ToDoubleFunction<Year> value) {
        return years.stream()
                .mapToDouble(value)
                .filter(number -> !Double.isNaN(number))
                .average()
                .orElse(Double.NaN);
    }
}
