package org.replication.resilience.exhibits;

import java.util.List;
import org.replication.exhibits.Axis;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;
import org.replication.resilience.data.Row;

/** Consumption after a disaster, with what the loss is made of. */
final class ConsumptionPath {
    static final Series INCOME = Series.named("Income lost").color(Palette.RED);
    static final Series REBUILDING = Series.named("Spent on rebuilding").color(Palette.ORANGE);
    static final Series SAVINGS = Series.named("Offset by savings").color(Palette.GREEN);
    private static final Series CONSUMPTION = Series.named("Consumption").color(Palette.BLACK);
    private static final double OPACITY = 0.6;

    private ConsumptionPath() {}

    /** @param who the columns' prefix, such as {@code HTI-q5} */
    static Chart of(List<Row> rows, String who, String valueTitle) {
        double[] time = Row.numbers(rows, "time_years");
        double[] consumption = Row.numbers(rows, who + "_consumption");
        double[] normal = new double[time.length];
        double[] earned = new double[time.length];
        double[] left = new double[time.length];
        double[] borne = new double[time.length];
        double[] earnedOrHeld = new double[time.length];
        for (int i = 0; i < time.length; i++) {
            normal[i] = consumption[0];
            earned[i] = normal[i] - rows.get(i).number(who + "_income_loss");
            left[i] = earned[i] - rows.get(i).number(who + "_reconstruction_loss");
            borne[i] = Math.max(left[i], consumption[i]);
            earnedOrHeld[i] = Math.max(earned[i], borne[i]);
        }
        double end = time[time.length - 1];
        return new Chart(
                        Axis.titled("Years since the earthquake").range(-end / 15, end),
                        Axis.titled(valueTitle).including(0))
                .band(time, earnedOrHeld, normal, INCOME.opacity(OPACITY))
                .band(time, borne, earnedOrHeld, REBUILDING.opacity(OPACITY))
                .band(time, left, borne, SAVINGS.opacity(OPACITY))
                .line(new double[] {-end / 15, 0}, new double[] {normal[0], normal[0]}, CONSUMPTION)
                .line(time, consumption, CONSUMPTION);
    }
}
