package org.replication.resilience.exhibits;

import org.replication.api.StepContext;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Corner;
import org.replication.exhibits.Figure;
import org.replication.resilience.data.Groups;

/** Recovery duration against resilience. */
public final class SupplementaryFigure7 extends FigureStep {
    public SupplementaryFigure7() {
        super("supfig_7");
    }

    @Override
    Figure draw(StepContext context) {
        Scatter scatter = new Scatter(data(context, "supfig_7"), Groups.read(context), "resilience", "t_reco_avg");
        Chart chart = scatter.fitted(new Chart(Looks.RESILIENCE, Looks.DURATION), Corner.TOP_RIGHT);
        return withOwnData(
                context, Figure.of(scatter.label(chart, scatter.outlying(8))).note(Looks.FIT_NOTE));
    }
}
