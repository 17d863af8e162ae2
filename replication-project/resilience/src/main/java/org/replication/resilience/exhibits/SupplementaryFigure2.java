package org.replication.resilience.exhibits;

import java.util.Arrays;
import java.util.List;
import org.replication.api.StepContext;
import org.replication.exhibits.Axis;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Figure;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;
import org.replication.resilience.data.Row;

/** How the losses of Haiti's 100-year earthquake flow from assets to well-being, with a band for each kind of person. */
public final class SupplementaryFigure2 extends FigureStep {
    private static final Series KEPT = Series.named("Not lost").color(Palette.LIGHT_GREY);
    private static final Series ASSETS = Series.named("Assets destroyed").color(Palette.BLACK);
    private static final Series POOLED = Series.named("Pooled income lost").color(Palette.SKY);
    private static final Series LATER = Series.named("Paid later").color(Palette.PINK);
    private static final Series WELLBEING =
            Series.named("Well-being lost in recovery").color(Palette.BLUE);

    // Where each stage stands, and sizes in units of the five quintiles' total.
    private static final double ASSETS_AT = 0;
    private static final double OUTPUT_AT = 1;
    private static final double POOL_AT = 1.8;
    private static final double INCOME_AT = 2.6;
    private static final double CONSUMPTION_AT = 3.6;
    private static final double WELLBEING_AT = 4.6;
    private static final double HALF_BAR = 0.11;
    private static final double GAP = 0.05;
    private static final double INSET_ROOM = 0.52;
    private static final int CURVE_POINTS = 24;

    public SupplementaryFigure2() {
        super("supfig_2");
    }

    @Override
    Figure draw(StepContext context) {
        List<Row> people = data(context, "supfig_2_shares");
        double[] floors = new double[people.size()];
        double top = 0;
        for (int i = people.size() - 1; i >= 0; i--) {
            Row person = people.get(i);
            floors[i] = top;
            double tallest = Math.max(person.number("dw"), Math.max(person.number("k"), person.number("c_bl")));
            top += Math.max(tallest, i == 0 ? person.number("k") + INSET_ROOM : 0) + GAP;
        }
        Chart chart = new Chart(
                Axis.titled("").range(-0.85, WELLBEING_AT + 0.35).hidden(),
                Axis.titled("").range(-0.02, top + 0.06).hidden());
        pool(chart, people, floors);
        for (int i = 0; i < people.size(); i++) {
            band(chart, people.get(i), floors[i]);
        }
        List<String> stages = List.of("Assets", "Output", "Income pool", "Income", "Consumption", "Well-being");
        double[] places = {ASSETS_AT, OUTPUT_AT, POOL_AT, INCOME_AT, CONSUMPTION_AT, WELLBEING_AT};
        for (int i = 0; i < places.length; i++) {
            chart.text(
                    places[i],
                    top + 0.02,
                    stages.get(i),
                    Series.unnamed().color(Palette.BLACK).size(9));
        }
        Chart path = ConsumptionPath.of(data(context, "supfig_2_inset"), "HTI-q1", "Thousand PPP$")
                .title("Yearly consumption of the affected of q1");
        chart.inset(path, 0.12, 0.1 / top, 0.56, (INSET_ROOM - 0.06) / top);
        return Figure.of(chart)
                .size(180, 215)
                .note(
                        "Each band is one person: an affected one of each income quintile, and the average unaffected one."
                                + " Flows cover the first year. Heights are shares of the five quintiles' total capital (assets),"
                                + " normal output (output, income, consumption) and well-being loss.");
    }

    /** Lost output is lost tax, which empties the pool that everyone draws on. */
    private static void pool(Chart chart, List<Row> people, double[] floors) {
        double bottom = floors[people.size() / 2] - GAP;
        double in = bottom;
        for (int i = people.size() - 1; i >= 0; i--) {
            double earnings = floors[i] + people.get(i).number("dc_income_lab");
            double tax = people.get(i).number("dtr");
            // These flows are mostly thinner than a line, so a line stands for each.
            Series thread = POOLED.width(0.6).withoutLegend();
            if (tax > 0) {
                chart.line(across(OUTPUT_AT, POOL_AT), curve(earnings + tax / 2, in + tax / 2), thread);
            }
            ribbon(chart, OUTPUT_AT, earnings, tax, POOL_AT, in, tax, POOLED);
            chart.line(across(POOL_AT, INCOME_AT), curve(in + tax / 2, earnings), thread);
            in += tax;
        }
        bar(chart, POOL_AT, bottom, in - bottom, POOLED);
    }

    private static void band(Chart chart, Row person, double floor) {
        double damage = person.number("dk");
        double earnings = person.number("dc_income_lab");
        double consumption = person.number("dc_short_term");
        double income = Math.min(person.number("dc_income"), consumption);
        double savings = -person.number("dc_savings");
        double later = Math.max(savings, person.number("dc_long_term"));
        double recovery = person.number("dw_short_term");
        double afterwards = Math.max(0, person.number("dw_long_term"));
        ribbon(chart, ASSETS_AT, floor, damage, OUTPUT_AT, floor, person.number("dy"), ASSETS);
        ribbon(chart, OUTPUT_AT, floor, earnings, INCOME_AT, floor, earnings, ConsumptionPath.INCOME);
        ribbon(
                chart,
                INCOME_AT,
                floor,
                person.number("dc_income"),
                CONSUMPTION_AT,
                floor,
                income,
                ConsumptionPath.INCOME);
        ribbon(chart, CONSUMPTION_AT, floor, consumption, WELLBEING_AT, floor, recovery, WELLBEING);
        ribbon(chart, CONSUMPTION_AT, floor + consumption, later, WELLBEING_AT, floor + recovery, afterwards, LATER);

        bar(chart, ASSETS_AT, floor, person.number("k"), KEPT);
        bar(chart, OUTPUT_AT, floor, person.number("y_bl"), KEPT);
        bar(chart, INCOME_AT, floor, person.number("c_bl"), KEPT);
        bar(chart, CONSUMPTION_AT, floor, person.number("c_bl"), KEPT);
        bar(chart, ASSETS_AT, floor, damage, ASSETS);
        bar(chart, OUTPUT_AT, floor, earnings, ConsumptionPath.INCOME);
        bar(chart, OUTPUT_AT, floor + earnings, person.number("dtr"), POOLED);
        bar(chart, INCOME_AT, floor, earnings, ConsumptionPath.INCOME);
        bar(chart, INCOME_AT, floor + earnings, person.number("dc_income_sp"), POOLED);
        bar(chart, CONSUMPTION_AT, floor, income, ConsumptionPath.INCOME);
        bar(chart, CONSUMPTION_AT, floor + income, consumption - income, ConsumptionPath.REBUILDING);
        bar(chart, CONSUMPTION_AT, floor + consumption, savings, ConsumptionPath.SAVINGS);
        bar(chart, CONSUMPTION_AT, floor + consumption + savings, later - savings, LATER);
        bar(chart, WELLBEING_AT, floor, recovery, WELLBEING);
        bar(chart, WELLBEING_AT, floor + recovery, afterwards, LATER);
        String name = person.text("household");
        chart.text(-0.5, floor + person.number("k") / 2, name.equals("q_avg") ? "Unaffected" : "Affected, " + name);
    }

    private static void bar(Chart chart, double at, double bottom, double height, Series series) {
        chart.rectangles(
                new double[] {at - HALF_BAR},
                new double[] {at + HALF_BAR},
                new double[] {bottom},
                new double[] {bottom + height},
                series.opacity(1));
    }

    private static void ribbon(
            Chart chart,
            double from,
            double bottom,
            double height,
            double to,
            double toBottom,
            double toHeight,
            Series series) {
        if (height + toHeight > 0) {
            chart.band(
                    across(from, to),
                    curve(bottom, toBottom),
                    curve(bottom + height, toBottom + toHeight),
                    series.opacity(0.3).withoutLegend());
        }
    }

    private static double[] across(double from, double to) {
        double[] x = new double[CURVE_POINTS + 1];
        Arrays.setAll(x, i -> from + HALF_BAR + (to - from - 2 * HALF_BAR) * i / CURVE_POINTS);
        return x;
    }

    private static double[] curve(double start, double end) {
        double[] y = new double[CURVE_POINTS + 1];
        Arrays.setAll(y, i -> {
            double s = (double) i / CURVE_POINTS;
            return start + (end - start) * s * s * (3 - 2 * s);
        });
        return y;
    }
}
