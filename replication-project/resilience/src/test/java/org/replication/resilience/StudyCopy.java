package org.replication.resilience;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.replication.api.DataFile;
import org.replication.formats.Columns;
import org.replication.plugin.Replication;
import org.replication.plugin.build.Outcome;
import org.replication.plugin.code.ClassPath;
import org.replication.plugin.report.Results;
import org.replication.plugin.setup.Settings;
import org.replication.plugin.setup.Transcript;
import org.replication.resilience.data.Row;
import org.replication.testing.Reference;

/** A copy of the study in a folder of its own, to build and edit as a user would. */
record StudyCopy(Path folder) {
    static StudyCopy withoutData(Path folder) throws IOException {
        for (String name : List.of("replication.yaml", "claims.csv", "world-bank-series.csv", "scenarios")) {
            copy(Path.of(name), folder.resolve(name));
        }
        return new StudyCopy(folder);
    }

    static StudyCopy withRealData(Path folder) throws IOException {
        copy(Reference.file("data/resilience"), folder.resolve("data"));
        return withoutData(folder);
    }

    static Path reference(String name) {
        return Reference.file("studies/resilience/reference/" + name);
    }

    static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = to.resolve(from.relativize(file));
                Files.createDirectories(target.getParent());
                Files.write(target, Files.readAllBytes(file));
            }
        }
    }

    static List<Row> rows(Path file) {
        return Row.read(DataFile.of(file), Columns.all());
    }

    static List<String> ran(Results results) {
        return results.steps().stream()
                .filter(step -> step.status() == Outcome.Status.RAN)
                .map(step -> step.task().id())
                .toList();
    }

    Settings settings() {
        return new Settings(folder).data(folder.resolve("data")).out(out(""));
    }

    Results verify(Settings settings) {
        return Replication.verify(settings, new Transcript());
    }

    Results verify() {
        return verify(settings());
    }

    Path out(String name) {
        return folder.resolve("out").resolve(name);
    }

    void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    void edit(String name, String regex, String replacement) throws IOException {
        write(name, Files.readString(folder.resolve(name)).replaceFirst(regex, replacement));
    }

    /** As far as {@code mvn test} goes, for a test that has no use for the exhibits. */
    Results analyze(Settings settings) {
        return analyze(settings, new Transcript());
    }

    Results analyze(Settings settings, Transcript log) {
        try (Replication replication = new Replication(settings, log).use(ClassPath.ofThisJvm())) {
            replication.verifyNumbers();
            return replication.results();
        }
    }
}
