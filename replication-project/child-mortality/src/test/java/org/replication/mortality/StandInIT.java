package org.replication.mortality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.api.FolderContext;
import org.replication.formats.Tables;
import org.replication.mortality.standin.Population;
import org.replication.mortality.standin.StandInSurveys;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.report.ExhibitResult;

/** The study as someone without the surveys meets it, and then as their files arrive. */
class StandInIT {
    private static final String KENYA = "rawdhs/kenya/KEIR71FL.DTA";

    @Test
    void recoversThePlantedOddsRatioAndMarksEveryExhibit(@TempDir Path folder) throws IOException {
        var study = new StudyCopy(folder).param("standInWomen", "2000");

        var results = study.verify();

        var table2 = study.results("table2");
        int row = table2.rows() - 2;
        double error = table2.values("se")[row];
        assertThat(error).isLessThan(0.02);
        assertThat(table2.values("coef")[row]).isCloseTo(Math.log(Population.PLANTED_ODDS_RATIO), within(3 * error));
        assertThat(StudyCopy.claims(results, Verdict.Status.NOT_CHECKED)).hasSize(16);
        assertThat(StudyCopy.exhibits(results, ExhibitResult.Status.SKIPPED)).isEmpty();
        assertThat(StudyCopy.exhibits(results, ExhibitResult.Status.BUILT)).containsOnlyKeys("Table A.1", "Figure A.8");

        assertThat(distinctEstimatesInFigureA5(study))
                .as("one of 24 repeats another")
                .isEqualTo(23);
        study.param("corrections", "poisson-panel").verify();
        assertThat(distinctEstimatesInFigureA5(study)).isEqualTo(24);
    }

    private static int distinctEstimatesInFigureA5(StudyCopy study) {
        return Sample.of(Tables.read(study.out("figures/surveyXagegroup.csv")))
                .where("low", Sample::present)
                .distinct("value");
    }

    @Test
    void cleansOnlyTheSurveyThatArrivesOrChanges(@TempDir Path folder, @TempDir Path invented) throws IOException {
        Files.copy(Path.of("surveys.csv"), invented.resolve("surveys.csv"));
        new StandInSurveys()
                .run(new FolderContext(invented)
                        .withParam("standInSurveys", "KEN2014,KEN2003,MLI2006,NGA2013")
                        .withParam("standInWomen", "400"));
        var study = new StudyCopy(folder).param("draws", "1");
        Files.copy(invented.resolve(KENYA), study.data(KENYA));
        Files.copy(invented.resolve("rawdhs/mali/MLIR52FL.DTA"), study.data("rawdhs/mali/MLIR52FL.DTA"));
        study.verify();

        Files.copy(invented.resolve("rawdhs/nigeria/NGIR6AFL.DTA"), study.data("rawdhs/nigeria/ngir6bfl.dta"));
        var added = study.verify();
        assertThat(StudyCopy.ran(added))
                .filteredOn(id -> id.startsWith("clean"))
                .containsExactly("clean[NGA2013]");
        assertThat(StudyCopy.claims(added, Verdict.Status.NOT_CHECKED))
                .hasSize(16)
                .anyMatch(claim -> claim.reason().contains("3 of 119 surveys"));
        assertThat(StudyCopy.exhibits(added, ExhibitResult.Status.SYNTHETIC)).isEmpty();
        assertThat(StudyCopy.exhibits(added, ExhibitResult.Status.SKIPPED)).containsKey("Table 4");

        Files.copy(
                invented.resolve("rawdhs/kenya/KEIR41FL.DTA"), study.data(KENYA), StandardCopyOption.REPLACE_EXISTING);
        assertThat(StudyCopy.ran(study.verify()))
                .filteredOn(id -> id.startsWith("clean"))
                .containsExactly("clean[KEN2014]");

        Tables.write(study.data(KENYA), Tables.read(study.data(KENYA)).removeColumns("mm4_01"));
        assertThatThrownBy(study::verify).hasMessageContainingAll("KEIR71FL.DTA", "mm4_01");
    }
}
