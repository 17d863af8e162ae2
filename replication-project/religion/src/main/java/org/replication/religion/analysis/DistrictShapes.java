package org.replication.religion.analysis;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.exhibits.Region;
import org.replication.exhibits.Shapefile;
import org.replication.religion.table.Results;
import org.replication.religion.table.Rows;

/**
 * The outlines of the districts, under the numbers that the results use.
 *
 * <p>The shapefile numbers districts through 28 countries, and the results through those that are present. Within a
 * country the order is the same, so the two differ by a constant, which is known if both span as many numbers.
 */
public final class DistrictShapes {
    private static final String FILE = "{data}/shapefiles/districts_for_plotting";

    /** A district may have several. */
    public record Outline(String iso, int district, Region region) {}

    private final List<Outline> outlines = new ArrayList<>();
    private final List<String> unmatched = new ArrayList<>();

    DistrictShapes(List<Region> regions, Rows districts) {
        for (String iso : districts.distinct("iso")) {
            List<Region> own = regions.stream()
                    .filter(region -> region.attribute("iso").equals(iso))
                    .toList();
            IntSummaryStatistics theirs =
                    own.stream().mapToInt(DistrictShapes::number).summaryStatistics();
            Rows ours = districts.where("iso", iso);
            if (own.isEmpty()) {
                continue;
            }
            if (theirs.getMax() - theirs.getMin() + 1 != ours.size()) {
                unmatched.add(iso + " (" + (theirs.getMax() - theirs.getMin() + 1) + " numbers for " + ours.size()
                        + " districts)");
                continue;
            }
            int shift = (int) ours.number("district") - theirs.getMin();
            own.forEach(region -> outlines.add(new Outline(iso, number(region) + shift, region)));
        }
    }

    /** Cautions of the countries whose outlines cannot be told apart, and leaves those out. */
    public static List<Outline> read(StepContext context) {
        DistrictShapes shapes = new DistrictShapes(
                Shapefile.read(
                        context.input(FILE + ".shp").path(),
                        context.input(FILE + ".dbf").path()),
                Results.read(context, "districts"));
        if (!shapes.unmatched.isEmpty()) {
            context.caveat("the shapefile's districts cannot be matched in " + String.join(", ", shapes.unmatched));
        }
        return shapes.outlines;
    }

    List<Outline> outlines() {
        return outlines;
    }

    private static int number(Region region) {
        try {
            return (int) Double.parseDouble(region.attribute("district"));
        } catch (NumberFormatException e) {
            throw new StepException(
                    "The field district of districts_for_plotting.dbf should hold numbers, but has \""
                            + region.attribute("district") + "\". Use the authors' file.",
                    e);
        }
    }
}
