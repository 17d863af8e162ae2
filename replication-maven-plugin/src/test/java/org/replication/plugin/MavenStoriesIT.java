package org.replication.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.replication.plugin.run.Logs;
import org.replication.plugin.support.Await;
import org.replication.plugin.support.Maven;
import org.replication.plugin.support.Study;
import org.replication.testing.Programs;

/** The main stories, through real Maven. */
class MavenStoriesIT {
    private static final String MANIFEST = """
            steps:
              clean: {stage: preprocess, run: [sh, -c, "cat raw/* > panel.csv"], needs: [raw], makes: [panel.csv]}
              fit: {stage: analyze, run: [sh, fit.sh], needs: [panel.csv], makes: [fit.csv]}
            claims:
              n: {paper: 1, from: {file: fit.csv, column: n}}
            """;

    @TempDir
    private Path folder;

    private Study study;
    private Maven maven;

    @BeforeEach
    void write() throws IOException {
        study = new Study(folder.resolve("L'étude de José"))
                .manifest(MANIFEST)
                .write("raw/a.csv", "n,x\n1,1\n")
                .write("fit.sh", "cp panel.csv fit.csv");
        maven = Maven.of(study);
    }

    @Test
    void buildEditRebuild() throws Exception {
        assertThat(maven.pass("verify").ran()).containsExactly("clean", "fit");
        assertThat(maven.pass("verify").ran()).isEmpty();
        FileTime before = Files.getLastModifiedTime(study.path("raw/a.csv"));
        Files.setLastModifiedTime(study.edit("raw/a.csv", "1,1", "1,2").path("raw/a.csv"), before);
        assertThat(maven.pass("replication:status").log()).containsPattern("clean +would run +raw/a.csv changed");
        assertThat(maven.pass("verify", "-Dreplication.cache=../cache").ran()).containsExactly("clean", "fit");
        study.write("fit.csv", "n\n2\n");
        assertThat(maven.pass("verify").log()).contains("output fit.csv was edited", "1 reproduced");
        assertThat(maven.pass("clean", "verify", "-Dreplication.cache=../cache", "-Dreplication.force=fit")
                        .log())
                .containsPattern("clean +restored")
                .containsPattern("fit +ran in .* forced");
        assertThat(maven.pass("replication:audit").log()).contains("2 steps gave the same output again");
    }

    @ParameterizedTest
    @ValueSource(strings = {"INT", "TERM", "KILL"})
    void killedBuildLeavesNoChildAndNothingTrusted(String signal) throws Exception {
        // A shell's background job ignores INT, and so would a Maven started under one.
        String probe = "sh -c 'kill -INT $$; echo ignored'; env --default-signal=INT echo resettable; true";
        String answers = Programs.run(folder, "sh", "-c", probe);
        if (signal.equals("INT") && answers.contains("ignored")) {
            Assumptions.assumeTrue(answers.contains("resettable"), "INT is ignored, and env cannot reset it");
            maven.through("env", "--default-signal=INT");
        }
        study.write("fit.sh", """
                cp panel.csv fit.csv
                [ -f child ] && exit 0
                trap 'exit 0' INT TERM
                (sleep 300 & echo $! > orphan)
                sleep 300 & echo $! > c; mv c child; wait
                """);
        Maven.Started build = maven.start("verify");
        Await.until("the step has started", () -> Files.exists(study.path("child")));

        Programs.run(
                folder, "sh", "-c", "kill -" + signal + " " + build.process().pid());

        assertThat(build.finish().exitCode()).isNotZero();
        List<String> children = List.of(study.read("child"), study.read("orphan"));
        Await.until("the children have ended", () -> children.stream().noneMatch(Await::isRunning));
        assertThat(study.out("summary.json")).contains("\"failure\"");
        Maven.Result next = maven.pass("verify");
        assertThat(next.ran()).containsExactly("fit");
        assertThat(next.log()).containsPattern("its last run (did not finish|failed)");
    }

    @Test
    void secondBuildWaitsForTheFirst() throws Exception {
        study.write("fit.sh", "echo run >> runs; until [ -f go ]; do sleep 0.1; done; cp panel.csv fit.csv");
        Maven.Started first = maven.start("verify");
        Await.until("the step has started", () -> Files.exists(study.path("runs")));
        Maven.Started second = maven.start("verify");
        Await.until(
                "the second build waits",
                () -> Logs.tail(second.log(), 5).toString().contains("Another build is working on this study"));
        study.write("go", "");
        assertThat(List.of(first.finish(), second.finish()))
                .allMatch(result -> result.exitCode() == 0 && result.log().contains("1 reproduced"));
        assertThat(study.read("runs")).isEqualTo("run\n");
    }

    @Test
    void newPluginVersionRerunsNothing() throws Exception {
        maven.pass("verify");
        String version = System.getProperty("replication.version");
        Study repository = new Study(Path.of("target/it-repository/org/replication/replication-maven-plugin")
                .toAbsolutePath());
        String old = version + "/replication-maven-plugin-" + version;
        String next = "99/replication-maven-plugin-99";
        repository.write(
                next + ".pom",
                repository
                        .read(old + ".pom")
                        .replace("<packaging>", "<version>99</version><packaging>")
                        .replaceAll(
                                "(<artifactId>replication-(?:api|formats|testing)</artifactId>)",
                                "$1<version>" + version + "</version>"));
        repository.write(next + ".jar", Files.readAllBytes(repository.path(old + ".jar")));
        try (FileSystem jar = FileSystems.newFileSystem(repository.path(next + ".jar"))) {
            Path descriptor = jar.getPath("META-INF/maven/plugin.xml");
            Files.writeString(descriptor, Files.readString(descriptor).replaceFirst("<version>[^<]+", "<version>99"));
        }
        study.edit("pom.xml", "<version>" + version, "<version>99");
        Maven.Result result = maven.pass("verify");
        assertThat(result.log()).contains(":99:analyze");
        assertThat(result.ran()).isEmpty();
    }

    @Test
    void goalCalledByNamePassesOverModulesThatAreNoStudies() throws Exception {
        String pom = "<project><modelVersion>4.0.0</modelVersion><groupId>org.example</groupId><version>1</version>"
                + "<packaging>pom</packaging><artifactId>%s</artifactId>%s</project>";
        study.write("library/pom.xml", pom.formatted("library", ""))
                .write(
                        "all.xml",
                        pom.formatted("all", "<modules><module>library</module><module>pom.xml</module></modules>"));
        String status =
                "org.replication:replication-maven-plugin:" + System.getProperty("replication.version") + ":status";
        assertThat(maven.pass("-f", "all.xml", status).log()).containsPattern("clean +would run");
        assertThat(maven.fail("-f", "library", status).log()).contains("There is no replication.yaml");
    }
}
