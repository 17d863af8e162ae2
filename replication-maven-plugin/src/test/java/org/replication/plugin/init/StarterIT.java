package org.replication.plugin.init;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.replication.plugin.setup.Settings;
import org.replication.plugin.setup.Transcript;
import org.replication.plugin.support.Study;
import org.replication.testing.Programs;

/** The starter study in each of its languages. Its claims are Anscombe's (1973). */
class StarterIT {
    @ParameterizedTest
    @ValueSource(strings = {"Rscript", "python3", "java"})
    void reproducesItsClaims(String program, @TempDir Path folder) throws IOException {
        Path only = Files.createDirectory(folder.resolve("bin"));
        Files.createSymbolicLink(only.resolve(program), Programs.require(program));
        Study study = new Study(folder.resolve("study"));
        new Init(new Settings(study.path("")).environment(Map.of("PATH", only.toString())), new Transcript()).run();

        assertThat(study.read("replication.yaml")).contains("run: [" + program);
        assertThat(study.build().log())
                .contains("2 reproduced, 0 differ, 0 not checked")
                .doesNotContain("WARNING");
    }
}
