package org.replication.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.plugin.support.Maven;
import org.replication.plugin.support.Study;
import org.replication.testing.Programs;

/** Runs the commands of docs/tutorial.md in one shell, and looks in what each printed for the lines shown after it. */
class TutorialIT {
    @Test
    void worksAsWritten(@TempDir Path folder) throws Exception {
        Programs.require("Rscript");
        Study root = new Study(Files.createDirectory(folder.resolve("checkout")));
        Programs.run(
                root.path(""), "cp", "-R", Path.of("../docs").toAbsolutePath().toString(), "docs");
        String mvn = new Maven(folder)
                .command().stream().map(word -> "'" + word + "'").collect(Collectors.joining(" "));
        StringBuilder script =
                new StringBuilder("set -e\nmvn() { MAVEN_OPTS=-XX:TieredStopAtLevel=1 " + mvn + " \"$@\"; }\n");
        List<List<String>> expected = new ArrayList<>();
        for (MatchResult block : Pattern.compile("(?s)```(sh|output|yaml)\n(.*?)```")
                .matcher(root.read("docs/tutorial.md"))
                .results()
                .toList()) {
            if (block.group(1).equals("sh")) {
                script.append("echo @@@\n").append(block.group(2));
                expected.add(new ArrayList<>());
            } else {
                script.append(block.group(1).equals("yaml") ? "cat replication.yaml\n" : "");
                expected.get(expected.size() - 1).addAll(block.group(2).lines().toList());
            }
        }

        String[] printed =
                Programs.run(root.path(""), "bash", "-c", script.toString()).split("@@@", -1);

        assertThat(printed).hasSize(expected.size() + 1).hasSizeGreaterThan(5);
        for (int i = 0; i < expected.size(); i++) {
            assertThat(printed[i + 1])
                    .containsSubsequence(Stream.concat(Stream.of("\n"), expected.get(i).stream())
                            .toList());
        }
        assertThat(printed[4]).doesNotContain("03_figure ");
    }
}
