package org.replication.resilience.exhibits;

import java.util.ArrayList;
import java.util.List;
import org.replication.api.StepContext;
import org.replication.exhibits.Figure;
import org.replication.exhibits.MapPanel;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;
import org.replication.resilience.data.Coverage;
import org.replication.resilience.data.Row;

/** Where six inputs are observed, imputed or missing. */
public final class SupplementaryFigure3 extends FigureStep {
    public SupplementaryFigure3() {
        super("supfig_3");
    }

    @Override
    Figure draw(StepContext context) {
        List<Row> rows = data(context, "supfig_3");
        List<MapPanel> maps = new ArrayList<>();
        for (Coverage input : Coverage.INPUTS) {
            List<String> available = codes(rows, input, "available");
            maps.add(MapPanel.world()
                    .title(input.shortName() + " (" + (rows.size() - available.size()) + ")")
                    .countries(available, Series.named("Available").color(Palette.BLUE))
                    .countries(
                            codes(rows, input, "imputed"),
                            Series.named("Imputed").color(Palette.ORANGE))
                    .countries(codes(rows, input, ""), Series.named("Missing").color(Palette.PINK)));
        }
        return withOwnData(
                context,
                Figure.grid(2, maps)
                        .sharedLegend()
                        .note(
                                "In brackets: the number of countries for which the input is not available. Grey countries"
                                        + " are not in the study."));
    }

    private static List<String> codes(List<Row> rows, Coverage input, String status) {
        return Row.where(rows, input.heading(), status).stream()
                .map(row -> row.text("iso3"))
                .toList();
    }
}
