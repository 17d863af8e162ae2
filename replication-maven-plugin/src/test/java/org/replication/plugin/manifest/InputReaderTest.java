package org.replication.plugin.manifest;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.replication.plugin.support.Study;

class InputReaderTest {
    private static final String MANIFEST = """
            paper: {title: "Côte d’Ivoire"}
            sources:
              dhs:
                instructions: |
                  Register.
                  Then wait.
            inputs:
              surveys:
                source: dhs
                list: list.csv
                file: "{data}/{ir_file}"
                variables: >-
                  v001
                  {variables}
            claimFiles: [claims.csv]
            """;
    private static final String LIST = "id,ir_file,variables\n007,São Tomé.dta,b1 b2\nNA,NMIR61FL.DTA,\n";
    private static final String CLAIMS = "id,paper,file,column\nmean,0.080,{out}/mean.csv,mean\n";

    @TempDir
    private Path folder;

    static Stream<Named<Function<String, byte[]>>> waysToSave() {
        return Stream.of(
                Named.of("byte-order mark", text -> ("\uFEFF" + text).getBytes(UTF_8)),
                Named.of("CRLF", text -> text.replace("\n", "\r\n").getBytes(UTF_8)),
                Named.of("CR", text -> text.replace("\n", "\r").getBytes(UTF_8)),
                Named.of("UTF-16 of Windows", text -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE)),
                Named.of("UTF-16, big-endian", text -> ("\uFEFF" + text).getBytes(UTF_16BE)),
                Named.of("UTF-16 without a mark", text -> text.getBytes(UTF_16LE)));
    }

    private Manifest load(Function<String, byte[]> save) {
        new Study(folder)
                .write(Manifest.FILE, save.apply(MANIFEST))
                .write("list.csv", save.apply(LIST))
                .write("claims.csv", save.apply(CLAIMS));
        Problems problems = new Problems();
        Manifest manifest = ManifestReader.read(folder, problems).orElse(null);
        assertThat(problems.errors()).isEmpty();
        return manifest;
    }

    @ParameterizedTest
    @MethodSource("waysToSave")
    void itLoadsTheSameHoweverItWasSaved(Function<String, byte[]> save) {
        Manifest clean = load(text -> text.getBytes(UTF_8));
        assertThat(clean.inputs().get("surveys").files())
                .extracting(InputSpec.DeclaredFile::variables)
                .containsExactly(List.of("v001", "b1", "b2"), List.of("v001"));
        assertThat(load(save)).usingRecursiveComparison().isEqualTo(clean);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            read: {encodng: utf-8}                        | Did you mean "encoding"?
            read: {decimal: x}                            | decimal is "x"
            read: {decimal: ",", thousands: ","}          | must differ
            sha256: abc                                   | 64 hexadecimal digits
            gitBlob: abc                                  | 40 hexadecimal digits
            url: ftp://host/x.csv                         | must start with https:// or http://
            artifact: org.example:data                    | group:name:version[:type[:classifier]][!/path/inside]
            inPaper: "{used}"                             | there is no "list"
            rows: {min: 5, max: 2}                        | "min" is more than "max"
            columns: {n: {min: 5, max: 2}}                | "min" is more than "max"
            columns: {n: {type: text, min: 1}}            | is for numbers and dates
            columns: {n: {type: date, max: 31/12/2020}}   | a date such as 2024-12-31
            columns: {n: {type: integer, values: [1, x]}} | "x" among its "values" must be a number
            """)
    void aBadRuleIsRefusedWithItsLine(String line, String message) {
        String refusal = new Study(folder)
                .manifest("inputs:\n  x:\n    file: x.csv\n    optional: true\n    " + line)
                .refusal();
        assertThat(refusal).contains("1 problem", "replication.yaml:5: ", message);
    }

    @Test
    void listsAndClaimsLoadAsASpreadsheetSavesThem() {
        Manifest clean = load(text -> text.getBytes(UTF_8));
        new Study(folder)
                .write("list.csv", "ID;IR File;Variables\n007;São Tomé.dta;b1\u00A0b2\nNA;NMIR61FL.DTA;\n;;\n")
                .write("claims.csv", "ID;Paper;File;Column\nmean;0,080;{out}/mean.csv;mean\n");
        Manifest saved = ManifestReader.read(folder, new Problems()).orElseThrow();
        assertThat(saved.inputs().get("surveys").files())
                .isEqualTo(clean.inputs().get("surveys").files());
        assertThat(saved.claims()).usingRecursiveComparison().isEqualTo(clean.claims());
    }

    @Test
    void thousandsCommasInClaimsStay() {
        new Study(folder)
                .manifest("claimFiles: [c.csv]")
                .write("c.csv", "id,paper,file,column\nn,\"990,696\",n.csv,n\n");
        assertThat(ManifestReader.read(folder, new Problems())
                        .orElseThrow()
                        .claims()
                        .toString())
                .contains("value=990696,");
    }

    @Test
    void whatCannotBeLoadedNamesItsCause() {
        Study study = new Study(folder).manifest("inputs: {x: {list: l.csv, file: '{id}', optional: true}}");
        assertThat(study.write("l.csv", "id,n\nCôte,1\n".getBytes(ISO_8859_1)).refusal())
                .contains(": l.csv, line 2", "CSV in UTF-8.")
                .doesNotContain("read:");
        assertThat(study.write("l.csv", "id,n\n").refusal()).contains("l.csv has no rows");
        assertThat(study.manifest("# Wages\nformat:\u00A01\npaper:\n  title: Wages\n")
                        .refusal())
                .contains("Line 2 has a no-break space");
    }

    @Test
    void aBadRowOfAListIsRefusedWithItsLine() {
        String refusal = new Study(folder)
                .manifest(
                        "inputs: {x: {list: l.csv, file: '{id}', sha256: '{sum}', inPaper: '{used}', optional: true}}")
                .write("l.csv", "id,sum,used\na,,maybe\nb,12,yes\na,,yes\nc*," + "0".repeat(64) + ",yes\n")
                .refusal();
        assertThat(refusal)
                .contains(
                        "l.csv:2: {used} is \"maybe\"",
                        "l.csv:3: the sha256",
                        "l.csv:4: \"id\" is \"a\" again",
                        "l.csv:5: ",
                        "stands for several");
    }
}
