package org.replication.resilience.exhibits;

import java.util.List;
import org.replication.api.StepContext;
import org.replication.exhibits.Axis;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Figure;
import org.replication.resilience.data.Groups;
import org.replication.resilience.data.Row;
import org.replication.resilience.data.Sheet;

/** Risk to well-being against risk to assets. */
public final class SupplementaryFigure5 extends FigureStep {
    public SupplementaryFigure5() {
        super("supfig_5");
    }

    @Override
    Figure draw(StepContext context) {
        List<Row> rows = data(context, "supfig_5");
        Groups groups = Groups.read(context);
        Sheet millions = Sheet.of("iso3 assets wellbeing");
        rows.forEach(row -> millions.add(
                row.text("iso3"), row.number("risk_to_assets_abs") / 1e6, row.number("risk_to_wellbeing_abs") / 1e6));
        Scatter relative = new Scatter(rows, groups, "risk_to_assets_GDP", "risk_to_wellbeing_GDP");
        Scatter absolute = new Scatter(millions.rows(), groups, "assets", "wellbeing");
        Chart shares = new Chart(Looks.RISK_TO_ASSETS, Looks.RISK_TO_WELLBEING).diagonal();
        Chart dollars = new Chart(
                        Axis.titled("Risk to assets (million PPP$ a year)").log(),
                        Axis.titled("Risk to well-being (million PPP$ a year)").log())
                .diagonal();
        return withOwnData(
                context,
                Figure.of(
                                relative.label(relative.points(shares), relative.outlying(8)),
                                absolute.label(
                                        absolute.points(dollars),
                                        absolute.outlying(6, StrictMath::log, StrictMath::log)))
                        .rowHeight(82)
                        .note("On the dashed line the two risks are equal."));
    }
}
