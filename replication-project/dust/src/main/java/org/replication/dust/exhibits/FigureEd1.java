package org.replication.dust.exhibits;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Inputs;
import org.replication.dust.data.Point;
import org.replication.dust.data.Rows;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Countries;
import org.replication.exhibits.Figure;
import org.replication.exhibits.MapPanel;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;

/** Where the surveys were made, and how far their births were from the Bodélé. */
public final class FigureEd1 implements Step {
    /** Countries that the survey list and Natural Earth call by different names. */
    private static final Map<String, String> CODES = Map.of(
            "Cote d'Ivoire", "CIV", "Democratic Republic of the Congo", "COD", "Swaziland", "SWZ", "Tanzania", "TZA");

    @Override
    public void run(StepContext context) {
        List<String> surveyed = new ArrayList<>();
        for (String name : Rows.read(context, Inputs.SURVEYS).texts("country").stream()
                .distinct()
                .toList()) {
            code(name).ifPresentOrElse(surveyed::add, () -> context.log("The map has no country called " + name + "."));
        }
        Rows locations = Rows.read(context, Inputs.LOCATIONS);
        MapPanel map = MapPanel.africa()
                .land(Series.named("No survey").color(Palette.LIGHT_GREY))
                .countries(surveyed, Series.unnamed().color(Palette.WHITE))
                .regions(Maps.outline(Point.of(Rows.read(context, Inputs.BODELE))), Maps.BODELE);
        add(map, locations.where("region", 1), Series.named("West Africa").color(new Color(0xFF7256)));
        add(map, locations.where("region", 0), Series.named("Elsewhere").color(Palette.BLUE));

        Rows bins = Results.read(context, "ed1b_distance");
        double[] km = bins.numbers("distance_km");
        Chart distances = new Chart("Distance from the Bodélé (km)", "Births")
                .rectangles(
                        Arrays.stream(km).map(centre -> centre - 125).toArray(),
                        Arrays.stream(km).map(centre -> centre + 125).toArray(),
                        new double[km.length],
                        bins.numbers("births"),
                        Series.unnamed().color(Palette.SKY));
        Figure.of(map, distances).write(context, "{out}/figures/ed1");
    }

    static Optional<String> code(String name) {
        return Optional.ofNullable(CODES.get(name))
                .or(() -> Countries.all().stream()
                        .filter(country -> country.attribute("name").equalsIgnoreCase(name))
                        .map(country -> country.attribute("iso3"))
                        .findFirst());
    }

    private static void add(MapPanel map, Rows locations, Series series) {
        map.points(locations.numbers("lon"), locations.numbers("lat"), series.size(0.9));
    }
}
