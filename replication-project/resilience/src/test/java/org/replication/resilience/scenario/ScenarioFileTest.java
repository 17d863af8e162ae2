package org.replication.resilience.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.replication.api.DataFile;
import org.replication.api.StepException;
import org.replication.resilience.model.Lever;
import org.replication.resilience.model.Quintile;

class ScenarioFileTest {
    @Test
    void theBaselineSpellsOutTheDefaults() throws IOException {
        ScenarioFile baseline = ScenarioFile.read(DataFile.of(Path.of("scenarios/baseline.yaml")));
        ScenarioFile neutral = ScenarioFile.parse("mine.yaml", "income: 1\n");

        assertThat(baseline.scenario()).isEqualTo(neutral.scenario());
        assertThat(neutral.title()).isEqualTo("mine");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsWhatNotepadSaves(String encoding, @TempDir Path folder) throws IOException {
        String text = "\uFEFFtitle: Côte\r\nexposure:\r\n  factor: .9\r\n  quintiles: Q2, q1\r\n  form: Total\r\n";
        Path file = Files.writeString(folder.resolve("mine.yaml"), text, Charset.forName(encoding));

        ScenarioFile settings = ScenarioFile.read(DataFile.of(file));

        assertThat(settings.title()).isEqualTo("Côte");
        assertThat(settings.scenario().policy().exposure()).isEqualTo(new Lever(0.9, Quintile.ALL.subList(0, 2), true));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inequalty: 0.9                          | inequalty is not a setting. Did you mean inequality?
            rho: 0.05                               | Did you mean discount_rate_rho?
            inequality: 0,9                         | Write it with a decimal point
            income: 5%                              | no % sign
            income: {factor: 1,05}                  | income.05 is not a setting. Write numbers with a decimal point.
            income:                                 | income is empty, but must be a number above 0
            income: {quintiles: [q1]}               | income needs a factor
            income: {factor: 2, form: total}        | income.form is not a setting
            exposure: {factor: 1, quintiles: [q6]}  | exposure.quintiles is "[q6]", but must be all, or a list
            pds_variant: flat                       | must be one of no, unif_poor, proportional
            pds_variant: unif_poor                  | pays nothing by itself
            covered_loss_share: 0.4                 | has no effect by itself
            fa_threshold: 99                        | must be a number from 0 to 1
            resolution: 0.1                         | the data are by quintile
            max_recovery_rate: 0.01                 | the minimum must be below the maximum
            title: again                            | title is already set in line 1
            title2: a: b                            | quote a title that holds a colon
            """)
    void saysWhereAMistakeIsAndWhatToDo(String line, String advice) {
        assertThatThrownBy(() -> ScenarioFile.parse("mine.yaml", "title: Mine\n" + line + "\n"))
                .isInstanceOf(StepException.class)
                .hasMessageStartingWith("scenarios/mine.yaml:2: ")
                .hasMessageContaining(advice);
    }

    @Test
    void reportsAllMistakesInTheOrderOfTheirLines() {
        assertThatThrownBy(() -> ScenarioFile.parse("mine.yaml", "colour: red\nincome: -1\n"))
                .satisfies(e -> assertThat(e.getMessage().lines().map(line -> line.substring(0, 28)))
                        .isEqualTo(List.of("scenarios/mine.yaml:1: colou", "scenarios/mine.yaml:2: incom")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"income = 1.05\n", "", "# income: 1.05\n"})
    void refusesAFileWithoutSettings(String text) {
        assertThatThrownBy(() -> ScenarioFile.parse("mine.yaml", text))
                .hasMessageContaining("Write one setting a line");
    }
}
