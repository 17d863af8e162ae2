package org.replication.plugin.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replication.plugin.support.Study;
import org.replication.testing.Programs;

/** Outputs that would take a person's files away are refused before anything runs. */
class OutputChecksTest {
    private Study study;

    @BeforeEach
    void open(@TempDir Path folder) {
        study = new Study(folder);
    }

    private Study making(String output) {
        return study.manifest(
                        "inputs: {w: {file: data/w.csv}}\nsteps: {a: {stage: analyze, run: [touch, paper/t1.tex], makes: ['"
                                + output + "']}}")
                .write("data/w.csv", "x");
    }

    @ParameterizedTest
    @CsvSource({"paper/, paper/make.sh, true", "paper/*.tex, paper/main.tex, \\documentclass{article}"})
    void folderOrGlobThatHoldsASource(String output, String file, String text) {
        assertThat(making(output).write(file, text).refusal()).contains("which takes in " + file);
    }

    @Test
    void folderKeepsItsReadme() throws IOException {
        making("paper/").write("paper/README.md", "notes").build();
        assertThat(study.read("paper/README.md")).isEqualTo("notes");
        assertThat(study.build().ran()).isEmpty();
    }

    @Test
    void inputReachedThroughALink() throws IOException {
        Programs.require("ln");
        Files.createSymbolicLink(making("out/w.csv").path("out"), Path.of("data"));
        assertThat(study.refusal()).contains("would overwrite the input \"w\"");
    }
}
