package org.replication.plugin.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Globs, held to the JDK's matcher. */
class GlobTest {
    private static final List<String> PARTS = List.of("a", "b", "ab", "a.csv", "b.csv");
    private static final List<String> WILD = List.of("a", "b", "*", "a*", "?", "*.csv", "a.csv");

    private static String join(Random random, List<String> parts) {
        return random.ints(1 + random.nextInt(3), 0, parts.size())
                .mapToObj(parts::get)
                .collect(Collectors.joining("/"));
    }

    @Test
    void coversWhatTheJdkMatchesAndWhatLiesInIt() {
        Random random = new Random(1);
        for (int i = 0; i < 3000; i++) {
            String glob = join(random, WILD);
            String name = join(random, PARTS);
            boolean expected = FileSystems.getDefault()
                    .getPathMatcher("glob:" + glob + "{,/**}")
                    .matches(Path.of(name));
            assertThat(new Glob(glob).covers(name)).as(glob + " on " + name).isEqualTo(expected);
        }
    }

    @Test
    void indexFindsWhatTryingAllFinds() {
        Random random = new Random(2);
        List<Glob> globs = IntStream.range(0, 100)
                .mapToObj(i -> new Glob(join(random, WILD)))
                .toList();
        GlobIndex<Glob> index = new GlobIndex<>();
        globs.forEach(glob -> index.add(glob, glob));
        for (Glob query : globs) {
            assertThat(index.overlapping(query))
                    .extracting(GlobIndex.Entry::value)
                    .as(query.text())
                    .containsExactlyInAnyOrderElementsOf(
                            globs.stream().filter(glob -> glob.overlaps(query)).toList());
            assertThat(index.covering(query.text()))
                    .extracting(GlobIndex.Entry::value)
                    .as(query.text())
                    .containsExactlyInAnyOrderElementsOf(globs.stream()
                            .filter(glob -> glob.covers(query.text()))
                            .toList());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "a/**/*.csv, a/x.csv, true",
        "a/**/*.csv, a/b/c/x.csv, true",
        "a/*.csv, a/b/x.csv, false",
        "**/*.R, {out}/x.R, false",
        "a(1)/*, a(1)/x, true"
    })
    void covers(String glob, String name, boolean expected) {
        assertThat(new Glob(glob).covers(name)).isEqualTo(expected);
    }
}
