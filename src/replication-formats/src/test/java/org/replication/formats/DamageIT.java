package org.replication.formats;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.replication.api.DataFile;
import org.replication.testing.Reference;

/** {@link DamageTest} at length, and on other people's files. */
@Timeout(600)
class DamageIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"a.csv", "a.dta", "a.dta.gz", "a.rds", "a.xlsx", "cdf1.nc", "cdf5.nc", "hdf5.nc"})
    void ourFiles(String name) throws IOException {
        DamageTest.mutate(folder.resolve(name), DamageTest.sound(folder, name), Integer.getInteger("rounds", 400));
    }

    @ParameterizedTest
    @ValueSource(strings = {"stata", "r"})
    void referenceFiles(String kind) throws IOException {
        Path from = Reference.file("formats/" + kind);
        for (CSVRecord file : StataReferenceTest.records(from.resolve("files.csv"))) {
            try (InputStream in = Origin.of(from.resolve(file.get("file")), ReadOptions.of(DataFile.of(from)))
                    .open()) {
                DamageTest.mutate(
                        folder.resolve(file.get("file")), in.readAllBytes(), Integer.getInteger("rounds", 400) / 8);
            }
        }
    }

    @Test
    void anEndlessLineOrCellStopsAtTheLimit() {
        assertThatThrownBy(() -> Tables.read(Samples.file(folder, "a.csv", "a\n" + "x".repeat(17 << 20))))
                .hasMessageContaining("line 2 is longer than 16 MB");
        assertThatThrownBy(() -> Tables.read(
                        Samples.file(folder, "a.csv", "a\n\"" + ("x".repeat(1023) + "\n").repeat(17 << 10))))
                .hasMessageContaining("line 2: a quotation mark");
    }
}
