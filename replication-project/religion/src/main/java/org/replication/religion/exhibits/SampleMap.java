package org.replication.religion.exhibits;

import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.Figure;
import org.replication.exhibits.MapPanel;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;
import org.replication.religion.table.Results;
import org.replication.religion.table.Rows;

/** E51: the countries that the study covers, among those against which it is compared. */
public final class SampleMap implements Step {
    @Override
    public void run(StepContext context) {
        Rows countries = Results.read(context, "country_table");
        // Nunn's file has the old code of the Democratic Republic of Congo.
        List<String> others = countries.where("in_sample", 0).distinct("iso").stream()
                .map(iso -> iso.equals("ZAR") ? "COD" : iso)
                .toList();
        Figure.of(MapPanel.africa()
                        .countries(
                                countries.where("in_sample", 1).distinct("iso"),
                                Series.named("In the study").color(Palette.BLUE))
                        .countries(others, Series.named("Not in the study").color(Palette.lighter(Palette.ORANGE))))
                .write(context, Looks.figure("e51"));
    }
}
