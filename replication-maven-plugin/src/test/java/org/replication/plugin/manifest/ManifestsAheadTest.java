package org.replication.plugin.manifest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replication.plugin.files.Digests;
import org.replication.plugin.support.Await;
import org.replication.plugin.support.Study;

class ManifestsAheadTest {
    @TempDir
    private Path folder;

    private Study study;

    @BeforeEach
    void write() {
        study = new Study(folder)
                .manifest("seed: 1\nclaimFiles: [claims.csv]\ninputs: {s: {list: s.csv, file: '{name}.txt'}}\n")
                .write("claims.csv", "id,paper,notComputable\nn,1,lost\n")
                .write("s.csv", "name\na\n");
    }

    private void readAhead() throws Exception {
        Await.until(
                "the files are settled",
                () -> List.of("replication.yaml", "claims.csv", "s.csv").stream()
                        .allMatch(name ->
                                Digests.stamp(study.path(name)).orElseThrow().wasSettledAt(Instant.now())));
        ManifestsAhead.read(folder);
    }

    @Test
    void unchangedManifestIsUsedOnce() throws Exception {
        readAhead();
        assertThat(ManifestsAhead.take(folder).orElseThrow().claims())
                .extracting(Claim::id)
                .containsExactly("n");
        assertThat(ManifestsAhead.take(folder)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"replication.yaml,seed: 1,seed: 2", "claims.csv,lost,gone", "s.csv,name,Name"})
    void backdatedEditOfAnyOfItsFilesIsSeen(String file, String from, String to) throws Exception {
        readAhead();
        backdatedEdit(file, from, to);
        assertThat(ManifestsAhead.take(folder)).isEmpty();
    }

    @Test
    void mistakeIsLeftForItsOwnStudyToReport() throws Exception {
        study.edit("replication.yaml", "seed", "sead");
        readAhead();
        assertThat(study.refusal()).contains("\"sead\" is not a known key");
    }

    private void backdatedEdit(String file, String from, String to) throws IOException {
        FileTime before = Files.getLastModifiedTime(study.path(file));
        study.edit(file, from, to);
        Files.setLastModifiedTime(study.path(file), before);
    }
}
