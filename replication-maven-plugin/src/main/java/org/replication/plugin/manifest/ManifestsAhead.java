package org.replication.plugin.manifest;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.replication.plugin.files.Digests;
import org.replication.plugin.setup.Background;

/**
 * Reads the manifests of a run's later studies while the earlier ones build. That is a third of the work of a run with
 * nothing to do. An earlier study may take days, so a manifest is used only if none of its files has changed since.
 */
public final class ManifestsAhead {
    private static final Map<Path, Read> WAITING = new ConcurrentHashMap<>();

    private record Read(Manifest manifest, List<String> stamps) {}

    private ManifestsAhead() {}

    public static void begin(List<Path> studies) {
        Background.start(() -> studies.forEach(ManifestsAhead::read));
    }

    /** One with a fault or a warning is left for its own study to read and report. */
    static void read(Path study) {
        Instant begun = Instant.now();
        Problems problems = new Problems();
        Optional<Manifest> manifest = ManifestReader.read(study, problems);
        if (manifest.isPresent()
                && problems.errors().isEmpty()
                && problems.warnings().isEmpty()) {
            List<Digests.Stamp> stamps = stamps(study, manifest.get());
            if (stamps.size() == manifest.get().files().size()
                    && stamps.stream().allMatch(stamp -> stamp.wasSettledAt(begun))) {
                WAITING.put(key(study), new Read(manifest.get(), texts(stamps)));
            }
        }
    }

    /** Empty unless the study's manifest was read ahead and is still the same. */
    public static Optional<Manifest> take(Path study) {
        Read read = WAITING.remove(key(study));
        return read != null && texts(stamps(study, read.manifest())).equals(read.stamps())
                ? Optional.of(read.manifest())
                : Optional.empty();
    }

    private static Path key(Path study) {
        return study.toAbsolutePath().normalize();
    }

    private static List<Digests.Stamp> stamps(Path study, Manifest manifest) {
        return manifest.files().stream()
                .flatMap(file -> Digests.stamp(study.resolve(file)).stream())
                .toList();
    }

    private static List<String> texts(List<Digests.Stamp> stamps) {
        return stamps.stream().map(Digests.Stamp::text).toList();
    }
}
