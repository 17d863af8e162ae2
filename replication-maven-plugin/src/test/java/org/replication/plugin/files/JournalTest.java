package org.replication.plugin.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** State that survives being cut off anywhere. */
class JournalTest {
    @TempDir
    private Path folder;

    @Test
    void keepsEveryWholeLineAndInventsNone() throws IOException {
        Path file = folder.resolve("journal");
        Random random = new Random(3);
        Map<String, List<String>> written = new LinkedHashMap<>();
        try (Journal journal = new Journal(file, true)) {
            for (int i = 0; i < 8; i++) {
                String awkward = random.ints(6, 0, 8)
                        .mapToObj(List.of("\t", "\n", "%", "09", "é", "\0", "\r", "")::get)
                        .collect(Collectors.joining());
                written.put(i + awkward, List.of(awkward, "", "x"));
                journal.put(i + awkward, written.get(i + awkward));
            }
        }
        byte[] whole = Files.readAllBytes(file);
        for (int length = 0; length <= whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            Files.write(file, cut);
            try (Journal journal = new Journal(file, true)) {
                long lines = new String(cut, StandardCharsets.ISO_8859_1)
                        .chars()
                        .filter(c -> c == '\n')
                        .count();
                assertThat(journal.keys())
                        .hasSize((int) Math.max(0, lines - 1))
                        .allMatch(key -> journal.get(key).equals(written.get(key)));
                journal.put("new", List.of("entry"));
            }
            Journal mended = new Journal(file, false);
            assertThat(mended.damaged()).isFalse();
            assertThat(mended.get("new")).containsExactly("entry");
        }
    }
}
