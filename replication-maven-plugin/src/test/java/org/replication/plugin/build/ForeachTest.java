package org.replication.plugin.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.replication.plugin.support.Run;
import org.replication.plugin.support.Study;

/** Steps repeated over values and files, and what gathers them. */
class ForeachTest {
    private Study study;

    @BeforeEach
    void open(@TempDir Path folder) {
        study = new Study(folder);
    }

    @ParameterizedTest
    @CsvSource({"{out}/parts, false", "derived/parts, false", "derived/parts, true"})
    void vanishedItemIsNotGatheredEvenByAScriptThatListsTheFolder(String parts, boolean clean) throws IOException {
        study.write("data/s/a.txt", "a").write("data/s/b b.txt", "b").manifest("""
                inputs: {surveys: {file: "{data}/s/*.txt"}}
                steps:
                  all: {stage: analyze, run: [sh, -c, "cat PARTS/*.txt > all"], needs: ["PARTS/*.txt"], makes: [all]}
                  one:
                    stage: preprocess
                    foreach: "{data}/s/{survey}.txt"
                    run: [cp, "{data}/s/{survey}.txt", "PARTS/{survey}.txt"]
                    makes: ["PARTS/{survey}.txt"]
                """.replace("PARTS", parts));
        assertThat(study.build().ran()).containsExactly("one[a]", "one[b b]", "all");
        assertThat(study.write("data/s/c.txt", "c").build().ran()).containsExactly("one[c]", "all");
        study.delete("data/s/a.txt").delete(clean ? "target" : "nothing");

        Run run = study.build();

        assertThat(study.read("all")).isEqualTo("bc");
        assertThat(run.reason("all")).endsWith(clean ? "not run before" : "parts/a.txt was removed");
    }

    @Test
    void everyCombinationHasASeedOfItsOwnWhateverTheThreads() throws IOException {
        study.manifest("""
                steps:
                  draw:
                    stage: analyze
                    foreach: {land: [NO, SE], year: [01, 02]}
                    run: [sh, -c, "echo $REPLICATION_SEED {seed} > {out}/${REPLICATION_ITEM_LAND}{year}"]
                    makes: ["{out}/{land}{year}"]
                """);
        assertThat(study.build().ran()).containsExactly("draw[NO,01]", "draw[NO,02]", "draw[SE,01]", "draw[SE,02]");
        String seed = study.out("NO01");
        assertThat(seed).matches("(\\d+) \\1\n").isNotEqualTo(study.out("NO02"));
        assertThat(study.build(settings -> settings.threads(1).force("draw[NO,01]"))
                        .ran())
                .containsExactly("draw[NO,01]");
        assertThat(study.out("NO01")).isEqualTo(seed);
    }

    @Test
    void itemsMayComeFromAFolderThatAnotherStepFills() throws IOException {
        study.write("names", "a b").manifest("""
                steps:
                  split: {stage: analyze, run: [sh, -c, "for n in $(cat names); do echo $n > {out}/split/$n.txt; done"], needs: [names], makes: ["{out}/split/"]}
                  each: {stage: analyze, foreach: "{out}/split/{n}.txt", run: [cp, "{out}/split/{n}.txt", "{out}/each/{n}"], makes: ["{out}/each/{n}"]}
                  again: {stage: analyze, foreach: "{out}/each/{n}", run: [cp, "{out}/each/{n}", "{out}/again/{n}"], makes: ["{out}/again/{n}"]}
                  all: {stage: analyze, run: [sh, -c, "cat {out}/again/* > all"], needs: ["{out}/again"], makes: [all]}
                """);
        assertThat(study.build().ran()).containsExactly("split", "each[a]", "each[b]", "again[a]", "again[b]", "all");
        assertThat(study.build().ran()).isEmpty();
        assertThat(study.write("names", "b c").build().ran()).containsExactly("split", "each[c]", "again[c]", "all");
        assertThat(study.read("all")).isEqualTo("b\nc\n");
    }

    @Test
    void independentStepsRunSideBySide() {
        study.manifest("""
                steps:
                  meet:
                    stage: analyze
                    foreach: {who: [a, b]}
                    run: [sh, -c, "touch here-{who}; until [ -f here-a -a -f here-b ]; do sleep 0.01; done; touch {who}"]
                    timeout: 60s
                    makes: ["{who}"]
                """);
        assertThat(study.build().ran()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cpus: 2", "cpus: all", "cpus: 64", "memory: 3g"})
    void stepsThatDoNotFitTogetherTakeTurns(String limit) {
        study.manifest("""
                steps:
                  big:
                    stage: analyze
                    foreach: {n: [1, 2, 3]}
                    run: [sh, -c, "mkdir busy && sleep 0.03 && rmdir busy && touch {n}"]
                    makes: ["{n}"]
                    %s
                """.formatted(limit));
        assertThat(study.build(settings -> settings.memory("4g")).ran()).hasSize(3);
    }
}
