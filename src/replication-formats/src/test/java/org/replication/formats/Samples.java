package org.replication.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.replication.api.DataFile;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Small files and seeded tables for the tests. */
final class Samples {
    private static final String[] TEXTS = {
        "",
        "plain",
        "NA",
        "Côte d'Ivoire",
        "東京 😀",
        "a,b",
        "a;b",
        "say \"hi\"",
        "two\nlines",
        " padded ",
        "=1+1",
        "'=quoted",
        "@user",
        "-dash",
        "+1 555",
        "# not a comment",
        "<b>&amp;</b>",
        "007"
    };

    private Samples() {}

    /** Writes text, with {@code read} settings given as key and value in turn. */
    static DataFile file(Path folder, String name, String text, String... read) throws IOException {
        return file(folder, name, text.getBytes(UTF_8), read);
    }

    static DataFile file(Path folder, String name, byte[] bytes, String... read) throws IOException {
        return new DataFile(Files.write(folder.resolve(name), bytes), pairs(read), Map.of());
    }

    static DataFile declare(DataFile file, String... columns) {
        return new DataFile(file.path(), file.read(), pairs(columns));
    }

    private static Map<String, String> pairs(String... words) {
        Map<String, String> pairs = new HashMap<>();
        for (int i = 0; i < words.length; i += 2) {
            pairs.put(words[i], words[i + 1]);
        }
        return pairs;
    }

    /** Each column's name, type and cells, for comparing tables exactly. */
    static List<String> show(Table table) {
        List<String> lines = new ArrayList<>();
        for (Column<?> column : table.columns()) {
            List<Object> cells = new ArrayList<>();
            for (int row = 0; row < column.size(); row++) {
                cells.add(column.isMissing(row) ? "_" : column.get(row));
            }
            lines.add(column.name() + " " + column.type().name() + " " + cells);
        }
        return lines;
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return packed.toByteArray();
    }

    static byte[] resource(String name) throws IOException {
        try (InputStream in = Samples.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    /** Every column type, with awkward texts, doubles of any size and missing values below the first row. */
    static Table table(long seed, int rows) {
        Random random = new Random(seed);
        ResultTable table = new ResultTable("id", "small", "x", "name", "day", "at");
        table.add(1, 0, 0.1, "first", LocalDate.of(2020, 2, 29), LocalDateTime.of(2020, 2, 29, 12, 30, 1));
        for (int row = 1; row < rows; row++) {
            Object[] cells = {
                random.nextInt(2_000_000_000) - 1_000_000_000,
                random.nextInt(228) - 127,
                random.nextGaussian() * Math.pow(10, random.nextInt(3) == 0 ? random.nextInt(600) - 300 : 0),
                TEXTS[random.nextInt(TEXTS.length)],
                LocalDate.ofEpochDay(random.nextInt(60_000) - 40_000),
                Dates.dateTime(random.nextInt() * 1001.0)
            };
            cells[random.nextInt(cells.length)] = null;
            table.add(cells);
        }
        return table.table();
    }
}
