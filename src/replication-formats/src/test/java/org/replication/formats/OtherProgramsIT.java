package org.replication.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.api.DataFile;
import org.replication.api.FolderContext;
import org.replication.api.Mark;
import org.replication.testing.Programs;
import org.replication.testing.Reference;
import tech.tablesaw.api.Table;

/** R and pandas open what we write, and we read what they write. */
class OtherProgramsIT {
    private static final String PYTHON = "/usr/bin/python3";

    @TempDir
    Path folder;

    private void writeAll() {
        Table table = new ResultTable("id", "x", "name", "day", "at", "ok")
                .add(
                        1,
                        0.1 + 0.2,
                        "Côte, \"nord\"",
                        LocalDate.of(1959, 12, 31),
                        LocalDateTime.of(2020, 2, 29, 12, 30, 1),
                        true)
                .add(70_000, null, "long".repeat(600), null, null, false)
                .table();
        for (String name : List.of("a.csv", "a.csv.gz", "a.dta", "a.rds", "a.xlsx")) {
            Tables.write(new FolderContext(folder).withMark(Mark.SYNTHETIC), name, table);
        }
        Variable sex = Variable.stata("sex", "byte").withLabel("Sex").withValueLabels(Map.of(1, "male", 2, "fémale"));
        try (DtaWriter out = DtaWriter.create(folder.resolve("labelled.dta"), List.of(sex), "")) {
            out.row(2);
            out.row(1);
        }
    }

    private String run(String program, String script) throws Exception {
        Files.writeString(folder.resolve("script"), script);
        return Programs.run(folder, program, "script");
    }

    @Test
    void rOpensOurFiles() throws Exception {
        writeAll();
        RFiles.writeRData(
                folder.resolve("a.RData"),
                Map.of("s", RObject.ofS4("Shape", ".GlobalEnv").with("m", RObject.ofMatrix(new double[][] {
                    {1, 2}, {3, 4}
                }))));
        assertThat(run("Rscript", """
                        for (d in list(readRDS("a.rds"), haven::read_dta("a.dta"), read.csv("a.csv.gz", encoding = "UTF-8"))) {
                          stopifnot(nrow(d) == 2, d$id == c(1, 70000), d$x[1] == 0.1 + 0.2, is.na(d$x[2]), d$ok == c(1, 0),
                                    d$name[1] == 'C\\u00f4te, "nord"', nchar(d$name[2]) == 2400,
                                    as.character(d$day[1]) == "1959-12-31",
                                    sub("T", " ", format(d$at[1])) == "2020-02-29 12:30:01",
                                    grepl("SYNTHETIC", c(attr(d, "synthetic"), attr(d, "label"), d[["synthetic"]])[1]))
                        }
                        stopifnot(as.character(haven::as_factor(haven::read_dta("labelled.dta")$sex)) == c("f\\u00e9male", "male"))
                        setClass("Shape", representation(m = "matrix"))
                        load("a.RData")
                        stopifnot(isS4(s), validObject(s, test = TRUE), s@m[1, 2] == 2)
                        cat("agreed")
                        """)).endsWith("agreed");
    }

    @Test
    void pandasOpensOurFiles() throws Exception {
        writeAll();
        assertThat(run(PYTHON, """
                        import pandas as pd
                        csv = pd.read_csv("a.csv", parse_dates=["day", "at"], float_precision="round_trip")
                        for d in [pd.read_stata("a.dta"), pd.read_excel("a.xlsx"), csv]:
                            assert list(d.id) == [1, 70000] and d.x[0] == 0.1 + 0.2 and pd.isna(d.x[1]), d
                            assert list(d.name) == ['Côte, "nord"', "long" * 600] and list(d.ok) == [1, 0], d
                            assert str(d.day[0]) == "1959-12-31 00:00:00" and pd.isna(d.day[1]), d
                            assert str(d["at"][0].round("ms")) == "2020-02-29 12:30:01", d
                        assert list(pd.read_stata("labelled.dta").sex) == ["fémale", "male"]
                        print("agreed")
                        """)).isEqualTo("agreed\n");
    }

    @Test
    void weReadWhatRWrites() throws Exception {
        run("Rscript", """
                d <- data.frame(n = 1:3, f = factor(c("b", NA, "a")), x = c(1.5, NA, -2), day = as.Date("2024-01-31") + 0:2)
                saveRDS(d, "xz.rds", compress = "xz")
                saveRDS(d, "v2.rds", version = 2, compress = "bzip2")
                saveRDS(d, "ascii.rds", ascii = TRUE)
                writeBin(serialize(d, NULL, xdr = FALSE), "native.rds")
                write.csv2(d, "german.csv", row.names = FALSE, na = "")
                haven::write_dta(d, "haven.dta")
                Grid <- setClass("Grid", representation(cells = "matrix", rule = "function", where = "environment"))
                g <- Grid(cells = matrix(1:6, 2), rule = compiler::cmpfun(function(x) for (i in x) print(i)), where = new.env())
                fit <- lm(x ~ n, d)
                words <- as.character(c(1e5, 123456.7, 0.0001, 1 / 3))
                save(g, fit, words, d, file = "all.RData")
                """);
        for (String name :
                List.of("xz.rds", "v2.rds", "ascii.rds", "native.rds", "german.csv", "haven.dta", "all.RData")) {
            assertThat(Samples.show(Tables.read(Tables.with(DataFile.of(folder.resolve(name)), "labels", "true"))))
                    .as(name)
                    .containsExactly(
                            "n INTEGER [1, 2, 3]",
                            "f STRING [b, _, a]",
                            "x DOUBLE [1.5, _, -2.0]",
                            "day LOCAL_DATE [2024-01-31, 2024-02-01, 2024-02-02]");
        }
        RObject all = RFiles.read(folder.resolve("all.RData"));
        assertThat(all.get("g").slot("cells").matrix()[1]).containsExactly(2, 4, 6);
        assertThat(all.get("fit").get("coefficients").names()).containsExactly("(Intercept)", "n");
        assertThat(all.get("words").strings()).containsExactly("1e+05", "123456.7", "1e-04", "0.333333333333333");
    }

    @Test
    void weReadWorkbooksAsPeopleLayThemOut() throws Exception {
        run(PYTHON, """
                import datetime, openpyxl
                from openpyxl.utils.datetime import CALENDAR_MAC_1904
                for name in ["windows.xlsx", "mac.xlsx"]:
                    book = openpyxl.Workbook()
                    if name == "mac.xlsx":
                        book.epoch = CALENDAR_MAC_1904
                    book.active.append(["Notes"])
                    sheet = book.create_sheet("Full data")
                    for row in [[None, "Table 1"], [], [None, "ISO ", "zip", "x", "day"],
                                [None, "NA", 501, 1.234, datetime.date(2024, 1, 2)], [],
                                [None, "ZA", 12345, "#DIV/0!", datetime.date(1950, 6, 1)]]:
                        sheet.append(row)
                    sheet["C4"].number_format = "00000"
                    sheet["D4"].number_format = '0.0 "days"'
                    sheet["Z9"].number_format = "0.0"
                    book.save(name)
                """);
        byte[] windows = Files.readAllBytes(folder.resolve("windows.xlsx"));
        for (DataFile file : List.of(
                Tables.with(DataFile.of(folder.resolve("mac.xlsx")), "sheet", "2"),
                Samples.declare(Samples.file(folder, "b.xlsx", windows), "x", "number"),
                Samples.file(folder, "a.xlsx.gz", Samples.gzip(windows), "sheet", "full data"),
                Samples.file(folder, "a.zip", Samples.zip(Map.of("a.xlsx", windows)), "sheet", "Full data"))) {
            assertThat(Samples.show(Tables.read(file)))
                    .containsExactly(
                            "ISO STRING [NA, ZA]",
                            "zip STRING [00501, 12345]",
                            "x DOUBLE [1.234, _]",
                            "day LOCAL_DATE [2024-01-02, 1950-06-01]");
        }
        assertThatThrownBy(() -> Tables.read(folder.resolve("windows.xlsx"))).hasMessageContaining("cover sheet");
        assertThatThrownBy(() -> Tables.read(Samples.file(folder, "a.xlsx", windows, "sheet", "Data")))
                .hasMessageContainingAll("no sheet \"Data\"", "\"Full data\"");
    }

    /** Row counts, and each numeric column's count and sum, of the studies' real files. */
    @Test
    void realFilesAgreeWithPandas() throws Exception {
        Files.writeString(folder.resolve("root"), Reference.file("data").toString());
        List<String> lines = run(PYTHON, """
                        import pathlib, pandas as pd, warnings
                        warnings.simplefilter("ignore")
                        for file in sorted(pathlib.Path(open("root").read()).rglob("*")):
                            kind = file.name.lower().replace(".gz", "").split(".")[-1]
                            if kind in ("csv", "dta", "xlsx") and file.name not in ("parameters.csv", "mpd2020.xlsx"):
                                d = (pd.read_stata(file, convert_categoricals=False) if kind == "dta"
                                     else pd.read_csv(file) if kind == "csv" else pd.read_excel(file))
                                numbers = d.select_dtypes("number").astype(float)
                                print(file, len(d), *(f"{c}\\t{v.count()}\\t{v.abs().sum()}" for c, v in numbers.items()), sep="\\t")
                        """).lines().toList();
        assertThat(lines).hasSizeGreaterThan(50);
        for (String line : lines) {
            String[] words = line.split("\t");
            Table table = Tables.read(Path.of(words[0]));
            assertThat(table.rowCount()).as(words[0]).isEqualTo(Integer.parseInt(words[1]));
            for (int i = 2; i < words.length; i += 3) {
                double[] values = Arrays.stream(
                                table.numberColumn(words[i].strip()).asDoubleArray())
                        .filter(value -> !Double.isNaN(value))
                        .map(Math::abs)
                        .toArray();
                double sum = Double.parseDouble(words[i + 2]);
                assertThat(values).as(words[0] + " " + words[i]).hasSize(Integer.parseInt(words[i + 1]));
                assertThat(Arrays.stream(values).sum()).isBetween(sum * (1 - 1e-12), sum * (1 + 1e-12));
            }
        }
    }
}
