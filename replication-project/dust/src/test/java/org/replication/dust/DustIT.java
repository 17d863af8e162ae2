package org.replication.dust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.api.DataFile;
import org.replication.dust.data.Rows;
import org.replication.formats.Columns;
import org.replication.plugin.Replication;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.report.ExhibitResult;
import org.replication.plugin.report.Results;
import org.replication.plugin.setup.Settings;
import org.replication.plugin.setup.Transcript;
import org.replication.testing.Reference;
import org.replication.testing.TableMatch;

/** The whole study without Maven. The reference tables were computed in R, with the authors' statements and lfe. */
class DustIT {
    @TempDir
    Path data;

    @TempDir
    Path out;

    @Test
    void runsOnStandInsWithStoredAndWithNewDraws() {
        Results stored = verify(settings -> settings);

        assertThat(stored.claims()).hasSize(219).allMatch(claim -> claim.status() == Verdict.Status.NOT_CHECKED);
        assertThat(stored.claims())
                .filteredOn(claim -> claim.actual().isEmpty())
                .hasSize(2);
        assertThat(stored.exhibits()).allMatch(exhibit -> exhibit.status() == ExhibitResult.Status.SYNTHETIC);
        assertThat(result("fig2bc_summary").numbers("n")).containsOnly(1000);

        verify(settings -> settings.param("fresh_draws", "true").param("rounds", "40"));

        for (String name : List.of("fig2bc_summary", "fig4_bootstrap_summary", "fig5a_summary")) {
            assertThat(result(name).numbers("n")).containsOnly(40);
        }
        assertThat(result("fig2bc_actual").where("instrument", "dust").number("coefficient"))
                .isCloseTo(result("fig2a").where("spec", "fig2a_dust_full").number("estimate"), withinPercentage(1e-6));
        assertThat(result("fig2bc_summary").numbers("mean")).containsExactly(new double[4], within(0.05));
        Rows mortality = result("regressions").where("spec", "fig3a_ivrain_west");
        assertThat(result("fig4_bootstrap_summary").where("series", "beta_imr").number("mean"))
                .isCloseTo(mortality.number("coefficient"), within(mortality.number("se")));
    }

    @Test
    void matchesTheReferenceWithTheAuthorsFiles() throws IOException {
        Path real = Reference.file("data/dust");
        try (Stream<Path> files = Files.walk(real)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = data.resolve(real.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }

        Results results = verify(settings -> settings);

        assertThat(reproduced(results)).isEqualTo(46);
        assertThat(results.exhibits())
                .filteredOn(exhibit -> exhibit.status() == ExhibitResult.Status.BUILT
                        && exhibit.caveats().isEmpty())
                .extracting(exhibit -> exhibit.exhibit().id())
                .containsExactly(
                        "Figure 1e",
                        "Figure 2b-c",
                        "Figure 3b",
                        "Figure 4",
                        "Figure 5",
                        "Figure ED1",
                        "Figure ED2a",
                        "Figure ED2b",
                        "Figure ED3d",
                        "Departures elsewhere");
        checkRealTables();

        Files.copy(reference("synthetic/analysis_data.rds"), data.resolve("inputs/analysis_data.rds"));
        results = verify(settings -> settings);

        // It is not the authors' table, so nothing that rests on it may be checked or go unmarked.
        assertThat(reproduced(results)).isEqualTo(46);
        assertThat(results.claims()).noneMatch(claim -> claim.status() == Verdict.Status.DIFFERS);
        assertThat(results.exhibits())
                .filteredOn(exhibit -> exhibit.exhibit().id().equals("Figure 3a"))
                .singleElement()
                .matches(exhibit -> !exhibit.caveats().isEmpty());
        for (String name :
                "regressions coefficients fig2a fig3a ed4 ed5 fig1cd_bins fig1cd_lines fig1cd_rug fixed_draws"
                        .split(" ", -1)) {
            TableMatch.to(reference("synthetic/" + name + ".csv"))
                    .within(1e-6, 0)
                    .check(file(name));
        }
    }

    private void checkRealTables() throws IOException {
        for (String name : ("fig1e_bins fig1e_lines fig2bc_summary fig2bc_histograms fig3b fig4a_models fig4_summary"
                        + " fig4_bootstrap_summary fig5a_summary fig5a_histogram ed1a_counts ed1b_distance"
                        + " ed3_aeronet_site_years ed3_aeronet_sites")
                .split(" ", -1)) {
            match(name).check(file(name));
        }
        match("fig4_histograms").within(0, 0.015, "share_one_random_run").check(file("fig4_histograms"));
        match("fig4_cell_regression").within(1e-6, 0).check(file("fig4_cell_regression"));
        match("fig5b_ranges")
                .within(0.02, 0, "large_sample_low", "large_sample_high")
                .check(file("fig5b_ranges"));
        match("fig5a_large_sample")
                .within(0.005, 0, "quantile")
                .within(0.1, 0, "sd_between_runs_of_1000")
                .check(file("fig5a_large_sample"));
        match("ed2a_layers").within(1e-6, 0).check(file("ed2a_layers"));
        match("ed2b_correlations").within(0, 1e-4, "smoothed").check(file("ed2b_correlations"));
        // The reference has 100 random rounds and we have 1,000: the allowances are three of its standard errors.
        match("fig4_cell_bootstrap_rerun")
                .ignoring("replicates", "min", "max")
                .within(0, 0.009, "mean")
                .within(0, 0.006, "sd")
                .within(1e-6, 0, "sandwich_se")
                .check(file("fig4_cell_bootstrap_rerun"));
    }

    private Results verify(UnaryOperator<Settings> change) {
        return Replication.verify(
                change.apply(new Settings(Path.of("")).data(data).out(out)), new Transcript());
    }

    private static long reproduced(Results results) {
        return results.claims().stream()
                .filter(claim -> claim.status() == Verdict.Status.REPRODUCED)
                .count();
    }

    private static TableMatch match(String name) {
        return TableMatch.to(reference(name + ".csv")).within(1e-9, 0);
    }

    private static Path reference(String name) {
        return Reference.file("studies/dust/reference/" + name);
    }

    private Path file(String name) {
        return out.resolve("results/" + name + ".csv");
    }

    private Rows result(String name) {
        return Rows.read(DataFile.of(file(name)), Columns.all());
    }
}
