package org.replication.plugin.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replication.plugin.support.Run;
import org.replication.plugin.support.Study;
import org.replication.testing.Programs;

/** Real R and Python, in a folder with an awkward name. */
class ScriptsIT {
    private static final String AWKWARD = "a b; $(touch pwned) 'é\" *";

    private Study study;

    @BeforeEach
    void open(@TempDir Path folder) {
        study = new Study(folder.resolve("L'étude de José"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Rscript | mon café.R  | a <- commandArgs(TRUE); writeLines(c(a[1], Sys.getenv("REPLICATION_PARAM_MAX_AGE"), Sys.getenv("REPLICATION_SEED")), a[2]) | stop("no such column")
            python3 | mon café.py | import os, sys; print(sys.argv[1], os.environ["REPLICATION_PARAM_MAX_AGE"], os.environ["REPLICATION_SEED"], sep="\\n", file=open(sys.argv[2], "w")) | raise KeyError("no such column")
            """)
    void getsItsArgumentsAsTheyAreAndFailsWithItsLastWords(String program, String script, String good, String bad)
            throws IOException {
        Programs.require(program);
        study.write(script, good).manifest("""
                params: {text: x, max-age: 49}
                steps:
                  write: {stage: analyze, run: [%s, %s, "{text}", "{out}/l'été.txt"], params: [max-age], makes: ["{out}/l'été.txt"]}
                """.formatted(program, script));
        Run run = study.build(settings -> settings.param("text", AWKWARD));
        assertThat(study.out("l'été.txt")).startsWith(AWKWARD + "\n49\n").matches("(?s).*\n\\d+\n");
        assertThat(run.results().steps().get(0).record().orElseThrow().tools().get(program))
                .containsPattern("\\d\\.\\d+\\.\\d");
        assertThat(study.path("pwned")).doesNotExist();
        assertThat(study.write(script, bad).fail().failure()).contains("exited with code 1", "no such column");
    }

    @Test
    void timeStampsThatRAndGzipEmbedRerunNothing() throws Exception {
        Programs.require("Rscript");
        study.write("make.R", """
                d <- data.frame(x = as.numeric(readLines("n")))
                pdf("o/a.pdf"); plot(d$x); invisible(dev.off())
                write.csv(d, "o/a.csv"); system("gzip o/a.csv")
                """).write("n", "1\n").manifest("""
                steps:
                  make: {stage: analyze, run: [Rscript, make.R], needs: [n], makes: ["o/a.{pdf,csv.gz}"]}
                  pdf: {stage: exhibit, run: [cp, o/a.pdf, b.pdf], makes: [b.pdf]}
                  gzip: {stage: exhibit, run: [cp, o/a.csv.gz, b.gz], makes: [b.gz]}
                """).build();
        Thread.sleep(1100);
        assertThat(study.build(settings -> settings.force("make")).ran()).containsExactly("make");
        assertThat(Files.mismatch(study.path("o/a.pdf"), study.path("b.pdf"))).isNotNegative();
        assertThat(Files.mismatch(study.path("o/a.csv.gz"), study.path("b.gz"))).isNotNegative();
        assertThat(study.write("n", "2\n").build().ran()).containsExactly("make", "pdf", "gzip");
    }

    @Test
    void pythonDoesNotRunAStaleCompiledModule() throws Exception {
        study.write("util.py", "N = 1")
                .write("a.py", "import util; print(util.N, file=open('n', 'w'))")
                .manifest("steps: {a: {stage: analyze, run: [python3, a.py], needs: [util.py], makes: [n]}}");
        Programs.run(study.path(""), "python3", "-m", "py_compile", "util.py");
        FileTime before = Files.getLastModifiedTime(study.path("util.py"));
        Files.setLastModifiedTime(study.edit("util.py", "1", "2").path("util.py"), before);
        study.build();
        assertThat(study.read("n")).isEqualTo("2\n");
    }
}
