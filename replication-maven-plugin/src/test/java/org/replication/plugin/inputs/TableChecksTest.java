package org.replication.plugin.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.api.Mark;
import org.replication.formats.DtaWriter;
import org.replication.formats.Variable;
import org.replication.plugin.Replication;
import org.replication.plugin.files.Journal;
import org.replication.plugin.support.Run;
import org.replication.plugin.support.Study;

class TableChecksTest {
    private static final String WAGES = """
            inputs:
              wages:
                file: "{data}/wages.csv"
                key: [id, year]
                rows: {min: 2}
                columns:
                  id: text
                  year: integer
                  wage: {type: number, min: 0, max: 500, missing: false}
                  region: {values: [north, south, NA]}
                  born: {type: date, min: 1900-01-01}
                  union: boolean
            """;
    private static final String HEADER = "id,year,wage,region,born,union\n";
    private static final String CLEAN = HEADER + "007,2020,0,NA,1900-01-01,yes\n7,2020,500,,,\n";

    @TempDir
    private Path folder;

    private Study study;

    @BeforeEach
    void open() {
        study = new Study(folder);
    }

    @Test
    void boundsAreInclusiveAndIdentifiersKeepTheirZeros() {
        assertThat(study.manifest(WAGES).write("data/wages.csv", CLEAN).build().log())
                .contains("1 real input");
    }

    @Test
    void infinityIsRefusedOnlyWhereThereIsARange() {
        study.manifest("inputs: {t: {file: t.csv, columns: {gdp: {min: 1}, limit: number}}}")
                .write("t.csv", "gdp,limit\n2,Inf\nInf,3\n");
        assertThat(study.refusal()).contains("1 problem", "t.csv, line 3, column gdp: the value is infinite");
    }

    @Test
    void everyFaultIsReportedAtOnceWithItsPlace() {
        study.manifest(WAGES).write("data/wages.csv", HEADER + """
                a,2020,-3,north,1980-05-01,true
                b,2020.5,900,nroth,1899-12-31,perhaps
                a,2020,,south,soon,false

                ,2021,abc,south,,
                c,2021,1
                """);
        assertThat(study.refusal())
                .contains(
                        "12 problems to mend",
                        "data/wages.csv, line 2, column wage: -3 is below the minimum, 0.",
                        "data/wages.csv, line 3, column year: \"2020.5\" is not a whole number.",
                        "line 3, column wage: 900 is above the maximum, 500.",
                        "line 3, column region: \"nroth\" is not among the allowed values: north, south, NA. Did you mean \"north\"?",
                        "line 3, column born: 1899-12-31 is below the minimum, 1900-01-01.",
                        "line 3, column union: \"perhaps\" is not true or false.",
                        "line 4, columns id, year: the key \"a\", \"2020\" is already on line 2.",
                        "line 4, column wage: the value is missing",
                        "line 4, column born: \"soon\" is not a date.",
                        "line 6, column id: the cell is empty, but is part of the key.",
                        "line 6, column wage: \"abc\" is not a number.",
                        "data/wages.csv, line 7: ")
                .doesNotContain(folder.toString());
    }

    @Test
    void theFirstCasesAreShownAndTheRestCounted() {
        study.manifest("inputs: {x: {file: x.csv, columns: {n: {min: 0}}}}")
                .write("x.csv", "n,m\n" + "1,1\n".repeat(9000) + "-1,1\n".repeat(50));
        assertThat(study.refusal())
                .contains(
                        "1 problem",
                        "x.csv, line 9002, column n: -1 is below",
                        "Also line 9003 (-1), line 9004 (-1), line 9005 (-1) and 46 more.");
    }

    @Test
    void aMissingColumnIsNamedAndTheOthersAreStillChecked() {
        study.manifest(WAGES).write("data/wages.csv", "ID,Year,wge,region,born,union\na,x,1,north,,\n");
        assertThat(study.refusal())
                .contains(
                        "data/wages.csv lacks the required column \"wage\". Did you mean \"wge\"?",
                        "line 2, column year",
                        "data/wages.csv has 1 row, but should have at least 2.");
    }

    @Test
    void aStataFileIsJudgedByItsHeaderWhereThatIsEnough() throws IOException {
        Path file = folder.resolve("s.dta");
        try (DtaWriter out =
                DtaWriter.create(file, List.of(Variable.stata("v001", "long"), Variable.stata("share", "float")), "")) {
            out.row(1, 0.1);
            out.row(2, 0.1);
        }
        study.manifest("inputs: {s: {file: s.dta, variables: V001 v002 v003, rows: 3}}");
        assertThat(study.refusal())
                .contains("s.dta lacks the required columns \"v002\", \"v003\".", "has 2 rows, but should have 3");
        study.manifest("inputs: {s: {file: s.dta, columns: {v001: number, share: {max: 0.1, values: [0.1]}}}}")
                .build();
        study.manifest("inputs: {s: {file: s.dta, columns: {v001: integer, share: integer}}}");
        assertThat(study.refusal()).contains("1 problem", "s.dta, row 1, column share:", "Also row 2");
        byte[] whole = Files.readAllBytes(file);
        study.write("s.dta", Arrays.copyOf(whole, whole.length - 40))
                .manifest("inputs: {s: {file: s.dta, variables: v001}}");
        assertThat(study.refusal()).contains("\n  s.dta is damaged or cut short");
    }

    @Test
    void keysMustExistInTheOtherInputAsItIsNow() {
        study.manifest("""
                inputs:
                  countries: {file: countries.csv, optional: true}
                  gdp: {file: gdp.csv, references: [{columns: [country], input: countries, key: [iso2]}]}
                """).write("gdp.csv", "country,gdp\nNA,1\n,2\nKE,3\n");
        study.build();
        study.write("countries.csv", "iso2,name\nNA,Namibia\nKE,Kenya\n").build();
        study.write("countries.csv", "iso2,name\nNA,Namibia\nTZ,Tanzania\n");
        assertThat(study.refusal())
                .contains(
                        "1 problem",
                        "gdp.csv, line 4, column country: \"KE\" is not in input \"countries\", under iso2.");
        study.write("countries.csv", "code,name\nNA,Namibia\n");
        assertThat(study.refusal()).contains("countries.csv has no column iso2");
    }

    /** The expected count is that of a HashSet. */
    @Test
    void repeatedKeysAreCountedExactly() {
        Random random = new Random(4);
        Set<List<Integer>> distinct = new HashSet<>();
        StringBuilder table = new StringBuilder("a,b\n");
        for (int row = 0; row < 30_000; row++) {
            List<Integer> key = List.of(random.nextInt(300), random.nextInt(300));
            distinct.add(key);
            table.append(key.get(0)).append(',').append(key.get(1)).append('\n');
        }
        study.manifest("inputs: {x: {file: x.csv, key: [a, b]}}").write("x.csv", table.toString());
        assertThat(study.refusal()).contains(" and " + (30_000 - distinct.size() - 4) + " more.");
    }

    @Test
    void ofAFolderOnlyTheTablesAreChecked() {
        study.manifest("inputs: {x: {file: raw/, columns: [n]}}")
                .write("raw/a.csv", "n,m\n1,2\n")
                .write("raw/b.csv", "k,m\n1,2\n")
                .write("raw/codebook.pdf", "%PDF-1.4");
        assertThat(study.refusal()).contains("1 problem", "raw/b.csv lacks the required column \"n\"");
    }

    @Test
    void theReadSettingsApply() {
        study.manifest("inputs: {x: {file: x.csv, read: {missing: [-99]}, columns: {n: {min: 0}}}}")
                .write("x.csv", "n;m\n1,5;a\n-99;b\n-0,5;c\n");
        assertThat(study.refusal()).contains("line 4, column n: -0.5 is below").doesNotContain("-99");
    }

    @Test
    void anUnchangedFileIsNotCheckedAgainUntilItOrItsRulesChange() throws IOException {
        study.manifest(WAGES).write("data/wages.csv", CLEAN).build();
        plantFinding();
        assertThat(study.write("data/wages.csv", CLEAN).refusal()).contains("data/wages.csv was remembered");
        study.edit("replication.yaml", "max: 500", "max: 501").build();
        plantFinding();
        study.edit("data/wages.csv", "007", "008").build();
    }

    private void plantFinding() {
        try (Journal checks = new Journal(study.path("target/replication/state/checks"), true)) {
            String question = checks.keys().get(0);
            checks.put(question, List.of(checks.get(question).get(0), "", " was remembered"));
        }
    }

    @Test
    void statusChecksButWritesNothing() {
        study.manifest(WAGES + "  more: {file: more.csv, optional: true}\n").write("data/wages.csv", HEADER);
        assertThat(study.attempt(settings -> {}, Replication::status).failure()).contains("has 0 rows");
        assertThat(study.path("target")).doesNotExist();
    }

    @Test
    void aStandInCopiedAmongTheDataStaysSyntheticAndIsNeverMixed() {
        study.manifest("""
                inputs: {s: {file: "{data}/*.dta", standIn: [sh, -c, "exit 1"]}}
                steps: {n: {stage: analyze, run: [sh, -c, "printf 'n,m\\\\n1,1\\\\n' > n.csv"], needs: ["{data}/*.dta"], makes: [n.csv]}}
                claims: {n: {paper: 1, from: {file: n.csv, column: n}}}
                """).write("data/README.md", "");
        stata("data/a.dta", Mark.SYNTHETIC.text());
        Run run = study.build();
        assertThat(run.claim("n").reason()).contains("synthetic stand-in for s");
        stata("data/b.dta", "");
        assertThat(study.refusal()).contains("mixes synthetic files (data/a.dta) with others (data/b.dta)");
    }

    private void stata(String name, String label) {
        try (DtaWriter out = DtaWriter.create(study.path(name), List.of(Variable.stata("n", "byte")), label)) {
            out.row(1);
        }
    }
}
