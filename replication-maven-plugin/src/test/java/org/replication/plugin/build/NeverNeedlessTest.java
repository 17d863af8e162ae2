package org.replication.plugin.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.plugin.support.Run;
import org.replication.plugin.support.Study;
import org.replication.testing.Programs;

/** What docs/reruns.md says reruns nothing. */
class NeverNeedlessTest {
    private static final String MANIFEST = """
            params: {unused: 1}
            inputs:
              raw: {file: "{data}/raw"}
            steps:
              first:
                stage: preprocess
                run: [sh, -c, "head -n 1 {data}/raw/a.csv > head.csv"]
                needs: ["{data}/raw", code]
                makes: [head.csv]
              second:
                stage: analyze
                run: [cp, head.csv, "{out}/copy.csv"]
                makes: ["{out}/copy.csv"]
            """;

    @TempDir
    private Path folder;

    private Study study;

    @BeforeEach
    void buildOnce() {
        study = new Study(folder.resolve("a"))
                .manifest(MANIFEST)
                .write("data/raw/a.csv", "x\n1\n")
                .write("code/a.py", "");
        assertThat(study.build().ran()).containsExactly("first", "second");
    }

    @Test
    void touch() throws Exception {
        Programs.run(study.path(""), "touch", "data/raw/a.csv", "head.csv", "code/a.py", "replication.yaml");
        Run run = study.build();
        assertThat(run.with("up-to-date")).containsExactly("first", "second");
        assertThat(run.log()).contains("1 step up to date");
    }

    @Test
    void copiedOrMoved() throws Exception {
        Programs.run(folder, "cp", "-R", "a", "l'été copy");
        assertThat(new Study(folder.resolve("l'été copy")).build().ran()).isEmpty();
        Files.move(folder.resolve("a"), folder.resolve("b"));
        Files.move(folder.resolve("b/data"), folder.resolve("elsewhere"));
        assertThat(new Study(folder.resolve("b"))
                        .build(settings -> settings.data(folder.resolve("elsewhere")))
                        .ran())
                .isEmpty();
    }

    @Test
    void proseClaimsExhibitsAndLimits() {
        study.manifest("# A comment\npaper: {title: New}\n"
                + MANIFEST.replace("unused: 1", "unused: 2")
                        .replace("stage: analyze", "stage: analyze\n    about: Copies.\n    timeout: 1h")
                + """
                claims:
                  name: {paper: x, from: {file: "{out}/copy.csv", pattern: "(x)"}}
                exhibits:
                  Table 1: {file: "{out}/copy.csv"}
                """);
        assertThat(study.build(Study.variable("UNDECLARED", "1")).ran()).isEmpty();
    }

    @Test
    void litter() {
        study.write("data/raw/.DS_Store", "x")
                .write("code/__pycache__/a.cpython-311.pyc", "x")
                .write("code/a.py~", "x")
                .write("data/raw/._a.csv", "x");
        assertThat(study.build().ran()).isEmpty();
    }

    @Test
    void upstreamOutputThatCameOutTheSame() {
        assertThat(study.write("data/raw/a.csv", "x\n2\n").build().ran()).containsExactly("first");
    }

    @Test
    void upstreamOutputThatDiffersOnlyInItsTimeStamp() throws IOException {
        study.manifest(MANIFEST.replace("head -n 1 {data}/raw/a.csv >", "cp {data}/raw/a.csv"));
        study.write("data/raw/a.csv", "%PDF-1.4 /CreationDate (D:20260101120000) body")
                .build();
        assertThat(study.edit("data/raw/a.csv", "20260101", "20270202").build().ran())
                .isEmpty();
        assertThat(study.build(settings -> settings.force("first")).ran()).containsExactly("first");
        assertThat(study.edit("data/raw/a.csv", "body", "BODY").build().ran()).containsExactly("first", "second");
    }
}
