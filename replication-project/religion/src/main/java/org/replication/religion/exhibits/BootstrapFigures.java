package org.replication.religion.exhibits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.CategoryChart;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Corner;
import org.replication.exhibits.Figure;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;
import org.replication.religion.census.Countries;
import org.replication.religion.table.Results;
import org.replication.religion.table.Row;
import org.replication.religion.table.Rows;

/** E41: the Christian lead in migration, and its distribution over resamples. */
public final class BootstrapFigures implements Step {
    private static final int BINS = 50;

    @Override
    public void run(StepContext context) {
        Rows countries = MigrationExhibits.cohort(context).where("sample", "all");
        Rows summary = Results.read(context, "bootstrap_summary");
        Rows draws = Results.read(context, "bootstrap_draws");
        List<CategoryChart> bars = new ArrayList<>();
        for (String demeaning : List.of("none", "weighted")) {
            Rows own = summary.where("demeaning", demeaning);
            bars.add(MigrationExhibits.bars(
                            countries,
                            demeaning,
                            iso -> "*".repeat(Looks.stars(own.where("iso", iso).number("p"))))
                    .title(Looks.words(demeaning)));
            List<Chart> histograms = own.stream()
                    .map(row ->
                            histogram(row, draws.where("iso", row.text("iso")).where("demeaning", demeaning)))
                    .toList();
            Figure.grid(Math.min(4, histograms.size()), histograms)
                    .size(180, 20 + 40 * Math.ceil(histograms.size() / 4.0))
                    .sharedLegend()
                    .unlettered()
                    .write(context, Looks.figure("e41_" + demeaning));
        }
        Figure.grid(1, bars)
                .size(180, 120)
                .sharedLegend()
                .note(
                        "Born in the 1980s. Stars mark a difference between Christians and Muslims at the 10%, 5% and 1% levels.")
                .write(context, Looks.figure("e41"));
    }

    private static Chart histogram(Row summary, Rows draws) {
        Chart chart = new Chart("Christian less Muslim", "Resamples").title(Countries.name(summary.text("iso")));
        double[] gaps = draws.where(row -> row.has("gap")).numbers("gap");
        double mean = summary.number("mean");
        double sd = summary.number("sd");
        if (!(sd > 0)) {
            return chart.note(Corner.TOP_LEFT, "No gap to resample");
        }
        DoubleSummaryStatistics range = Arrays.stream(gaps).summaryStatistics();
        double area = gaps.length * (range.getMax() - range.getMin()) / BINS;
        double[] along = Plots.grid(range.getMin(), range.getMax(), 61);
        return chart.histogram(gaps, BINS, Series.unnamed().color(Palette.LIGHT_GREY))
                .line(
                        along,
                        Arrays.stream(along)
                                .map(gap -> area * Plots.normal(gap, mean, sd))
                                .toArray(),
                        Series.named("Normal curve").color(Palette.BLACK))
                .verticalLine(
                        summary.number("estimate"), Series.named("Estimate").color(Palette.RED))
                .verticalLine(
                        mean,
                        Series.named("Mean of resamples").color(Palette.BLUE).dashed());
    }
}
