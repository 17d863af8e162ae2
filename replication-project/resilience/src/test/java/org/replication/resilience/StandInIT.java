package org.replication.resilience;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.replication.resilience.StudyCopy.ran;
import static org.replication.resilience.StudyCopy.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.report.ExhibitResult;
import org.replication.plugin.report.Results;
import org.replication.resilience.data.Row;
import org.replication.resilience.preprocess.FakeWorldBank;
import org.replication.resilience.preprocess.WorldBankData;
import org.replication.testing.Programs;

/** The study as it runs in a fresh clone, with no data. */
class StandInIT {
    private StudyCopy study;

    @BeforeEach
    void copy(@TempDir Path folder) throws IOException {
        study = StudyCopy.withoutData(folder);
    }

    @Test
    void makesEveryExhibitChecksNoClaimAndRerunsOnlyWhatChanges() throws Exception {
        Results first = study.verify();
        assertThat(first.claims()).isNotEmpty().allMatch(verdict -> verdict.status() == Verdict.Status.NOT_CHECKED);
        assertThat(first.exhibits())
                .hasSize(23)
                .allMatch(exhibit -> exhibit.status() == ExhibitResult.Status.SYNTHETIC);
        assertThat(ran(study.verify())).isEmpty();

        study.write("scenarios/my policy.yaml", "title: =R&D_100% <b>\nliquidity: {factor: 2, quintiles: [q1]}\n");
        assertThat(ran(study.verify())).containsExactlyInAnyOrder("solve[my policy]", "scenario-table");
        assertThat(study.out("tables/scenarios.html")).content().contains("=R&amp;D_100% &lt;b&gt;");

        study.edit("scenarios/insurance.yaml", "0\\.2", "0.3");
        assertThat(ran(study.verify()))
                .containsExactlyInAnyOrder(
                        "solve[insurance]", "compare-policies", "fig_5", "policy-tables", "scenario-table");

        study.write("scenarios/other.yml", "income: 2\n");
        assertThatThrownBy(study::verify).hasMessageContaining("scenarios/other.yml was not solved");
        Files.delete(study.folder().resolve("scenarios/other.yml"));
        study.verify();

        StringBuilder paper =
                new StringBuilder("\\documentclass{article}\\usepackage{booktabs,longtable}\\begin{document}");
        try (var tables = Files.newDirectoryStream(study.out("tables"), "*.tex")) {
            tables.forEach(table ->
                    paper.append("\\input{").append(table.getFileName()).append("}\\clearpage\n"));
        }
        Files.writeString(study.out("tables/paper.ltx"), paper + "\\end{document}");
        assertThat(Programs.run(
                        study.out("tables"), "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper.ltx"))
                .contains("Output written");
    }

    @Test
    void oneCountryAndOneHazardSkipOnlyTheCaseStudies() {
        Results results =
                study.verify(study.settings().param("countries", "PHL").param("hazards", "storm surge"));

        assertThat(results.exhibits())
                .filteredOn(exhibit -> exhibit.status() != ExhibitResult.Status.SYNTHETIC)
                .extracting(exhibit -> exhibit.exhibit().id())
                .containsExactly("Figure 1", "Supplementary Figure 2");
        assertThat(rows(study.out("details/baseline/households.csv")))
                .hasSize(5)
                .allMatch(row -> row.text("hazard").equals("Storm surge"));
    }

    @Test
    void aMistakeInAParameterOrAScenarioIsNamed() throws IOException {
        assertThatThrownBy(() -> study.analyze(study.settings().param("countries", "Haiti")))
                .hasMessageContaining("countries names HAITI, which is not in the study");
        assertThatThrownBy(() -> study.analyze(study.settings().param("hazards", "Drought")))
                .hasMessageContaining("The hazards are Earthquake, Flood");
        study.write("scenarios/mine.yaml", "\nincom: 1.1\n");
        assertThatThrownBy(() -> study.analyze(study.settings().param("countries", "KEN")))
                .hasMessageContaining("scenarios/mine.yaml:2: incom is not a setting. Did you mean income?");
    }

    @Test
    void resultsAreTheSameBytesWhetherRememberedOrSolvedOnAnyNumberOfThreads(@TempDir Path other) throws IOException {
        String countries = "KEN,ALB,JPN";
        study.analyze(study.settings().param("countries", countries));
        Path real = study.folder().resolve("data/processed/avg_prod_k.csv");
        StudyCopy.copy(study.out("stand-in/processed/avg_prod_k.csv"), real);
        study.edit("data/processed/avg_prod_k.csv", "KEN,[^,]*", "KEN,0.3");

        study.analyze(study.settings().param("countries", countries).threads(4));
        StudyCopy fresh = StudyCopy.withoutData(other);
        StudyCopy.copy(real, other.resolve("data/processed/avg_prod_k.csv"));
        fresh.analyze(fresh.settings().param("countries", countries).threads(1));

        assertThat(study.out("logs/solve[support].log")).content().contains("1 of 3 countries solved, 2 unchanged");
        for (String file :
                List.of("results/support.csv", "details/support/recovery.csv", "details/support/world.csv")) {
            assertThat(study.out(file)).hasSameBinaryContentAs(fresh.out(file));
        }
    }

    @Test
    void aRefreshFeedsTheModelAndIsNamedInTheClaims() throws IOException {
        study.analyze(study.settings().param("countries", "KEN"));
        Path stored = study.out("stand-in/raw/WB_socio_economic_data/API");
        // The manifest loses its addresses, so that allowing downloads can reach none but the test's own.
        StudyCopy.copy(study.out("stand-in"), study.folder().resolve("data"));
        study.write(
                "replication.yaml",
                Files.readString(study.folder().resolve("replication.yaml"))
                        .replaceAll("(?m)^ +(url|sha256): .*\n", ""));
        StudyCopy.copy(stored, study.folder().resolve("served"));

        try (FakeWorldBank bank = new FakeWorldBank(this::serve)) {
            study.edit("replication.yaml", "worldBankApi: .*", "worldBankApi: " + bank.address());
            study.edit("replication.yaml", "countries: \\[]", "countries: [KEN]");
            assertThat(study.folder().resolve("replication.yaml")).content().doesNotContain("https://");

            Results results = study.analyze(
                    study.settings().download(true).param("recompute", "true").param("refresh", "true"));

            assertThat(rows(study.out("results/baseline.csv")).get(0).number("pop"))
                    .isEqualTo(123);
            assertThat(results.claims())
                    .filteredOn(verdict -> !verdict.claim().id().startsWith("latest_gni"))
                    .allSatisfy(verdict -> assertThat(verdict.reason()).contains("newer than the paper's"));
        }
    }

    /** The stored series as a first page, and on a second a newer population for Kenya under a new name. */
    private FakeWorldBank.Reply serve(String series, int page) {
        List<Row> stored = rows(study.folder().resolve("served/" + series + ".csv"));
        String[] old = stored.stream()
                .map(row -> FakeWorldBank.row(
                        row.text("country"), "", "", "2023", row.text(series).isEmpty() ? "null" : row.text(series)))
                .toArray(String[]::new);
        String value = series.equals(WorldBankData.POPULATION) ? "123" : "null";
        return page == 1
                ? FakeWorldBank.page(1, 2, old.length + 1, old)
                : FakeWorldBank.page(
                        2, 2, old.length + 1, FakeWorldBank.row("Kenya, Rep.", "KE", "KEN", "2026", value));
    }
}
