package org.replication.resilience.exhibits;

import java.util.List;
import org.replication.api.StepContext;
import org.replication.exhibits.CategoryChart;
import org.replication.exhibits.Figure;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;
import org.replication.resilience.data.Row;
import org.replication.resilience.model.Hazard;

/** Savings by quintile. */
public final class SupplementaryFigure8 extends FigureStep {
    public SupplementaryFigure8() {
        super("supfig_8");
    }

    @Override
    Figure draw(StepContext context) {
        CategoryChart overCost = new CategoryChart("Liquidity / own cost of rebuilding")
                .title("Relative to the cost of rebuilding")
                .categoryTitle(Looks.QUINTILE);
        Row.grouped(data(context, "supfig_8a"), "income_cat").forEach((quintile, rows) -> {
            for (Hazard hazard : Hazard.values()) {
                List<Row> hit = Row.where(rows, "hazard", hazard.label());
                overCost.box(quintile, Row.numbers(hit, "liquidity_over_dk_reco"), Looks.of(hazard));
            }
        });
        CategoryChart overMean = new CategoryChart("Liquidity / the country's mean")
                .title("Relative to other quintiles")
                .categoryTitle(Looks.QUINTILE)
                .reference(1);
        Row.grouped(data(context, "supfig_8b"), "income_cat")
                .forEach((quintile, rows) -> overMean.box(
                        quintile,
                        Row.numbers(rows, "rel_liquidity"),
                        Series.unnamed().color(Palette.BLUE)));
        return Figure.of(overCost, overMean).widths(5, 3).rowHeight(80).note(Looks.BOX_NOTE);
    }
}
