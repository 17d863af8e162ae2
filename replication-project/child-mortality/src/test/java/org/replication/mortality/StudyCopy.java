package org.replication.mortality;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.replication.formats.Tables;
import org.replication.plugin.Replication;
import org.replication.plugin.build.Outcome;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.report.ExhibitResult;
import org.replication.plugin.report.Results;
import org.replication.plugin.setup.Settings;
import org.replication.plugin.setup.Transcript;

/** The study in a scratch folder, built as {@code mvn verify} would build it. */
final class StudyCopy {
    private final Path folder;
    private final Settings settings;

    StudyCopy(Path original, Path folder) throws IOException {
        this.folder = folder;
        for (String name : List.of("replication.yaml", "surveys.csv", "claims.csv")) {
            Files.copy(original.resolve(name), folder.resolve(name));
        }
        settings = new Settings(folder);
    }

    StudyCopy(Path folder) throws IOException {
        this(Path.of(""), folder);
    }

    StudyCopy param(String name, String value) {
        settings.param(name, value);
        return this;
    }

    /** Where to put one of its input files. */
    Path data(String name) throws IOException {
        Path file = settings.data().resolve(name);
        Files.createDirectories(file.getParent());
        return file;
    }

    void addRow(String row) throws IOException {
        Files.writeString(folder.resolve("surveys.csv"), row + "\n", StandardOpenOption.APPEND);
    }

    Results verify() {
        return Replication.verify(settings, new Transcript());
    }

    Path out(String name) {
        return settings.out().resolve(name);
    }

    Sample results(String name) {
        return Sample.of(Tables.read(out("results/" + name + ".csv")));
    }

    static List<String> ran(Results results) {
        return results.steps().stream()
                .filter(step -> step.status() == Outcome.Status.RAN)
                .map(step -> step.task().id())
                .toList();
    }

    static List<Verdict> claims(Results results, Verdict.Status status) {
        return results.claims().stream()
                .filter(claim -> claim.status() == status)
                .toList();
    }

    /** The reason given for each exhibit that has this status. */
    static Map<String, String> exhibits(Results results, ExhibitResult.Status status) {
        return results.exhibits().stream()
                .filter(result -> result.status() == status)
                .collect(Collectors.toMap(result -> result.exhibit().id(), ExhibitResult::reason));
    }
}
