package org.replication.religion.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.replication.exhibits.Region;
import org.replication.religion.table.Rows;

class DistrictShapesTest {
    private static Region outline(String iso, int district) {
        return new Region(
                Map.of("iso", iso, "district", district + ".0"),
                Region.of(new double[] {0, 0, 1}, new double[] {0, 1, 1}).rings());
    }

    @Test
    void shiftsEachCountrysNumbersAndLeavesOutOneThatCannotBeAligned() {
        Rows districts = new Rows("iso district");
        IntStream.rangeClosed(1, 3).forEach(number -> districts.add("GHA", number));
        IntStream.rangeClosed(4, 6).forEach(number -> districts.add("RWA", number));
        List<Region> regions = List.of(
                outline("BEN", 1), outline("GHA", 700), outline("GHA", 702), outline("RWA", 901), outline("RWA", 902));

        assertThat(new DistrictShapes(regions, districts).outlines())
                .extracting(outline -> outline.iso() + outline.district())
                .containsExactly("GHA1", "GHA3");
    }
}
