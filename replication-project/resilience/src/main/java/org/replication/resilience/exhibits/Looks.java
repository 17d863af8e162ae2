package org.replication.resilience.exhibits;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.replication.exhibits.ColorScale;
import org.replication.exhibits.MapPanel;
import org.replication.exhibits.Marker;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;
import org.replication.resilience.data.IncomeGroup;
import org.replication.resilience.data.Row;
import org.replication.resilience.model.Hazard;
import org.replication.stats.Quantiles;

/** What several figures have in common. */
final class Looks {
    static final String QUINTILE = "Income quintile (q1 is the poorest)";
    static final String RESILIENCE = "Resilience (%)";
    static final String RISK_TO_ASSETS = "Risk to assets (% of GDP)";
    static final String RISK_TO_WELLBEING = "Risk to well-being (% of GDP)";
    static final String DURATION = "Recovery duration (years)";
    static final String FIT_NOTE =
            "Lines are least-squares fits with 95% bands; stars mark slopes with p below 0.05, 0.01 and 0.001.";
    static final String BOX_NOTE = "Boxes span the quartiles over countries; whiskers reach up to 1.5 box lengths.";

    private Looks() {}

    static Series of(IncomeGroup group) {
        Series series = Series.named(group.label());
        return switch (group) {
            case LOW -> series.color(Palette.RED).marker(Marker.CIRCLE);
            case LOWER_MIDDLE -> series.color(Palette.ORANGE).marker(Marker.SQUARE);
            case UPPER_MIDDLE -> series.color(Palette.SKY).marker(Marker.TRIANGLE);
            case HIGH -> series.color(Palette.BLUE).marker(Marker.DIAMOND);
        };
    }

    static Series of(Hazard hazard) {
        return Series.named(hazard.label())
                .color(
                        switch (hazard) {
                            case EARTHQUAKE -> Palette.GREY;
                            case FLOOD -> Palette.GREEN;
                            case STORM_SURGE -> Palette.PINK;
                            case TSUNAMI -> Palette.color(7);
                            case WIND -> Palette.color(9);
                        });
    }

    static MapPanel map(List<Row> countries, String column, String title, double... classLimits) {
        Map<String, Double> values = new LinkedHashMap<>();
        countries.forEach(row -> values.put(row.text("iso3"), row.number(column)));
        return MapPanel.world().countries(values, ColorScale.classes(title, classLimits));
    }

    static double median(List<Row> rows, String column) {
        return Quantiles.linear(Row.numbers(rows, column)).median();
    }
}
