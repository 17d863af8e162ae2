package org.replication.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.testing.Programs;

/** Memory, classes and console output, each seen in a JVM of its own. */
class FootprintIT {
    @TempDir
    Path folder;

    private String run(String mode, Path file, String option) throws Exception {
        return Programs.run(folder, FormatsBenchmark.java(mode, file, option).toArray(new String[0]));
    }

    @Test
    void aFileTenTimesTheHeapIsScanned() throws Exception {
        Path dta = folder.resolve("a.dta");
        FormatsBenchmark.generate(dta, 1_950_000);
        Path csv = Files.writeString(folder.resolve("a.csv"), "long0,x,note\n");
        for (int part = 0; part < 60; part++) {
            Files.writeString(
                    csv, ("2,0.5," + "n".repeat(100) + part + "\n").repeat(20_000), StandardOpenOption.APPEND);
        }
        assertThat(Math.min(Files.size(dta), Files.size(csv))).isGreaterThan(120 << 20);
        assertThat(run("scan", dta, "-Xmx12m")).contains(" 1950000 ");
        assertThat(run("scan", csv, "-Xmx12m")).contains(" 1200000 2400000.0");
    }

    @Test
    void scanningLoadsNoTablesawAndReadingPrintsNothing() throws Exception {
        Path csv = Files.writeString(folder.resolve("a.csv"), "long0,x\n2,\"a \"\"b\"\"\"\n");
        assertThat(run("scan", csv, "-verbose:class")).contains("TableReader").doesNotContain("tech.tablesaw");
        assertThat(run("table", csv, "-Xmx64m")).hasLineCount(1);
    }
}
