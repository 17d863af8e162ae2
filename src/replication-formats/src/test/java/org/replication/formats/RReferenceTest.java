package org.replication.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.replication.testing.Reference;

/** Files written by R, against what R 4.2.2 reads from them. */
class RReferenceTest {
    @TestFactory
    Stream<DynamicTest> everyFileGivesItsObjects() throws IOException {
        Path folder = Reference.file("formats/r");
        List<CSVRecord> files = StataReferenceTest.records(folder.resolve("files.csv"));
        assertThat(files).hasSize(22);
        return files.stream()
                .map(file -> file.get("file"))
                .map(name -> DynamicTest.dynamicTest(name, () -> {
                    RObject content = RFiles.read(folder.resolve(name));
                    List<String> found = new ArrayList<>();
                    if (name.endsWith(".rds")) {
                        flatten(".", content, found);
                    } else {
                        content.names().forEach(object -> flatten(object, content.get(object), found));
                    }
                    assertThat(found)
                            .containsExactlyInAnyOrderElementsOf(
                                    StataReferenceTest.records(folder.resolve("expected/" + name + ".csv")).stream()
                                            .map(RReferenceTest::expected)
                                            .toList());
                }));
    }

    private static String expected(CSVRecord row) {
        String type = row.get("type").replaceFirst("closure|builtin|special", "function");
        String value = row.get("value");
        if (type.matches("function|environment|language|symbol|NULL")) {
            return row.get("path") + " " + type.toLowerCase(Locale.ROOT);
        }
        if (value.matches("(bytes|native):.*")) {
            value = new String(HexFormat.of().parseHex(value.substring(value.indexOf(':') + 1)), ISO_8859_1);
        } else if (type.matches("double|complex") && !value.isEmpty() && !value.contains("NA")) {
            value = Arrays.stream(value.replace("Inf", "Infinity").split(";"))
                    .map(part -> Double.toString(Double.parseDouble(part)))
                    .collect(Collectors.joining(";"));
        }
        return String.join(
                " ",
                row.get("path"),
                type,
                row.get("length"),
                row.get("index"),
                type.equals("complex") && value.contains("NA") ? "NA" : value);
    }

    private static void flatten(String path, RObject object, List<String> rows) {
        String start = path + " " + object.type().name().toLowerCase(Locale.ROOT);
        if (start.matches(".* (function|environment|language|symbol|null)")) {
            rows.add(start);
            return;
        }
        if (object.type() == RObject.Type.LIST || object.length() == 0) {
            rows.add(start + " " + object.length() + "  ");
        }
        for (int i = 0; i < object.length(); i++) {
            if (object.type() == RObject.Type.LIST) {
                flatten(path + "/" + (i + 1), object.get(i), rows);
            } else {
                rows.add(start + " " + object.length() + " " + (i + 1) + " " + value(object, i));
            }
        }
        object.attributes().forEach((name, value) -> {
            boolean compact = name.equals("row.names") && value.length() == 2 && value.isNa(0);
            flatten(
                    path + "@" + name,
                    compact
                            ? RObject.ofIntegers(IntStream.rangeClosed(1, Math.abs(value.integers()[1]))
                                    .toArray())
                            : value,
                    rows);
        });
    }

    private static String value(RObject vector, int i) {
        if (vector.isNa(i)) {
            return "NA";
        }
        return switch (vector.type()) {
            case LOGICAL -> vector.integers()[i] != 0 ? "TRUE" : "FALSE";
            case CHARACTER -> vector.strings().get(i);
            case DOUBLE -> Double.toString(vector.doubles()[i]);
            case COMPLEX -> vector.doubles()[2 * i] + ";" + vector.doubles()[2 * i + 1];
            default -> Integer.toString(vector.integers()[i]);
        };
    }
}
