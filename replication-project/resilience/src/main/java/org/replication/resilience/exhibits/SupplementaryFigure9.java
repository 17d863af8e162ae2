package org.replication.resilience.exhibits;

import org.replication.api.StepContext;
import org.replication.exhibits.Figure;
import org.replication.resilience.data.Groups;

/** Recovery durations if no one had savings. */
public final class SupplementaryFigure9 extends FigureStep {
    public SupplementaryFigure9() {
        super("supfig_9");
    }

    @Override
    Figure draw(StepContext context) {
        return withOwnData(
                context, Figure.of(DurationBars.byQuintile(data(context, "supfig_9"), Groups.read(context))));
    }
}
