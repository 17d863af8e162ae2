package org.replication.plugin.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LargeCheckIT {
    private static final int HEAP_MB = 16;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"large.csv", "large.dta"})
    void aFileTenTimesTheHeapIsCheckedToItsLastRow(String file) throws Exception {
        LargeCheck check = LargeCheck.write(folder, file, 10L * HEAP_MB << 20);
        assertThat(Files.size(folder.resolve(file))).isGreaterThan(10L * HEAP_MB << 20);
        assertThat(check.validate("", "-Xmx" + HEAP_MB + "m")).contains("1 problem", check.lastFinding());
        assertThat(check.validate("key: [id]", "-Xmx" + HEAP_MB + "m"))
                .contains("MAVEN_OPTS=-Xmx")
                .doesNotContain("\tat ");
    }

    @Test
    void aSecondCheckLoadsNoReaderOfTables() throws Exception {
        LargeCheck check = LargeCheck.write(folder, "small.csv", 1000);
        assertThat(check.validate("", "-verbose:class"))
                .contains("org.replication.formats.TableReader ")
                .doesNotContain("tech.tablesaw");
        assertThat(check.validate("", "-verbose:class"))
                .contains(check.lastFinding())
                .doesNotContain(
                        "org.replication.formats.TableReader ",
                        "tech.tablesaw",
                        "org.apache.commons.csv",
                        "HttpURLConnection");
    }
}
