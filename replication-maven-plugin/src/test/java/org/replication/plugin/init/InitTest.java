package org.replication.plugin.init;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replication.plugin.Replication;
import org.replication.plugin.files.Sha256;
import org.replication.plugin.setup.Settings;
import org.replication.plugin.setup.Transcript;
import org.replication.plugin.support.Study;

/** Starting a study in an empty folder, and over existing scripts. */
class InitTest {
    @TempDir
    private Path folder;

    private String init(Consumer<Settings> options) {
        Settings settings = new Settings(folder);
        options.accept(settings);
        Transcript log = new Transcript();
        new Init(settings, log).run();
        return log.toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            a.R  | figures <- "out" ; pdf(file.path(figures, "f.pdf")) ; d <- read.csv("data/raw.csv")             | out/f.pdf
            a.R  | write.csv(read.csv("data/raw.csv"), "t.csv") ; write.csv(d, paste0("out/", v, "_desc.csv"))   | t.csv
            a.py | DATA = Path("data") ; pd.read_csv(DATA / "raw.csv").to_csv(DATA / "clean.csv")                | data/clean.csv
            a.py | d = pd.read_csv(ROOT / "raw.csv") ; json.dump(d, open("n.json", "w"))                         | n.json
            a.do | global out "res" ; log using clean ; import delimited "$root/data/raw.csv" ; esttab using "$out/t.tex" | res/t.tex
            """)
    void draftSpellsOutPathsThatArePutTogether(String script, String lines, String made) throws IOException {
        Study study =
                new Study(folder).write("data/raw.csv", "a,a,b\n1,2,3\n").write(script, lines.replace(" ; ", "\n"));
        init(settings -> {});
        assertThat(study.read("replication.yaml"))
                .containsPattern("needs: .*raw.csv.*\n    makes: \\[" + made + "]")
                .contains("columns:\n      b: integer\n");
    }

    @Test
    void draftListsDataAndScriptsAndOverwritesNothing() throws IOException {
        Study study = new Study(folder)
                .write("data/raw/l'enquête: 2.csv", "id,wage\n007,1.5\n")
                .write("data/panel.dta", "made earlier")
                .write(
                        "code/clean.py",
                        "import pandas as pd, util\nd = pd.read_csv(os.path.join('data', 'raw', 'b.csv'))\nd.to_stata(\n  'data/panel.dta')")
                .write("code/util.py", "")
                .write("data/raw/b.csv", "x\n1\n")
                .write("code/table.do", "use data/panel, clear\n* save old\nesttab using \"out/t1.tex\", replace")
                .write("master.do", "do code/table.do")
                .write(".gitignore", "mine");

        assertThat(init(settings -> {})).contains("Kept .gitignore");

        assertThat(study.read("pom.xml"))
                .contains("<dataDirectory>data/raw</dataDirectory>")
                .hasLineCount(15);
        assertThat(study.read("replication.yaml"))
                .contains(
                        Sha256.of("x\n1\n"),
                        "id: text\n      wage: number",
                        """
                  clean:
                    stage: preprocess
                    run: [python3, code/clean.py]
                    needs: [code/clean.py, code/util.py, "{data}/b.csv"]
                    makes: [data/panel.dta]
                  table:
                    stage: exhibit
                    run: [stata, "-b", do, code/table.do]
                    needs: [code/table.do, data/panel.dta]
                    makes: [out/t1.tex]
                  """.indent(2),
                        "# master.do runs other scripts");
        study.program("python3", "");
        assertThat(study.attempt(
                                study.program("stata", "").andThen(settings -> settings.data(Path.of("data/raw"))),
                                Replication::checkInputs)
                        .failure())
                .isEmpty();

        study.manifest("mine");
        assertThat(init(settings -> {}))
                .contains("Kept pom.xml", "Kept replication.yaml")
                .doesNotContain("Wrote");
        assertThat(study.read("replication.yaml") + study.read(".gitignore")).isEqualTo("minemine");
    }
}
