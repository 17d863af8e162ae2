package org.replication.plugin.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.replication.plugin.setup.Settings;
import org.replication.plugin.support.Run;
import org.replication.plugin.support.Study;

/** Results restored by content. */
class CacheTest {
    private static final String MANIFEST = """
            steps:
              first: {stage: preprocess, run: [sh, -c, "cp raw {out}/parts/a; chmod +x {out}/parts/a"], needs: [raw], makes: ["{out}/parts/"]}
              second: {stage: analyze, run: [cp, "{out}/parts/a", b], needs: ["{out}/parts/a"], makes: [b]}
            """;

    @TempDir
    private Path folder;

    private Study study;
    private Consumer<Settings> cached;

    @BeforeEach
    void fill() {
        cached = settings -> settings.cache(folder.resolve("cache"));
        study = new Study(folder.resolve("one")).manifest(MANIFEST).write("raw", "1");
        study.build(cached);
    }

    @Test
    void cleanRecomputesUnlessThereIsACache() {
        assertThat(study.delete("target").build(cached).with("restored")).containsExactly("first", "second");
        assertThat(study.path("target/replication/parts/a")).isExecutable();
        assertThat(study.build(cached).with("up-to-date")).hasSize(2);
        assertThat(study.delete("target").build().ran()).hasSize(2);
    }

    @Test
    void anotherCheckoutRestoresOnlyWhatMatches() throws IOException {
        Study other = new Study(folder.resolve("two")).manifest(MANIFEST).write("raw", "2");
        assertThat(other.build(cached).ran()).hasSize(2);
        assertThat(other.write("raw", "1").build(cached).with("restored")).hasSize(2);
        assertThat(other.read("b")).isEqualTo("1");
        assertThat(other.build(cached.andThen(settings -> settings.force("first")))
                        .ran())
                .containsExactly("first");
    }

    @ParameterizedTest
    @ValueSource(strings = {"files", "steps-1"})
    void damagedEntryIsRebuiltAndMended(String part) throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve("cache").resolve(part))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.writeString(file, "9");
            }
        }
        Run run = study.delete("target").build(cached);
        assertThat(run.ran()).contains("first");
        assertThat(run.log()).contains("The cache's entry for first is damaged");
        assertThat(study.read("b")).isEqualTo("1");
        assertThat(study.delete("target").build(cached).with("restored")).hasSize(2);
    }

    @Test
    void cacheThatCannotBeWrittenOnlyWarns() {
        study.write("raw", "3").write("file", "");
        assertThat(study.build(settings -> settings.cache(study.path("file"))).log())
                .contains("cannot be written");
    }
}
