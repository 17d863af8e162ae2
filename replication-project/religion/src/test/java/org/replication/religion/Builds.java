package org.replication.religion;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.replication.api.DataFile;
import org.replication.plugin.Replication;
import org.replication.plugin.setup.Settings;
import org.replication.plugin.setup.Transcript;
import org.replication.religion.table.Results;
import org.replication.religion.table.Rows;
import org.replication.testing.Reference;

/** Runs the study as {@code mvn verify} does, on data that a test has put together. */
final class Builds {
    private Builds() {}

    static Settings settings(Path folder) {
        return new Settings(Path.of("")).data(folder.resolve("data")).out(folder.resolve("out"));
    }

    static org.replication.plugin.report.Results verify(Settings settings) {
        return Replication.verify(settings, new Transcript());
    }

    /** Copies the files under a folder whose relative names pass the test. */
    static void copy(Path from, Path to, Predicate<String> wanted) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = from.relativize(file).toString().replace('\\', '/');
                if (wanted.test(name)) {
                    Files.createDirectories(to.resolve(name).getParent());
                    Files.write(to.resolve(name), Files.readAllBytes(file));
                }
            }
        }
    }

    /** The real public files, and as {@code raw} those of the reference's invented extracts that pass the test. */
    static Settings onReference(Path folder, Predicate<String> wanted) throws IOException {
        copy(Reference.file("data/religion"), folder.resolve("data"), name -> true);
        copy(Reference.file("studies/religion/reference/synthetic/input"), folder.resolve("data/raw"), wanted);
        return settings(folder);
    }

    static Rows result(Path folder, String name) {
        return Results.read(DataFile.of(folder.resolve("out/results/" + name + ".csv")));
    }
}
