package org.replication.plugin.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replication.plugin.support.Run;
import org.replication.plugin.support.Study;

class InputFinderTest {
    private static final String TABLE = "a,b\n1,2\n";
    private static final String SURVEYS = """
            inputs:
              surveys:
                list: surveys.csv
                unit: surveys
                count: 2
                inPaper: "{paper}"
                standIn: [sh, -c, "exit 1"]
                files:
                  women: {file: "{data}/dhs/{ir}"}
                  wealth: {file: "{data}/dhs/{wi}"}
            """;
    private static final String LIST = """
            id,ir,wi,paper
            KEN,KEIR71FL.DTA,,yes
            BEN,BJIR31FL.DTA,BJWI31FL.DTA,TRUE
            MODEL,ZZIR62FL.DTA,,no
            MINE,mine.dta,,
            """;

    @TempDir
    private Path folder;

    private Study study;

    @BeforeEach
    void open() {
        study = new Study(folder).manifest(SURVEYS).write("surveys.csv", LIST);
    }

    private Input input() {
        return study.build().results().inputs().get(0);
    }

    private void put(String... names) {
        for (String name : names) {
            study.write("data/" + name, TABLE);
        }
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    @Test
    void extrasNeverMakeUpTheCount() {
        put("dhs/ZZIR62FL.DTA");
        assertThat(input().detail()).endsWith("partial: 0 of 2 surveys, and 1 that the paper did not use (MODEL)");
        put("dhs/KEIR71FL.DTA");
        assertThat(input().status()).isEqualTo(Input.Status.PARTIAL);
        put("dhs/BJIR31FL.DTA", "dhs/BJWI31FL.DTA", "dhs/mine.dta");
        assertThat(input().detail())
                .endsWith("modified: 2 of 2 surveys, and 2 that the paper did not use (MODEL, MINE)");
        study.delete("data/dhs/ZZIR62FL.DTA").delete("data/dhs/mine.dta");
        assertThat(input().status()).isEqualTo(Input.Status.REAL);
    }

    @Test
    void anIncompleteMemberIsNamedAndRulesTheStandInOut() {
        put("dhs/BJIR31FL.DTA");
        Run alone = study.fail();
        assertThat(alone.failure()).contains("input \"surveys\" is absent");
        assertThat(alone.log())
                .contains("BEN of input surveys is incomplete and left out: it lacks data/dhs/BJWI31FL.DTA.");
        put("dhs/KEIR71FL.DTA");
        assertThat(input().files()).extracting(InputFile::name).containsExactly("{data}/dhs/KEIR71FL.DTA");
    }

    @ParameterizedTest
    @CsvSource({
        "DHS/keir71fl.dta,false",
        "dhs/KEIR71FL.DTA.gz,false",
        "dhs/KEIR72FL.DTA,true",
        "dhs/keir73fl.dta.GZ,true"
    })
    void aFileIsFoundUnderAnotherName(String name, boolean modified) {
        put(name, "dhs/KEIR72FL.DO".replace("dhs", name.substring(0, 3)));
        assertThat(input().files()).singleElement().satisfies(file -> {
            assertThat(file.name()).isEqualTo("{data}/dhs/KEIR71FL.DTA");
            assertThat(file.found()).isEqualTo("{data}/" + name);
            assertThat(file.modified().contains("newer release than the paper's KEIR71FL.DTA"))
                    .isEqualTo(modified);
        });
    }

    @Test
    void anotherSurveyIsNoNewerRelease() {
        study.write("surveys.csv", "id,ir,wi,paper\nA,SNIR7HFL.DTA,,yes\nB,SNIR7IFL.DTA,,yes\nC,SNIR70FL.DTA,,yes\n");
        put("dhs/SNIR7JFL.DTA", "dhs/SNIR7AFL.DTA", "dhs/SNIR80FL.DTA");
        assertThat(input().members()).extracting(member -> member.id()).containsExactly("B");
    }

    @ParameterizedTest
    @CsvSource({
        "dhs/KEIR70FL.DTA,That is another release",
        "KEIR71DT.ZIP,Unpack it",
        "dhs/KEIR71DT/KEIR71FL.DTA,move it",
        "dhs/KEIR71FL.SAV,reads the .dta version",
        "dhs/KEIR71FL (1).DTA,rename it"
    })
    void whatIsNearlyTheFileIsSuggested(String name, String advice) {
        put(name, "dhs/mine.dta");
        assertThat(study.build().log()).contains("data/dhs/KEIR71FL.DTA is absent, but there is data/" + name, advice);
    }

    @Test
    void aStepGetsEachFileOnceWhateverItIsCalled() throws IOException {
        study.manifest("""
                inputs: {waves: {file: "{data}/*.csv", count: 3, columns: [a]}}
                steps:
                  size:
                    stage: preprocess
                    foreach: "{data}/{wave}.csv"
                    run: [sh, -c, 'basename "$0" > {wave}.txt', "{data}/{wave}.csv"]
                    makes: ["{wave}.txt"]
                """);
        put("one.csv", "two.CSV");
        study.write("data/three.csv.gz", gzip(TABLE)).write("data/one.csv.gz", gzip(TABLE));
        Run run = study.build();
        assertThat(run.ran()).containsExactlyInAnyOrder("size[one]", "size[two]", "size[three]");
        assertThat(run.log()).contains("1 real input", "Found data/three.csv as data/three.csv.gz");
        assertThat(study.read("two.txt") + study.read("three.txt")).isEqualTo("two.CSV\nthree.csv.gz\n");
    }

    /** The pins are those that sha256sum and git hash-object give for the table. */
    @ParameterizedTest
    @CsvSource({
        "sha256: 492d5ea496056f1a6a6592241032fab764c321596317930b4fa0e1e8bc3b7470",
        "gitBlob: cfa20f81071245f292f0b52b37beb7adf9259a26"
    })
    void aPinTellsOtherContentFromOtherLineEndings(String pin) throws IOException {
        study.manifest("inputs: {x: {file: x.csv, " + pin + "}}");
        study.write("x.csv.gz", gzip(TABLE));
        assertThat(input().status()).isEqualTo(Input.Status.REAL);
        study.write("x.csv", TABLE);
        assertThat(input().status()).isEqualTo(Input.Status.REAL);
        study.write("x.csv", TABLE.replace("\n", "\r\n"));
        assertThat(input().status()).isEqualTo(Input.Status.MODIFIED);
        assertThat(study.build().log()).contains("x.csv differs only through its line endings, which were LF");
        study.write("x.csv", TABLE.replace("2", "3"));
        assertThat(input().detail()).isEqualTo("input x is modified: the checksum of x.csv differs");
    }

    /** The pin is that which sha256sum gives for the table with CRLF. */
    @Test
    void aFilePinnedOnWindowsIsRecognised() {
        study.manifest(
                        "inputs: {x: {file: x.csv, sha256: ea14f99c47575613ab22111122c847728c61007f6bfd7b062d02fcb99df3feb0}}")
                .write("x.csv", TABLE);
        assertThat(input().detail()).endsWith("line endings, which were CRLF");
    }
}
