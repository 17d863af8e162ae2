package org.replication.resilience.exhibits;

import org.replication.api.StepContext;
import org.replication.exhibits.Figure;
import org.replication.resilience.data.Groups;

/** How long recovery takes. */
public final class Figure4 extends FigureStep {
    public Figure4() {
        super("fig_4");
    }

    @Override
    Figure draw(StepContext context) {
        Groups groups = Groups.read(context);
        return Figure.of(Looks.map(data(context, "fig_4a"), "t_reco_avg", Looks.DURATION, 0.5, 1, 2, 4, 8, 16, 30))
                .rowHeight(92)
                .row(
                        DurationBars.byHazard(data(context, "fig_4b"), groups),
                        DurationBars.byQuintile(data(context, "fig_4c"), groups))
                .rowHeight(72)
                .note(
                        "The duration is the mean time to rebuild 95% of what was lost. Bars and lines are medians over countries.");
    }
}
