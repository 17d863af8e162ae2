package org.replication.religion.exhibits;

import java.util.ArrayList;
import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.Axis;
import org.replication.exhibits.CategoryChart;
import org.replication.exhibits.Figure;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;
import org.replication.religion.census.Countries;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Results;
import org.replication.religion.table.Rows;

/** E35: how far apart the schooling of Christian and other elders is, in all districts and in the more alike half. */
public final class SimilarityFigure implements Step {
    @Override
    public void run(StepContext context) {
        List<CategoryChart> panels = new ArrayList<>();
        int countries = 0;
        for (String ages : List.of("all", "1418")) {
            Rows cohort = Results.read(context, ages.equals("all") ? "similarity_all_ages" : "similarity")
                    .where("bd", 1980);
            countries = Math.max(countries, cohort.distinct("iso").size());
            for (Religion other : Religion.AGAINST_CHRISTIANS) {
                String key = "_" + ages + "_" + other.key().charAt(0);
                CategoryChart chart = new CategoryChart(Axis.titled("Wasserstein distance (years of schooling)")
                                .range(0, Double.NaN))
                        .title("Christian and " + other.label() + (ages.equals("all") ? ", all ages" : ", 14 to 18"))
                        .horizontal();
                for (String iso : cohort.distinct("iso")) {
                    Rows all = cohort.where("iso", iso).where(row -> row.has("w" + key));
                    Rows alike = all.where(row -> 2 * row.number("r" + key + "_byc") < row.number("n" + key + "_byc"));
                    ridge(
                            chart,
                            iso,
                            all.numbers("w" + key),
                            Series.named("All districts").color(Palette.GREY));
                    ridge(
                            chart,
                            iso,
                            alike.numbers("w" + key),
                            Series.named("The more alike half").color(Palette.BLUE));
                }
                panels.add(chart);
            }
        }
        Figure.grid(2, panels)
                .size(180, 70 + 8.0 * countries)
                .sharedLegend()
                .note("Born in the 1980s.")
                .write(context, Looks.figure("e35"));
    }

    private static void ridge(CategoryChart chart, String iso, double[] distances, Series series) {
        if (distances.length >= 2) {
            chart.ridge(Countries.name(iso), distances, series);
        }
    }
}
