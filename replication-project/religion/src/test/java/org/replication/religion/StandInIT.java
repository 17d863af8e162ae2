package org.replication.religion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.api.DataFile;
import org.replication.formats.Tables;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.report.ExhibitResult;
import org.replication.religion.standin.InventedFiles;
import org.replication.religion.table.Results;
import org.replication.religion.table.Rows;

/** The study as a fresh clone runs it, and as someone with IPUMS extracts but without the authors' archive does. */
class StandInIT {
    @TempDir
    Path folder;

    private static List<String> exhibits(org.replication.plugin.report.Results results, ExhibitResult.Status status) {
        return results.exhibits().stream()
                .filter(one -> one.status() == status)
                .map(one -> one.exhibit().id())
                .toList();
    }

    @Test
    void makesEveryExhibitThatCanBeMadeAndClaimsNothing() {
        var results = Builds.verify(Builds.settings(folder).param("resamples", "50"));

        assertThat(results.claims()).hasSize(3060).allMatch(verdict -> verdict.status() == Verdict.Status.NOT_CHECKED);
        assertThat(exhibits(results, ExhibitResult.Status.SYNTHETIC))
                .hasSize(50)
                .doesNotContain("E30");
        assertThat(folder.resolve("out/results/gap_ladder.csv")).content().contains("SYNTHETIC DATA");
    }

    @Test
    void givesTheCountryLevelResultsWithoutGeography() throws IOException {
        var results =
                Builds.verify(Builds.onReference(folder, name -> name.contains("BEN") && !name.startsWith("geo")));

        assertThat(exhibits(results, ExhibitResult.Status.BUILT))
                .contains("E3", "E8", "E9", "E17", "E31", "E43", "E51");
        assertThat(exhibits(results, ExhibitResult.Status.SKIPPED)).contains("E7", "E20", "E24", "E36", "E41");
        assertThat(results.steps().stream().filter(step -> step.task().id().equals("exposure")))
                .singleElement()
                .matches(step -> step.reason().contains("needs the geography files"));
        assertThat(Builds.result(folder, "gap_ladder").distinct("spec")).containsExactly("0", "1", "2", "3");
        Rows expected =
                Results.read(DataFile.of(ReferenceIT.expected("table_e17"))).where("iso", "BEN");
        assertThat(Builds.result(folder, "table_e17").number("up_muslim"))
                .isCloseTo(expected.number("up_muslim"), within(1e-9));
    }

    @Test
    void namesTheVariablesThatWereNotTicked() {
        InventedFiles.write(Path.of("extracts.csv"), folder.resolve("data"), "CMR", 300, false);
        Path file = folder.resolve("data/raw/other/CMR_other.dta");
        Tables.write(file, Tables.read(file).removeColumns("religiond", "indgen"));

        assertThatThrownBy(() -> Builds.verify(Builds.settings(folder)))
                .hasMessageContainingAll("CMR_other.dta", "religiond", "indgen");
    }
}
