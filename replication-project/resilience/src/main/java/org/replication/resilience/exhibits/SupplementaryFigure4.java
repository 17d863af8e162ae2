package org.replication.resilience.exhibits;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.replication.api.StepContext;
import org.replication.exhibits.Axis;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Figure;
import org.replication.resilience.data.Groups;
import org.replication.resilience.data.Row;

/** Who owns the capital, against what the shares are estimated from. */
public final class SupplementaryFigure4 extends FigureStep {
    private record Variable(String column, Axis axis, DoubleUnaryOperator scale) {
        Variable(String column, Axis axis) {
            this(column, axis, value -> value);
        }
    }

    private static final List<Variable> SHARES = List.of(
            new Variable("k_pub_share", Axis.titled("Public capital (%)")),
            new Variable("k_priv_share", Axis.titled("Firms' capital (%)")),
            new Variable("k_household_share", Axis.titled("Households' capital (%)")));
    private static final List<Variable> CAUSES = List.of(
            new Variable("gdp_pc_pp", Axis.titled("GDP per person (PPP$)").log(), StrictMath::log),
            new Variable("self_employment", Axis.titled("Self-employment (%)")),
            new Variable("owner_occupied_share_of_value_added", Axis.titled("Owned homes (% of value added)")));

    public SupplementaryFigure4() {
        super("supfig_4");
    }

    @Override
    Figure draw(StepContext context) {
        List<Row> rows = data(context, "supfig_4");
        Groups groups = Groups.read(context);
        List<Chart> panels = new ArrayList<>();
        for (Variable cause : CAUSES) {
            for (Variable share : SHARES) {
                Scatter scatter = new Scatter(rows, groups, cause.column(), share.column());
                panels.add(scatter.label(
                        scatter.points(new Chart(cause.axis(), share.axis())),
                        scatter.outlying(8, cause.scale(), value -> value)));
            }
        }
        return withOwnData(
                context,
                Figure.grid(SHARES.size(), panels)
                        .size(180, 185)
                        .note("The countries that stand farthest from any other are named."));
    }
}
