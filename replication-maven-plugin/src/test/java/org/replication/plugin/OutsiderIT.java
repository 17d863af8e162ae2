package org.replication.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replication.plugin.files.SafeFiles;
import org.replication.plugin.support.Maven;
import org.replication.plugin.support.Study;
import org.replication.testing.Programs;

/** The plugin on a machine that has never seen it: each test starts from an empty Maven repository. */
class OutsiderIT {
    private static final String VERSION = System.getProperty("replication.version");
    private static final String INIT = "org.replication:replication-maven-plugin:" + VERSION + ":init";
    private static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();

    @TempDir
    private Path folder;

    private Maven maven(String name) throws IOException {
        return new Maven(Files.createDirectories(folder.resolve(name))).repository(folder.resolve("repository"));
    }

    private void assertRunsAStudyOnBothJdks() throws Exception {
        maven("mon étude").pass(INIT);
        assertThat(maven("mon étude").pass("verify").log()).contains("2 reproduced");
        File[] jdks = Path.of(System.getProperty("java.home"))
                .getParent()
                .toFile()
                .listFiles(home -> home.getName().matches(".*\\b(2\\d|[3-9]\\d)-jdk.*|(jdk|java)-(2\\d|[3-9]\\d)\\b.*")
                        && new File(home, "bin/javac").exists());
        Assumptions.assumeTrue(jdks.length > 0, "no newer JDK beside this one");
        Maven.Result newer = maven("mon étude")
                .variable("JAVA_HOME", jdks[0].toString())
                .pass("-V", "verify", "-Dreplication.force");
        assertThat(newer.log()).contains("2 reproduced").doesNotContain("Java version: 17");
    }

    @Test
    void installedFromAGitClone() throws Exception {
        Assumptions.assumeTrue(Files.exists(CHECKOUT.resolve(".git")), "not a git checkout");
        Programs.run(folder, "git", "clone", "--quiet", CHECKOUT.toUri().toString(), "clone");
        maven("clone").pass("install", "-Dmaven.test.skip", "-pl", "replication-maven-plugin", "-am");
        SafeFiles.delete(folder.resolve("clone"));
        assertRunsAStudyOnBothJdks();
    }

    @Test
    void installedFromTheJars() throws Exception {
        String install = "org.apache.maven.plugins:maven-install-plugin:3.2.0:install-file";
        maven("empty")
                .pass(install, "-Dfile=" + CHECKOUT.resolve("pom.xml"), "-DpomFile=" + CHECKOUT.resolve("pom.xml"));
        for (String module : List.of("src/replication-api", "src/replication-formats", "replication-maven-plugin")) {
            maven("empty")
                    .pass(
                            install,
                            "-Dfile="
                                    + CHECKOUT.resolve(module)
                                            .resolve("target/" + Path.of(module).getFileName() + "-" + VERSION
                                                    + ".jar"));
        }
        assertRunsAStudyOnBothJdks();
    }

    /** The outer build's repository is the only mirror, and the log shows that the plugin did not come from it. */
    @Test
    void depositOfAJavaStudyRunsElsewhereAndGivesTheSameNumbers() throws Exception {
        Programs.run(
                folder,
                "cp",
                "-R",
                Path.of("src/it/java-study").toAbsolutePath().toString(),
                "author");
        Study author = new Study(folder.resolve("author")).edit("pom.xml", "@project.version@", VERSION);
        Files.move(
                author.path("data"),
                Files.createDirectory(folder.resolve("delivered")).resolve("java-study"));
        new Maven(author.path("")).pass("verify", "replication:deposit", "-Dreplication.data=../delivered");
        Path unpacked = Files.createDirectory(folder.resolve("l'autre machine"));
        Programs.run(
                unpacked,
                Path.of(System.getProperty("java.home"), "bin", "jar").toString(),
                "xf",
                author.path("target/replication/deposit/java-study.zip").toString());
        Programs.run(unpacked, "sha256sum", "--check", "SHA256SUMS");
        SafeFiles.delete(folder.resolve("delivered"));

        assertThat(maven("l'autre machine")
                        .pass("verify", "-Dreplication.strict")
                        .log())
                .contains("2 reproduced")
                .doesNotContain("Could not validate");

        assertThat(unpacked.resolve("target/replication/b.csv"))
                .hasSameTextualContentAs(unpacked.resolve("authors-output/b.csv"));
        assertThat(folder.resolve(
                        "repository/org/replication/replication-maven-plugin/" + VERSION + "/_remote.repositories"))
                .content()
                .contains(".jar>deposit=");
    }
}
