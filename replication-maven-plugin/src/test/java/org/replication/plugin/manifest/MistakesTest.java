package org.replication.plugin.manifest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replication.plugin.Replication;
import org.replication.plugin.support.Study;

/** Mistakes in a manifest are refused at validate, each with its line. */
class MistakesTest {
    private Study study;

    @BeforeEach
    void open(@TempDir Path folder) {
        study = new Study(folder).write("code/clean.sh", "").write("data/wages.csv", "x\n1\n");
    }

    @Test
    void allAreReportedTogetherWithTheNearestMatch() throws IOException {
        study.manifest("""
                format: 1
                params: {trim: 1}
                sources: {lfs: {title: Survey, license: MIT}}
                inputs:
                  wages: {file: "{data}/wages.csv", source: lsf}
                steps:
                  clean:
                    stage: preproces
                    run: [sh, code/clean.sh]
                    needs:
                      - cdoe/clean.sh
                      - "{data}/wage.csv"
                    params: [trin]
                    makes: [derived/panel.csv]
                  fit:
                    stage: analyze
                    run: [sh]
                    needs: [derived/pannel.csv]
                    maks: [x]
                claims:
                  a: {paper: 1, from: {file: derived/panel.cvs, column: x}}
                exhibit: {}
                """);
        assertThat(study.refusal())
                .startsWith("10 problems")
                .containsPattern("yaml:3: .*\"license\".*Did you mean \"licence\"")
                .containsPattern("yaml:5: .*Did you mean \"lfs\"")
                .containsPattern("yaml:8: .*Did you mean \"preprocess\"")
                .containsPattern("yaml:11: .*Did you mean \"code/clean.sh\"")
                .containsPattern("yaml:12: .*Did you mean \"\\{data}/wages.csv\"")
                .containsPattern("yaml:13: .*Did you mean \"trim\"")
                .containsPattern("yaml:18: .*Did you mean \"derived/panel.csv\"")
                .containsPattern("yaml:19: .*Did you mean \"makes\"")
                .containsPattern("yaml:21: .*Did you mean \"derived/panel.csv\"")
                .containsPattern("yaml:22: .*Did you mean \"exhibits\"");
        assertThat(study.out("summary.json")).contains("\"steps\": []", "Did you mean");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            a: {<<: *s, makes: [x]}, b: {<<: *s, makes: [./x]}                          | and so does step "a"
            a: {<<: *s, makes: [x/]}, b: {<<: *s, makes: [x/y]}                         | Only one step may make a file
            a: {<<: *s, foreach: {n: [1, 2]}, makes: [x]}                               | Put the foreach variable into the name
            a: {<<: *s, needs: [y], makes: [x]}, b: {<<: *s, needs: [x], makes: [y]}    | cycle, each needing what the next makes: a -> b -> a
            a: {<<: *s, needs: [x], makes: [x]}                                         | cannot change a file in place
            a: {<<: *s, makes: [data/wages.csv]}                                        | would overwrite the input "wages"
            a: {<<: *s, makes: ["{data}/*.csv"]}                                        | would overwrite the input "wages"
            a: {<<: *s, makes: [..]}                                                    | would replace the study's own files
            a: {<<: *s, makes: ["{out}/summary.json"]}                                  | keeps for its own files
            a: {<<: *s, needs: [y], makes: [x]}, b: {<<: *s, stage: exhibit, makes: [y]} | in the later stage exhibit
            a: {<<: *s, makes: [x], mem: 1g}                                            | Did you mean "memory"?
            a: {<<: *s, makes: ["{otu}/x"]}                                             | Did you mean "out"?
            a: {<<: *s, run: Rscript code/a.R, makes: [x]}                              | Write run: [Rscript, code/a.R]
            a: {<<: *s, run: [sh, code/claen.sh], makes: [x]}                           | Did you mean "code/clean.sh"?
            a: {<<: *s, run: [no-such-tool], makes: [x]}                                | It is not on the PATH
            a: {<<: *s, run: [code/clean.sh], makes: [x]}                               | chmod +x
            a: {<<: *s, memory: 4, makes: [x]}                                          | a size with its unit
            a: {<<: *s, timeout: soon, makes: [x]}                                      | a time such as 90s
            a: {<<: *s, class: A, makes: [x]}                                           | both "run" and "class"
            a: {<<: *s, makes: [x]}, a: {<<: *s, makes: [y]}                            | "a" is already given on line 3
            a: {<<: *s, makes: [{out}/x]}                                               | Put quotes around a path with a placeholder
            a: {<<: *s}                                                                 | has no "makes"
            a: [x]                                                                      | must be keys with values
            """)
    void isRefused(String steps, String message) {
        study.manifest("x-step: &s {stage: analyze, run: [sh]}\ninputs: {wages: {file: '{data}/wages.csv'}}\nsteps: {"
                + steps + "}");
        assertThat(study.refusal()).contains("replication.yaml:3: ", message);
    }

    @Test
    void newerFormatAsksForANewerPlugin() {
        assertThat(study.manifest("format: 2\nfuture: x").refusal())
                .startsWith("1 problem")
                .contains("Use a newer version of the plugin");
    }

    @Test
    void misnamedManifestIsPointedOut() {
        assertThat(study.write("replication.yml", "").refusal()).contains("Rename replication.yml");
    }

    @Test
    void mangledManifestNeverCrashes() {
        String good = """
                params: {n: 1}
                inputs: {w: {file: "{data}/wages.csv", columns: {x: {type: number, min: 0}}, standIn: [sh]}}
                steps:
                  a: {stage: analyze, foreach: {k: [1, 2]}, run: [sh, "{n}"], needs: ["{data}/*"], makes: ["{out}/{k}"], env: [A]}
                claims: {c: {paper: 1.0, from: {file: "{out}/1", row: {a: b}, column: x}}}
                exhibits: {T: {file: "{out}/2"}}
                """;
        Random random = new Random(5);
        int refused = 0;
        for (int i = 0; i < 150; i++) {
            StringBuilder text = new StringBuilder(good);
            int at = random.nextInt(good.length());
            text.replace(
                    at,
                    at + random.nextInt(6),
                    List.of("", "[", "{", "*", "\"", ": ", "/", "\n", "..").get(random.nextInt(9)));
            refused += study.manifest(text.toString())
                            .attempt(settings -> {}, Replication::checkInputs)
                            .failure()
                            .isEmpty()
                    ? 0
                    : 1;
        }
        assertThat(refused).isBetween(75, 149);
    }
}
