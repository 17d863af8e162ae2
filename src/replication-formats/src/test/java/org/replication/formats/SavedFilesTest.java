package org.replication.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.replication.api.DataFile;

/** One table, saved in the ways that people save it. */
class SavedFilesTest {
    private static final String CLEAN = """
            iso2,place name,code,people,share,day
            NA,Windhoek,007,1234567,0.25,2024-01-02
            CI,"Côte, nord",010,,1234.5,2024-12-31
            """;
    private static final List<String> EXPECTED = List.of(
            "iso2 STRING [NA, CI]",
            "place name STRING [Windhoek, Côte, nord]",
            "code STRING [007, 010]",
            "people INTEGER [1234567, _]",
            "share DOUBLE [0.25, 1234.5]",
            "day LOCAL_DATE [2024-01-02, 2024-12-31]");

    @TempDir
    Path folder;

    static Stream<String> spellings() {
        String semicolons = CLEAN.replace(',', ';').replace("; nord", ", nord");
        return Stream.of(
                CLEAN,
                CLEAN.strip(),
                "\uFEFF" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("\n", "\r\r\n"),
                CLEAN + "\u001a",
                semicolons,
                "sep=;\n" + semicolons,
                semicolons.replace('.', ','),
                semicolons.replace('.', ',').replace("1234567", "1.234.567").replace("1234,5", "1.234,5"),
                semicolons.replace('.', ',').replace("1234567", "1\u202F234\u202F567"),
                semicolons.replace("1234567", "1'234'567"),
                semicolons.replace(';', '\t'),
                semicolons.replace(';', '|'),
                semicolons.replace(";", " , "),
                CLEAN.replace("1234567", "\"1,234,567\"").replace("1234.5", "\"1,234.5\""),
                CLEAN.replace("1234567", "\"12,34,567\""),
                CLEAN.replace("0.25", "2.5E-1"),
                "\n\n" + CLEAN.replace("\n", "\n\n,,,,,\n  \n"),
                CLEAN.replace("\n", ",,\n"),
                "Table 1: Places\n" + CLEAN,
                "Table 1: Places,,,,,\nIn 2024,,,,,\n,,,,,\n" + CLEAN,
                "\"Data Source\",\"Census\",\n\n\"Last Updated\",\"2024-01-01\",\n\n" + CLEAN,
                "Places, by size\n" + semicolons,
                "Place,,,Size,,Time\n" + CLEAN,
                CLEAN.replace("0.25", "０．２５"),
                CLEAN.replace(",,", ",NA,"),
                CLEAN.replace(",,", ",#N/A,"),
                CLEAN.replace(",,", ",..,"),
                CLEAN.replace(",,", ",.a,"),
                CLEAN.replace("Windhoek", "Windhoek\u00A0"),
                CLEAN.replace("2024-01-02", "02/01/2024").replace("2024-12-31", "31/12/2024"),
                CLEAN.replace("2024-01-02", "1/2/2024").replace("2024-12-31", "12/31/2024"),
                CLEAN.replace("2024-01-02", "02.01.2024").replace("2024-12-31", "31.12.2024"),
                CLEAN.replace("2024-01-02", "02jan2024").replace("2024-12-31", "\"December 31, 2024\""));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void eachSpellingGivesTheSameTable(String text) throws IOException {
        assertSame(Samples.file(folder, "a.csv", text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM"})
    void unicodeIsRecognised(String encoding) throws IOException {
        assertSame(Samples.file(folder, "a.csv", CLEAN.getBytes(encoding)));
        assertThat(Text.decode(CLEAN.replace("\n", "\r\n").getBytes(encoding), "a"))
                .isEqualTo(CLEAN);
    }

    @Test
    void aCodePageMustBeNamed() throws IOException {
        byte[] bytes = CLEAN.getBytes("windows-1252");
        assertThatThrownBy(() -> Tables.read(Samples.file(folder, "a.csv", bytes)))
                .hasMessageContainingAll("a.csv, line 3, column place name", "encoding: windows-1252");
        assertThatThrownBy(() -> Text.decode(bytes, "a.yaml")).hasMessageContaining("a.yaml, line 3");
        assertSame(Samples.file(folder, "a.csv", bytes, "encoding", "windows-1252"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bzip2", "xz"})
    void compressionIsSeenInTheBytes(String kind) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String part : List.of(CLEAN.substring(0, 50), CLEAN.substring(50))) {
            try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(kind, bytes)) {
                out.write(part.getBytes(UTF_8));
            }
        }
        assertSame(Samples.file(folder, "a.csv", bytes.toByteArray()));
    }

    @Test
    void aZipGivesItsOneTableOrTheNamedOne() throws IOException {
        byte[] csv = CLEAN.getBytes(UTF_8);
        byte[] other = "a\n1\n".getBytes(UTF_8);
        assertSame(Samples.file(
                folder,
                "a.zip",
                Samples.zip(Map.of("d/a.csv", csv, "README.txt", other, "__MACOSX/d/._a.csv", other))));
        byte[] two = Samples.zip(Map.of("d/A.CSV", csv, "b.csv", other));
        assertThatThrownBy(() -> Tables.read(Samples.file(folder, "a.zip", two)))
                .hasMessageContainingAll("b.csv", "entry: NAME");
        assertSame(Samples.file(folder, "a.zip", two, "entry", "a.csv"));
    }

    @Test
    void notesAndShortRowsNeedAKey() throws IOException {
        String noted = CLEAN + "\nSource: census\n";
        assertThatThrownBy(() -> Tables.read(Samples.file(folder, "a.csv", noted)))
                .hasMessageContainingAll("line 5", "footer");
        assertSame(Samples.file(folder, "a.csv", noted, "footer", "1"));
        String units = CLEAN.replace("day\n", "day\n,,,(persons),[%],\n");
        assertThatThrownBy(() -> Tables.read(Samples.file(folder, "a.csv", units)))
                .hasMessageContainingAll("line 2", "skip: 1");
        assertSame(Samples.file(folder, "a.csv", units, "skip", "1"));
        assertSame(Samples.file(folder, "a.csv", CLEAN.replace("\nCI", "\n# checked\nCI"), "comment", "#"));
        assertSame(Samples.file(folder, "a.csv", "a,b,c,d,e,f\n" + CLEAN, "header", "2"));
        assertThat(Samples.show(Tables.read(Samples.file(folder, "a.csv", "a,b\n1\n2,3\n", "shortRows", "true"))))
                .containsExactly("a INTEGER [1, 2]", "b INTEGER [_, 3]");
        assertThat(Samples.show(Tables.read(Samples.file(folder, "a.csv", "Chad\nMali\n", "header", "none"))))
                .containsExactly("column_1 STRING [Chad, Mali]");
    }

    @Test
    void declaredNamesMatchLooselyAndReplaceTheFilesOwn() throws IOException {
        DataFile file = Samples.declare(
                Samples.file(folder, "a.csv", " Income Cat ,ISO3,Extra\n1,007,x\n"),
                "income_cat",
                "number",
                "iso3",
                "integer");
        assertThat(Samples.show(Tables.read(file)))
                .containsExactly("income_cat DOUBLE [1.0]", "iso3 INTEGER [7]", "Extra STRING [x]");
        assertThat(Tables.read(file, Columns.of("extra").ifPresent("absent", "iso3"))
                        .columnNames())
                .containsExactly("extra", "iso3");
        assertThatThrownBy(() -> Tables.read(file, Columns.of("age", "sex")))
                .hasMessageContainingAll("has no column age, sex", "\"Extra\"");
    }

    @Test
    void unnamedAndRepeatedNamesLoseNoColumn() throws IOException {
        DataFile file = Samples.file(folder, "a.csv", ",x,x,X,\n0,1,2,3,\n");
        assertThat(Tables.read(file).columnNames()).containsExactly("column_1", "x", "x_2", "X_3");
        assertThatThrownBy(() -> Tables.read(file, Columns.of("x"))).hasMessageContaining("more than one column");
        assertThat(Tables.read(Samples.file(folder, "b.csv", ",x\na,b\nc,d\ne,f\n"))
                        .rowCount())
                .isEqualTo(3);
    }

    private static void assertSame(DataFile file) {
        assertThat(Samples.show(Tables.read(file))).isEqualTo(EXPECTED);
        try (TableReader check = TableReader.scan(file, Columns.all(), bad -> {
            throw new AssertionError(bad);
        })) {
            assertThat(Samples.show(Tables.of(check.next()))).isEqualTo(EXPECTED);
        }
    }
}
