package org.replication.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.replication.api.DataFile;

/** A damaged file gives a table or a message: no other exception, no hang, no exhausted heap. */
class DamageTest {
    @TempDir
    Path folder;

    /** An R file is unpacked, so that damage gets past the checksum to the reader. */
    static byte[] sound(Path folder, String name) throws IOException {
        if (name.endsWith(".nc")) {
            return Samples.resource("/netcdf/" + name);
        }
        Path file = folder.resolve(name);
        Tables.write(file, Samples.table(1, 12));
        try (InputStream in = Files.newInputStream(file)) {
            return (name.endsWith(".rds") ? new GZIPInputStream(in) : in).readAllBytes();
        }
    }

    static void mutate(Path file, byte[] sound, int rounds) throws IOException {
        Random random = new Random(sound.length);
        int[] extremes = {0, 0x7F, 0x80, 0xFF, '"', '\n'};
        for (int round = 0; round < rounds; round++) {
            byte[] bytes = sound.clone();
            for (int hits = 1 + random.nextInt(3); hits > 0; hits--) {
                int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 400));
                bytes[at] =
                        (byte) (random.nextBoolean() ? random.nextInt() : extremes[random.nextInt(extremes.length)]);
            }
            DataFile damaged = DataFile.of(Files.write(file, bytes));
            try (TableReader reader = TableReader.open(damaged, Columns.all())) {
                reader.header();
                Tables.of(reader.next());
                reader.next().columns().forEach(Values::texts);
            } catch (FormatException e) {
                assertThat(e).as("round %d", round).hasMessageContaining(file.toString());
                assertThat(e.getMessage()).as("round %d", round).doesNotContain("Exception");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.csv", "a.csv.gz", "a.dta", "a.rds", "cdf1.nc"})
    void changedBytesAreSurvived(String name) throws IOException {
        mutate(folder.resolve(name), sound(folder, name), 60);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.csv.gz", "a.dta", "a.dta.gz", "a.rds", "a.xlsx", "cdf1.nc", "hdf5.nc"})
    void aFileCutAnywhereIsRefused(String name) throws IOException {
        byte[] sound = sound(folder, name);
        for (int length = sound.length - 4; length >= 0; length -= 1 + sound.length / 25) {
            DataFile cut = Samples.file(folder, name, Arrays.copyOf(sound, length));
            assertThatThrownBy(() -> Tables.read(cut), "%d bytes", length)
                    .isInstanceOf(FormatException.class)
                    .hasMessageContaining(name);
        }
    }

    private DataFile rds(boolean packed, int... words) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(14 + 4 * words.length).put("X\n".getBytes(UTF_8));
        bytes.asIntBuffer().put(new int[] {2, 0, 0}).put(words);
        return Samples.file(folder, "a.rds", packed ? Samples.gzip(bytes.array()) : bytes.array());
    }

    @Test
    void declaredLengthsAreNotBelieved() {
        assertThatThrownBy(() -> RFiles.read(rds(false, RCodes.DOUBLE, 1_000_000_000)))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> RFiles.read(rds(true, RCodes.DOUBLE, 1_000_000_000)))
                .hasMessageContaining("damaged");
    }

    @Test
    void nestingIsLimited() throws IOException {
        int[] lists = IntStream.range(0, 20_000)
                .map(i -> i % 2 == 0 ? RCodes.LIST : 1)
                .toArray();
        assertThatThrownBy(() -> RFiles.read(rds(true, lists))).hasMessageContaining("nested more than 500 deep");
        byte[] wrapped = Samples.gzip(Samples.gzip(Samples.gzip(Samples.gzip("a\n1\n".getBytes(UTF_8)))));
        assertThatThrownBy(() -> Tables.read(Samples.file(folder, "a.csv.gz", wrapped)))
                .hasMessageContaining("three times");
    }

    @Test
    void aZipEntrysChecksumIsChecked() throws IOException {
        byte[] zip = Samples.zip(Map.of("a.csv", "a\n1\n".getBytes(UTF_8)));
        zip[new String(zip, ISO_8859_1).indexOf("PK\1\2") + 16]++;
        assertThatThrownBy(() -> Tables.read(Samples.file(folder, "a.zip", zip)))
                .hasMessageContaining("checksum");
    }
}
