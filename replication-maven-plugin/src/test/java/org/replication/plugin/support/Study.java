package org.replication.plugin.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.tools.ToolProvider;
import org.replication.plugin.Replication;
import org.replication.plugin.code.ClassPath;
import org.replication.plugin.files.SafeFiles;
import org.replication.plugin.setup.ReplicationFailure;
import org.replication.plugin.setup.Settings;
import org.replication.plugin.setup.Transcript;
import org.replication.testing.Programs;

/** A study in a scratch folder, built by the engine without Maven. */
public final class Study {
    private final Path folder;

    public Study(Path folder) {
        this.folder = folder;
    }

    public Path path(String name) {
        return folder.resolve(name);
    }

    public Study manifest(String yaml) {
        return write("replication.yaml", yaml);
    }

    public Study write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public Study write(String name, byte[] bytes) {
        SafeFiles.write(path(name), out -> out.write(bytes));
        return this;
    }

    /** Replaces text in place, so that the file keeps its inode. */
    public Study edit(String name, String from, String to) throws IOException {
        assertThat(read(name)).contains(from);
        Files.writeString(path(name), read(name).replace(from, to));
        return this;
    }

    public Study delete(String name) {
        SafeFiles.delete(path(name));
        return this;
    }

    public String read(String name) throws IOException {
        return Files.readString(path(name));
    }

    /** A file under {@code {out}}. */
    public String out(String name) throws IOException {
        return read("target/replication/" + name);
    }

    /** Compiles Java sources, each with one public class in the default package, into the study's classes. */
    public Study compile(String... sources) {
        List<String> arguments = new ArrayList<>(List.of(
                "-g",
                "-proc:none",
                "-d",
                path("target/classes").toString(),
                "-cp",
                System.getProperty("java.class.path") + File.pathSeparator + path("target/classes")));
        for (String source : sources) {
            String name = "java/" + source.replaceFirst("(?s).*?public class (\\w+).*", "$1") + ".java";
            write(name, "import java.nio.file.*; import org.replication.api.*;\n" + source);
            arguments.add(path(name).toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        return this;
    }

    /** Every goal of {@code mvn verify}, which must pass. */
    public Run build() {
        return build(settings -> {});
    }

    public Run build(Consumer<Settings> options) {
        Run run = attempt(options, Replication::verify);
        assertThat(run.failure()).as(run.log()).isEmpty();
        return run;
    }

    /** Every goal of {@code mvn verify}, which must fail. */
    public Run fail() {
        return fail(settings -> {});
    }

    public Run fail(Consumer<Settings> options) {
        Run run = attempt(options, Replication::verify);
        assertThat(run.failure()).as(run.log()).isNotEmpty();
        return run;
    }

    /** The message with which {@code validate} must refuse the study. */
    public String refusal() {
        Run run = attempt(settings -> {}, Replication::checkInputs);
        assertThat(run.failure()).as(run.log()).isNotEmpty();
        return run.failure();
    }

    public Run attempt(Consumer<Settings> options, Consumer<Replication> goals) {
        // Most studies of these tests run their steps with it.
        Programs.require("sh");
        Settings settings = new Settings(folder).name("study").threads(2);
        options.accept(settings);
        Transcript log = new Transcript();
        try (Replication replication =
                new Replication(settings, log).use(new ClassPath(List.of(path("target/classes")), Set.of()))) {
            String failure = "";
            try {
                goals.accept(replication);
            } catch (ReplicationFailure e) {
                failure = e.getMessage();
            }
            return new Run(replication, log.toString(), failure);
        }
    }

    /** Sets an environment variable for a build. */
    public static Consumer<Settings> variable(String name, String value) {
        return settings -> {
            Map<String, String> environment = new HashMap<>(settings.environment());
            environment.put(name, value);
            settings.environment(environment);
        };
    }

    /** Writes a shell script into the study's {@code bin}, and gives the option that puts it on the PATH. */
    public Consumer<Settings> program(String name, String script) {
        write("bin/" + name, "#!/bin/sh\n" + script + "\n");
        assertThat(path("bin/" + name).toFile().setExecutable(true)).isTrue();
        return variable("PATH", path("bin") + File.pathSeparator + System.getenv("PATH"));
    }
}
