package org.replication.plugin.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.plugin.support.Study;

class DirectionsTest {
    private static final String SOURCES = """
            sources:
              census: {title: Census, access: registration, url: "https://census.example", instructions: Apply first.}
            inputs:
            """;

    @TempDir
    private Path folder;

    private static String eleven(String template) {
        return IntStream.rangeClosed(1, 11)
                .mapToObj(i -> template.replace("#", "" + i))
                .collect(Collectors.joining());
    }

    @Test
    void publicFilesTakeOneLineAndRestrictedOnesSayWhereTheyGo() {
        String refusal = new Study(folder)
                .manifest(
                        SOURCES + eleven("  p#: {file: '{data}/open/#/p.csv', url: 'https://open.example/#'}\n") + """
                          people: {file: "{data}/census/people.dta", source: census, url: "https://census.example/p"}
                          homes: {file: "{data}/census/homes.dta", source: census}
                        """)
                .refusal();
        assertThat(refusal).contains("1 problem", """
                    mvn verify -Dreplication.download fetches 11 public files into data/open/
                    Census (needs registration): https://census.example
                      Apply first.
                      Put the files at:
                        data/census/people.dta
                        data/census/homes.dta
                """);
    }

    @Test
    void aListIsShortOnTheConsoleAndWholeInTheChecklist() throws IOException {
        Study study = new Study(folder)
                .manifest(SOURCES + """
                          extracts:
                            {source: census, list: list.csv, unit: countries, inPaper: "{used}", file: "{data}/{iso}.csv", variables: "{v}"}
                        """)
                .write("list.csv", "iso,v,used\nKEN,age,yes\nMODEL,age,no\n" + eleven("C#,age sex,yes\n"))
                .write("data/KEN.csv", "age,sex\n1,1\n");
        assertThat(study.build().log())
                .contains(
                        "extracts: 1 of 12 countries here (KEN); to get: C1, C2, C3, C4 and 7 more",
                        "target/replication/report/checklist.txt")
                .doesNotContain("C11");
        assertThat(study.out("report/checklist.txt"))
                .contains("Apply first.", "[x] KEN\n", "[ ] C11\n        [ ] data/C11.csv\n            with age sex\n")
                .doesNotContain("MODEL");
        IntStream.rangeClosed(1, 11).forEach(i -> study.write("data/C" + i + ".csv", "age,sex\n1,1\n"));
        assertThat(study.build().log()).doesNotContain("To get");
        assertThat(study.path("target/replication/report/checklist.txt")).doesNotExist();
    }
}
