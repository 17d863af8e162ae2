package org.replication.plugin.deposit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.plugin.files.Sha256;
import org.replication.plugin.setup.Settings;
import org.replication.plugin.support.Run;
import org.replication.plugin.support.Study;

/** What goes into a deposit, and above all what does not. */
class DepositTest {
    private static final String SECRET = "name,income\nZebulon,987654\n";

    private Study study;

    @BeforeEach
    void write(@TempDir Path folder) throws IOException {
        ByteArrayOutputStream gzip = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(gzip)) {
            out.write(SECRET.getBytes(StandardCharsets.UTF_8));
        }
        study = new Study(folder)
                .write("data/tax.csv", SECRET)
                .write("data/prices.csv", "price\n2\n")
                .write("data/undeclared.csv", "Zebulon")
                .write("notes/renamed.md", SECRET)
                .write("notes/windows.md", SECRET.replace("\n", "\r\n"))
                .write("notes/packed.bin", gzip.toByteArray())
                .write("notes/by-hand.csv", "Zebulon")
                .write("lookup.cfg", SECRET)
                .write("notes/.DS_Store", "x")
                .write(".Renviron", "KEY=Zebulon")
                .write("README.md", "Mine")
                .write("LICENSE", "MIT")
                .write(
                        "code/old.R",
                        "# setwd('/home/a')\nsetwd('/Users/me/paper')\nread.csv(paste0(root, '/data/x.csv'))\nload(\"C:\\\\paper\\\\x.RData\")")
                .manifest("""
                        sources: {tax: {access: confidential}, open: {access: public}}
                        inputs:
                          tax: {file: "{data}/tax.csv", source: tax}
                          prices: {file: "{data}/prices.csv", source: open}
                        steps:
                          clean: {stage: preprocess, run: [sh, -c, "sort -r data/tax.csv | tee panel.csv"], needs: ["{data}/tax.csv"], makes: [panel.csv]}
                          hidden: {stage: preprocess, run: [sh, -c, "tail -1 lookup.cfg > {out}/hidden.csv"], needs: [lookup.cfg], makes: ["{out}/hidden.csv"]}
                          count:
                            stage: analyze
                            run: [sh, -c, "cat panel.csv; grep -c 9 panel.csv > {out}/n.txt; grep 9 panel.csv > {out}/top.txt; cp data/tax.csv {out}/all.txt"]
                            needs: [panel.csv, "{data}/tax.csv"]
                            makes: ["{out}/{n,top,all}.txt"]
                            publishable: ["{out}/{n,all}.txt"]
                          table: {stage: exhibit, run: [sh, -c, "echo made; cat {out}/n.txt data/prices.csv > {out}/table.txt"], needs: ["{out}/n.txt", "{data}/prices.csv"], makes: ["{out}/table.txt"]}
                        """);
    }

    private Run deposit(Consumer<Settings> options) {
        Run run = study.attempt(
                options, replication -> replication.deposit(data -> Map.of("pom.xml", new Item.Made(data)), List.of()));
        assertThat(run.failure()).isEmpty();
        return run;
    }

    private Map<String, byte[]> entries() throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        try (ZipFile zip =
                new ZipFile(study.path("target/replication/deposit/study.zip").toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        return entries;
    }

    @Test
    void holdsNothingRestricted() throws IOException {
        String log = deposit(settings -> {}).log();
        Map<String, byte[]> entries = entries();
        assertThat(entries.keySet())
                .containsExactlyInAnyOrder(
                        "README.md",
                        "README.html",
                        "README.pdf",
                        "README-authors.md",
                        "LICENSE.txt",
                        "SHA256SUMS",
                        "codebook.md",
                        "references.bib",
                        "pom.xml",
                        "replication.yaml",
                        "code/old.R",
                        "data/prices.csv",
                        "authors-output/n.txt",
                        "authors-output/table.txt",
                        "authors-output/logs/table.log");
        entries.forEach((name, bytes) -> assertThat(new String(bytes, StandardCharsets.ISO_8859_1))
                .as(name)
                .doesNotContain("Zebulon", "987654"));
        assertThat(new String(entries.get("codebook.md"), StandardCharsets.UTF_8))
                .contains("| `income` | integer |\n", "2 to 2");
        assertThat(new String(entries.get("SHA256SUMS"), StandardCharsets.UTF_8))
                .contains(Sha256.of("price\n2\n") + "  data/prices.csv\n")
                .hasLineCount(entries.size() - 1);
        assertThat(log)
                .contains(
                        "restricted inputs: data/tax.csv",
                        "code/old.R:2: the absolute path /Users/me/paper",
                        "code/old.R:4")
                .doesNotContain("old.R:1", "old.R:3");
    }

    @Test
    void isTheSameBytesAfterACleanBuildInAnotherTimeZone() throws IOException {
        deposit(settings -> {});
        byte[] first = Files.readAllBytes(study.path("target/replication/deposit/study.zip"));
        String day = study.out("report/README.md").replaceFirst("(?s).*Last run: (\\S+)\\..*", "$1");
        TimeZone usual = TimeZone.getDefault();
        try {
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
            // The README names the day of the run, so the steps are not run again if that could be the next.
            study.delete(
                    Instant.now().plusSeconds(120).toString().startsWith(day)
                            ? "target"
                            : "target/replication/deposit");
            deposit(settings -> {});
        } finally {
            TimeZone.setDefault(usual);
        }
        assertThat(study.path("target/replication/deposit/study.zip")).hasBinaryContent(first);
    }

    @Test
    void holdsNothingThatAStepForgotToDeclareOrDidNotMake() throws IOException {
        study.write("code/forgot.sh", "cat data/tax.csv | sort > forgot.csv; tail -1 data/tax.csv > side.tex")
                .write("old.fst", "Zebulon")
                .write("src/extract", "Zebulon 2")
                .write("readme_sample.csv", "Zebulon 3")
                .write("off.md", "Zebulon 4")
                .write("replication.yaml", "params: {more: false}\n" + study.read("replication.yaml") + """
                          inline: {stage: analyze, run: [sh, -c, "cut -d, -f1 {data}/tax.csv > inline.csv"], makes: [inline.csv]}
                          forgot: {stage: analyze, run: [sh, code/forgot.sh], makes: [forgot.csv]}
                          folder: {stage: analyze, run: [touch, folder.csv], needs: ["{data}/"], makes: [folder.csv]}
                          off: {stage: analyze, when: more, run: [touch, off.md], makes: [off.md]}
                        """.indent(0));
        assertThat(deposit(settings -> {}).log())
                .contains(
                        "code/forgot.sh:1: this names data/tax.csv",
                        "declare them under inputs: data/undeclared.csv",
                        "Mark it optional");
        entries()
                .forEach((name, bytes) -> assertThat(new String(bytes, StandardCharsets.ISO_8859_1))
                        .as(name)
                        .doesNotContain("Zebulon"));
    }

    @Test
    void holdsNoSyntheticResult() throws IOException {
        study.delete("data/tax.csv")
                .delete("lookup.cfg")
                .write("lookup.cfg", "x")
                .edit("replication.yaml", "source: tax}", "source: tax, standIn: [sh, -c, 'echo 9 > {file}']}")
                .edit("replication.yaml", "-r data/", "-r {data}/")
                .edit("replication.yaml", "cp data/", "cp {data}/");
        assertThat(deposit(settings -> {}).log()).contains("SYNTHETIC DATA", "They are not in the deposit");
        assertThat(entries().keySet())
                .filteredOn(name -> name.startsWith("authors-output"))
                .containsExactly("authors-output/hidden.csv");
    }
}
