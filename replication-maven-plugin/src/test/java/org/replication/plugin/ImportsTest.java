package org.replication.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Imports point one way, as docs/architecture.md says. Classes named in full are caught too. */
class ImportsTest {
    private static final Pattern OURS = Pattern.compile("\\borg\\.replication\\.(\\w+)");
    private static final Pattern MAVEN =
            Pattern.compile("\\borg\\.(?:apache\\.maven|eclipse\\.aether|codehaus\\.plexus)\\.");

    private static final Pattern STUDIES = Pattern.compile("(?i)anscombe|resilience|\\bdust\\b|mortality|religion");

    private static Map<Path, String> sources(String module) throws IOException {
        Map<Path, String> sources = new TreeMap<>();
        try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main"))) {
            for (Path file :
                    files.filter(file -> file.toString().endsWith(".java")).toList()) {
                sources.put(file, Files.readString(file));
            }
        }
        assertThat(sources).isNotEmpty();
        return sources;
    }

    @ParameterizedTest
    @CsvSource({
        "src/replication-api, api",
        "src/replication-testing, testing",
        "src/replication-formats, api formats",
        "src/replication-stats, api stats",
        "src/replication-exhibits, api exhibits",
        "replication-maven-plugin, api formats plugin",
        "replication-project/anscombe, api formats stats exhibits anscombe",
        "replication-project/resilience, api formats stats exhibits resilience",
        "replication-project/dust, api formats stats exhibits dust",
        "replication-project/child-mortality, api formats stats exhibits mortality",
        "replication-project/religion, api formats stats exhibits religion"
    })
    void moduleUsesOnlyWhatLiesBelowItAndOnlyMojosKnowMaven(String module, String allowed) throws IOException {
        sources(module).forEach((file, text) -> {
            assertThat(OURS.matcher(text).results().map(use -> use.group(1)))
                    .as(file.toString())
                    .isSubsetOf(allowed.split(" "));
            assertThat(MAVEN.matcher(text).find() && !file.getParent().endsWith("mojo"))
                    .as(file + " uses Maven")
                    .isFalse();
        });
    }

    @Test
    void apiNeedsOnlyTheJdk() throws IOException {
        sources("src/replication-api")
                .forEach((file, text) -> assertThat(text).doesNotContainPattern("(?m)^import (?!java\\.)"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "replication-maven-plugin",
                "src/replication-formats",
                "src/replication-stats",
                "src/replication-exhibits"
            })
    void holdsNoWordAboutAnyStudy(String module) throws IOException {
        sources(module)
                .forEach((file, text) -> assertThat(STUDIES.matcher(text).find())
                        .as(file + " names a study")
                        .isFalse());
    }
}
