package org.replication.plugin.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replication.plugin.Replication;
import org.replication.plugin.support.Study;

/** The warning for a local file that a script loads and its step does not declare. */
class ScriptLoadsTest {
    @TempDir
    private Path folder;

    private String warnings(String script, String line, String helper, String needs) {
        return new Study(folder)
                .manifest("steps: {a: {stage: analyze, run: [sh, " + script + "], needs: [" + needs + "], makes: [x]}}")
                .write(script, "\n" + line + "\n")
                .write(helper, "")
                .attempt(settings -> {}, Replication::checkInputs)
                .log();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            code/a.R  | source("code/util.R", echo = TRUE)  | code/util.R
            code/a.R  | source(here::here('code', 'util.R')) | code/util.R
            code/a.R  | if (TRUE) source(file = 'util.R')   | code/util.R
            code/a.py | import os, util as u                | code/util.py
            code/a.py | from lib.tools import clean         | code/lib/tools.py
            code/a.py | from lib import tools               | code/lib/tools.py
            code/a.py | from . import util                  | code/util.py
            code/a.do | quietly do "code/util.do"           | code/util.do
            code/a.do | include code/util                   | code/util.do
            code/a.do | run "$root/code/util.do"            | code/util.do
            code/a.sh | . code/util.sh                      | code/util.sh
            code/a.sh | Rscript code/util.R > log           | code/util.R
            """)
    void warnsUntilItIsDeclared(String script, String line, String helper) {
        assertThat(warnings(script, line, helper, ""))
                .contains(script + ":2: this loads " + helper + ", which step \"a\" does not declare");
        assertThat(warnings(script, line, helper, "code")).doesNotContain("WARNING");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.R  | x <- 1 # source("util.R") | util.R
            a.py | import pandas             | util.py
            a.do | * do util.do              | util.do
            """)
    void isSilentOnCommentsAndLibraries(String script, String line, String helper) {
        assertThat(warnings(script, line, helper, "")).doesNotContain("WARNING");
    }

    @Test
    void followsWhatIsLoaded() {
        new Study(folder).write("b.R", "source('c.R')");
        assertThat(warnings("a.R", "source('b.R')", "c.R", "b.R")).contains("b.R:1: this loads c.R");
    }
}
