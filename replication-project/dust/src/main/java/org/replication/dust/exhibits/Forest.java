package org.replication.dust.exhibits;

import org.replication.dust.data.Rows;
import org.replication.exhibits.CategoryChart;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;

/** The marks of the coefficient plots: West Africa is open, and stands above the full sample. */
final class Forest {
    private static final Series WEST =
            Series.named("West Africa").color(Palette.BLUE).hollow();
    private static final Series FULL = Series.named("Full sample").color(Palette.BLUE);

    private Forest() {}

    static CategoryChart chart(String axisTitle) {
        return new CategoryChart(axisTitle).horizontal().separators().reference(0);
    }

    static Series sample(Rows row) {
        return row.text("spec").endsWith("_west") ? WEST : FULL;
    }

    /** What stands between the figure and the sample in an id: {@code m3} in {@code ed5_m3_west}. */
    static String model(Rows row) {
        String id = row.text("spec");
        return id.substring(id.indexOf('_') + 1, id.lastIndexOf('_'));
    }

    static int modelNumber(Rows row) {
        return Integer.parseInt(model(row).substring(1));
    }

    static String births(double count) {
        return "N = " + Results.fixed(count, 0);
    }
}
