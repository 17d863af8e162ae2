package org.replication.mortality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.formats.Tables;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.report.ExhibitResult;
import org.replication.testing.Reference;
import org.replication.testing.TableMatch;

/** The whole study against an independent implementation in R, whose tables are in the reference folder. */
class ReferenceIT {
    private static final String MODEL = "rawdhs/model/ZZIR62FL.DTA.gz";
    private static final List<String> COUNTRIES = List.of("Kenya", "Mali", "Nepal", "Peru", "Senegal", "Sierra Leone");

    @Test
    void modelDatasetRunsOnceItIsInPlace(@TempDir Path folder) throws IOException {
        var study = new StudyCopy(folder);
        place(study, MODEL);
        placeAggregates(study);

        var results = study.verify();

        matchAll("model", study);
        match("aggregates_panel.csv", study);
        match("figure_a8.csv", study);
        simulationAgrees(study);
        assertThat(StudyCopy.claims(results, Verdict.Status.REPRODUCED)).hasSize(8);
        assertThat(StudyCopy.claims(results, Verdict.Status.NOT_CHECKED)).hasSize(16);
        var skipped = StudyCopy.exhibits(results, ExhibitResult.Status.SKIPPED);
        assertThat(skipped)
                .containsOnlyKeys("Table 3B", "Table 4", "Figure A.1", "Figure A.9", "Figure A.10", "Figure A.11");
        assertThat(skipped.get("Table 3B")).contains("v104");
        assertThat(skipped.get("Figure A.1")).contains("at least two countries");
        assertThat(Files.readString(study.out("tables/sumstat.html"))).contains("NOT THE PAPER", "no real population");
    }

    @Test
    void splitIntoTwelveSurveys(@TempDir Path folder) throws IOException {
        var study = new StudyCopy(folder).param("draws", "1");
        placeAggregates(study);
        // Beside other surveys, the model dataset must count for nothing.
        place(study, MODEL);
        var model = Sample.of(Tables.read(Reference.file("data/child-mortality/" + MODEL)));
        for (int part = 0; part < 12; part++) {
            int rest = part;
            Tables.write(
                    study.data("rawdhs/split/part" + part + ".dta"),
                    model.where("v001", v -> v % 12 == rest).table());
            study.addRow("PART" + part + "," + COUNTRIES.get(part % 6) + ",2015,2015,split,part" + part
                    + ".dta,standard,ir,yes,no,,,,,,,,,");
        }

        var results = study.verify();

        assertThat(StudyCopy.exhibits(results, ExhibitResult.Status.SKIPPED)).containsOnlyKeys("Table 3B");
        matchAll("split", study);
    }

    /** Two runs of 50 draws differ by a fifth of the standard deviation across draws; this allows four times that. */
    private static void simulationAgrees(StudyCopy study) throws IOException {
        Path file = reference("model/figure_a6.csv");
        TableMatch.to(file).ignoring("mean_exp_coef", "sd_across_draws").check(study.out("results/figure_a6.csv"));
        var expected = Sample.of(Tables.read(file));
        var ours = study.results("figure_a6");
        for (int row = 0; row < expected.rows(); row++) {
            double sd = expected.values("sd_across_draws")[row];
            assertThat(ours.values("mean_exp_coef")[row])
                    .isCloseTo(expected.values("mean_exp_coef")[row], within(0.8 * sd));
            assertThat(ours.values("sd_across_draws")[row]).isBetween(sd / 2, sd * 2);
        }
    }

    private static void matchAll(String folder, StudyCopy study) throws IOException {
        try (var files = Files.list(reference(folder))) {
            for (Path file :
                    files.filter(file -> !file.endsWith("figure_a6.csv")).toList()) {
                match(folder + "/" + file.getFileName(), study);
            }
        }
    }

    private static void match(String name, StudyCopy study) throws IOException {
        var match = TableMatch.to(reference(name))
                .within(0, 0, "value", "n", "k", "clusters", "row_n", "n_nosib", "n_anysib");
        if (name.startsWith("aggregates")) {
            match.key("country", "period");
        }
        match.within(1e-6, 1e-8).check(study.out("results/" + Path.of(name).getFileName()));
    }

    private static Path reference(String name) {
        return Reference.file("studies/child-mortality/reference/" + name);
    }

    private static void placeAggregates(StudyCopy study) throws IOException {
        place(study, "aggregates/WPP2019_Period_Indicators_Medium.csv");
        place(study, "aggregates/pwt91.dta");
        place(study, "aggregates/ucdp_prio/ucdp-prio-acd-201.dta");
    }

    private static void place(StudyCopy study, String name) throws IOException {
        Files.copy(Reference.file("data/child-mortality/" + name), study.data(name));
    }
}
