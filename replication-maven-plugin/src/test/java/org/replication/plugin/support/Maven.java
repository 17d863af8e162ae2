package org.replication.plugin.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.replication.plugin.files.SafeFiles;

/**
 * Real Maven on a study outside the reactor. Its repository holds this plugin and mirrors only the outer build's, so it
 * opens no connection.
 */
public final class Maven {
    private static final Path TARGET = Path.of("target").toAbsolutePath();

    public record Result(int exitCode, String log) {
        /** The ids of the steps that the log says have run. */
        public List<String> ran() {
            return Pattern.compile("(?m)^\\[INFO] {3}(\\S+) +ran in ")
                    .matcher(log)
                    .results()
                    .map(match -> match.group(1))
                    .toList();
        }
    }

    /** A build that is under way. */
    public record Started(Process process, Path log) {
        public Result finish() throws IOException, InterruptedException {
            boolean ended = process.waitFor(5, TimeUnit.MINUTES);
            process.destroyForcibly();
            String text = Files.readString(log);
            Files.delete(log);
            assertThat(ended).as(text).isTrue();
            return new Result(process.exitValue(), text);
        }
    }

    private final Path folder;
    private final Map<String, String> environment =
            new HashMap<>(Map.of("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"));
    private List<String> launcher = List.of();
    private Path repository = TARGET.resolve("it-repository");

    public Maven(Path folder) {
        this.folder = folder;
    }

    /** Gives a study with no Java the POM of the Invoker project {@code scripts}. */
    public static Maven of(Study study) throws IOException {
        study.write(
                "pom.xml",
                Files.readString(Path.of("src/it/scripts/pom.xml"))
                        .replace("@project.version@", System.getProperty("replication.version")));
        return new Maven(study.path(""));
    }

    public Maven variable(String name, String value) {
        environment.put(name, value);
        return this;
    }

    /** Has another program, such as {@code env}, start it. */
    public Maven through(String... program) {
        launcher = List.of(program);
        return this;
    }

    public Maven repository(Path other) {
        repository = other;
        return this;
    }

    public Result pass(String... arguments) throws IOException, InterruptedException {
        Result result = start(arguments).finish();
        assertThat(result.exitCode()).as(result.log()).isZero();
        return result;
    }

    public Result fail(String... arguments) throws IOException, InterruptedException {
        Result result = start(arguments).finish();
        assertThat(result.exitCode()).as(result.log()).isNotZero();
        return result;
    }

    /** The command that starts it. */
    public List<String> command(String... arguments) throws IOException {
        Path settings = TARGET.resolve("it-settings.xml");
        String outer = Path.of(System.getProperty("replication.outerRepository"))
                .toUri()
                .toString();
        SafeFiles.write(
                settings, Files.readString(Path.of("src/it/settings.xml")).replace("@localRepositoryUrl@", outer));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                "-B",
                "-ntp",
                "-gs",
                settings.toString(),
                "-Dmaven.repo.local=" + repository));
        command.addAll(0, launcher);
        command.addAll(List.of(arguments));
        if (!command.contains("-s")) {
            command.addAll(List.of("-s", settings.toString()));
        }
        return command;
    }

    public Started start(String... arguments) throws IOException {
        Path log = Files.createTempFile(TARGET, "maven", ".log");
        ProcessBuilder builder = new ProcessBuilder(command(arguments))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().remove("MAVEN_PROJECTBASEDIR");
        builder.environment().putAll(environment);
        return new Started(builder.start(), log);
    }
}
