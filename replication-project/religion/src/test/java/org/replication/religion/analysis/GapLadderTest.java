package org.replication.religion.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replication.api.FolderContext;
import org.replication.religion.census.Religion;
import org.replication.religion.standin.InventedFiles;
import org.replication.religion.table.Rows;

class GapLadderTest {
    @TempDir
    static Path folder;

    static Teens teens;
    static Populations populations;

    @BeforeAll
    static void invent() throws IOException {
        teens = Teens.of(InventedFiles.censuses(folder, 40_000, "CMR", "NGA"));
        populations = Populations.read(new FolderContext(folder));
    }

    /** Expected values: the gaps planted in the stand-in. Muslims live in worse places, so the raw gap is too wide. */
    @Test
    void recoversThePlantedGapsWithinDistricts() {
        List<Teen> sample = teens.rows();
        Rows ladder = GapLadder.ladder(
                        Variant.MAIN,
                        sample,
                        teens.similarity(),
                        populations.weights(sample, Teen::iso),
                        List.of(Rung.COHORT, Rung.DISTRICT))
                .where("sample", "all");
        for (Religion religion : Religion.AGAINST_CHRISTIANS) {
            Rows gaps = ladder.where("spec", "4L").where("religion", religion.key());
            assertThat(gaps.where("direction", "up").number("b"))
                    .isCloseTo(-InventedFiles.UPWARD_GAPS.get(religion.index()), within(0.03));
            assertThat(gaps.where("direction", "down").number("b"))
                    .isCloseTo(InventedFiles.DOWNWARD_GAPS.get(religion.index()), within(0.03));
        }
        Rows muslims = ladder.where("religion", "muslim").where("direction", "up");
        assertThat(muslims.where("spec", "1").number("b"))
                .isLessThan(muslims.where("spec", "4L").number("b") - 0.01);
    }

    /** Expected values: replication-stats on the same rows, with every dummy written out. */
    @ParameterizedTest
    @CsvSource({"false, DISTRICT", "true, ECONOMIC_PEERS", "true, DISTRICT"})
    void agreesWithTheDenseEstimator(boolean byProvince, Rung rung) {
        Variant variant = byProvince ? Variant.country("CMR", true) : Variant.MAIN;
        List<Teen> all = teens.rows().stream()
                .filter(variant.holds())
                .filter(teen -> teen.oldAttainment() == 0)
                .toList();
        List<Teen> sample = IntStream.range(0, all.size())
                .filter(at -> at % 8 == 0)
                .mapToObj(all::get)
                .toList();
        ToDoubleFunction<String> weight = iso -> iso.equals("CMR") ? 0.3 : 1.7;
        Regression<Teen> dense = Regression.of(sample, teen -> teen.literate() ? 1 : 0)
                .on("muslim", teen -> teen.peers().religion() == Religion.MUSLIM ? 1 : 0)
                .on("traditional", teen -> teen.peers().religion() == Religion.TRADITIONAL ? 1 : 0)
                .on("peers", teen -> teen.peers().literateOld().value())
                .weighted(teen -> weight.applyAsDouble(teen.iso()))
                .absorbing(teen -> teen.peers().cohort())
                .absorbing(Teen::age)
                .clusteredBy(teen -> byProvince ? teen.province() : teen.peers().cohort());
        if (rung == Rung.DISTRICT) {
            dense.absorbing(Teen::neighbourhood);
        }
        for (Control control : Control.EACH) {
            if (control.isCount()) {
                dense.on(control.name(), teen -> teen.control(control));
            } else {
                sample.stream()
                        .map(teen -> teen.control(control))
                        .distinct()
                        .forEach(level ->
                                dense.on(control.name() + level, teen -> teen.control(control) == level ? 1 : 0));
            }
        }
        Coefficient expected = dense.lfe().orElseThrow().estimate("muslim");

        Coefficient found =
                LadderFit.of(variant, sample, weight, List.of(rung)).get(rung).get(0);

        assertThat(found.b()).isCloseTo(expected.b(), within(1e-8));
        assertThat(found.se()).isCloseTo(expected.se(), within(1e-8));
    }
}
