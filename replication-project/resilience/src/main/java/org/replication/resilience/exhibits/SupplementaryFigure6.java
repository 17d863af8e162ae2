package org.replication.resilience.exhibits;

import org.replication.api.StepContext;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Corner;
import org.replication.exhibits.Figure;
import org.replication.resilience.data.Groups;

/** Resilience against risk to assets. */
public final class SupplementaryFigure6 extends FigureStep {
    public SupplementaryFigure6() {
        super("supfig_6");
    }

    @Override
    Figure draw(StepContext context) {
        Scatter scatter = new Scatter(data(context, "supfig_6"), Groups.read(context), "risk_to_assets", "resilience");
        Chart chart = scatter.fitted(new Chart(Looks.RISK_TO_ASSETS, Looks.RESILIENCE), Corner.BOTTOM_RIGHT);
        return withOwnData(
                context, Figure.of(scatter.label(chart, scatter.outlying(8))).note(Looks.FIT_NOTE));
    }
}
