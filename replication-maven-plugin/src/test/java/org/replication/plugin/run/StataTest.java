package org.replication.plugin.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replication.plugin.setup.Settings;
import org.replication.plugin.support.Run;
import org.replication.plugin.support.Study;

/** Stata judged by its log. The fake exits with 0 always, and writes the do-file's text as its log. */
class StataTest {
    private Study study;
    private Consumer<Settings> stata;

    @BeforeEach
    void write(@TempDir Path folder) {
        study = new Study(folder).manifest("""
                steps:
                  fit: {stage: analyze, foreach: {n: [1, 2]}, run: [stata-mp, -b, do, code/fit.do, "{n}"], makes: ["fit{n}.csv"]}
                """);
        stata = study.program(
                "stata-mp",
                "[ -f fit.log ] && exit 9; echo x > fit$4.csv; [ -s $3 ] && cp $3 fit.log; sleep 0.02; exit 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            . use x/file x.dta not found/r(601);//end of do-file/r(601); | Stata stopped with the error r(601);
            . use x/file x.dta not found/r(601);//end of do-file         | Stata stopped with the error r(601);
            . bootstrap/--Break--/r(1);//end of do-file/--Break--/r(1);  | stopped by a break
            ''                                                           | Stata wrote no log (fit.log)
            """)
    void failsOnItsLog(String log, String message) {
        study.write("code/fit.do", log.replace("/", "\r\n")).write("fit.log", "an old log\nend of do-file\n");
        Run run = study.fail(stata);
        assertThat(run.with("failed")).hasSize(2);
        assertThat(run.failure()).contains(message).contains(log.split("/")[0]);
    }

    @Test
    void passesAnErrorThatTheDoFileGotPastAndKeepsEachItemsLog() throws IOException {
        study.write(
                "code/fit.do", ". do other, nostop\nr(601);\n. display \"r(111);\"\n. summarize\n\nend of do-file\n");
        assertThat(study.build(stata).ran()).hasSize(2);
        assertThat(study.out("logs/fit[2].log")).contains(". summarize");
        assertThat(study.path("fit.log")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stata ; -bq ; do ; code/x.do                    | x.log
            env ; A=1 ; /opt/stata18/stata-se ; -b ; x.do   | x.log
            sh ; -c ; cd code && stata -b do "my file.do"   | code/my file.log
            StataMP-64.exe ; /e ; do ; x                    | x.log
            Rscript ; a.R ; -b ; stata                      |
            """)
    void logIsFoundThroughWrappers(String command, String log) {
        assertThat(StataLog.of(List.of(command.split(" ; ")))).isEqualTo(Optional.ofNullable(log));
    }

    @Test
    void missingProgramIsRefusedWithItsRemedy() {
        assertThat(study.write("code/fit.do", "").refusal())
                .contains("replication.yaml:2: step \"fit\" runs stata-mp, which was not found", "Install Stata");
    }
}
