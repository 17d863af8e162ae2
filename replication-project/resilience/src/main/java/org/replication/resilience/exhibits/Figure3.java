package org.replication.resilience.exhibits;

import org.replication.api.StepContext;
import org.replication.exhibits.CategoryChart;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Corner;
import org.replication.exhibits.Figure;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;
import org.replication.resilience.data.Groups;
import org.replication.resilience.data.Row;

/** Losses and inequality. */
public final class Figure3 extends FigureStep {
    private static final Series ASSETS = Series.named("Asset losses").color(Palette.GREY);
    private static final Series WELLBEING = Series.named("Well-being losses").color(Palette.GREEN);

    public Figure3() {
        super("fig_3");
    }

    @Override
    Figure draw(StepContext context) {
        CategoryChart shares = new CategoryChart("Share of the country's losses (%)")
                .title("Who bears the losses")
                .categoryTitle(Looks.QUINTILE);
        Row.grouped(data(context, "fig_3_shares"), "income_cat")
                .forEach((quintile, rows) -> shares.box(quintile, Row.numbers(rows, "asset_loss_share"), ASSETS)
                        .box(quintile, Row.numbers(rows, "wellbeing_loss_share"), WELLBEING));
        Scatter scatter = new Scatter(data(context, "fig_3_gini"), Groups.read(context), "gini_index", "resilience");
        Chart gini = scatter.fitted(
                new Chart("Gini index (0 to 100)", Looks.RESILIENCE).title("Resilience and inequality"),
                Corner.TOP_RIGHT);
        scatter.densitiesAbove(gini);
        return Figure.of(shares, gini).rowHeight(85).note(Looks.BOX_NOTE + " " + Looks.FIT_NOTE);
    }
}
