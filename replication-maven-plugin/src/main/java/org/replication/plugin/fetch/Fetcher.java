package org.replication.plugin.fetch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.replication.plugin.files.Digest;
import org.replication.plugin.files.Disk;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.SafeFiles;
import org.replication.plugin.inputs.Locator;
import org.replication.plugin.manifest.Coordinates;
import org.replication.plugin.manifest.InputSpec;
import org.replication.plugin.manifest.Manifest;
import org.replication.plugin.manifest.Problems;
import org.replication.plugin.setup.Console;
import org.replication.plugin.setup.Settings;
import org.replication.plugin.setup.Words;

/** Gets the public files that are absent. A file appears only whole and verified, and none is ever replaced. */
public final class Fetcher {
    private final Settings settings;
    private final Layout layout;
    private final Console console;
    private final Download download;

    public Fetcher(Settings settings, Layout layout, Console console) {
        this(settings, layout, console, Patience.USUAL);
    }

    Fetcher(Settings settings, Layout layout, Console console, Patience patience) {
        this.settings = settings;
        this.layout = layout;
        this.console = console;
        this.download = new Download(settings.remote(), patience, console);
    }

    /**
     * Failures go among the problems. What Maven's being offline prevents is an error only if {@code insist}.
     *
     * @return how many files were wanted
     */
    public int fetch(Manifest manifest, Problems problems, boolean insist) {
        Map<String, InputSpec.DeclaredFile> wanted = wanted(manifest);
        List<String> held = new ArrayList<>();
        Map<String, List<String>> failures = new LinkedHashMap<>();
        wanted.forEach((name, file) -> {
            if (settings.offline() && file.artifact().isEmpty()) {
                held.add(layout.locate(name));
                return;
            }
            try {
                fetch(name, file);
            } catch (NotFetched e) {
                failures.computeIfAbsent(String.valueOf(e.getMessage()), reason -> new ArrayList<>())
                        .add(layout.locate(name) + " from " + file.url() + file.artifact());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        failures.forEach((reason, files) -> problems.error("Could not fetch " + Words.some(files, 1) + ":\n" + reason
                + ".\nNothing was saved. If you get it another way, put it at that place."));
        if (!held.isEmpty()) {
            String text = "Maven is offline (-o), so nothing is downloaded. Run without -o to get "
                    + Words.some(held, 3) + ".";
            if (insist) {
                problems.error(text);
            } else {
                problems.warn(text);
            }
        }
        return wanted.size();
    }

    private Map<String, InputSpec.DeclaredFile> wanted(Manifest manifest) {
        Locator locator =
                new Locator(layout, new Disk(layout), manifest.inputs().values());
        Map<String, InputSpec.DeclaredFile> wanted = new LinkedHashMap<>();
        for (InputSpec input : manifest.inputs().values()) {
            for (InputSpec.Member member : input.members()) {
                for (InputSpec.DeclaredFile file : member.files()) {
                    // An extra would make the input differ from the paper's.
                    if (member.inPaper()
                            && input.canFetch(file)
                            && locator.find(file).isEmpty()) {
                        wanted.putIfAbsent(locator.onDisk(layout.name(file.path())), file);
                    }
                }
            }
        }
        return wanted;
    }

    private void fetch(String name, InputSpec.DeclaredFile file) throws NotFetched, IOException {
        Path target = layout.path(name);
        NotFetched inTheWay = new NotFetched("a folder, a broken link or another file is in its place");
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            throw inTheWay;
        }
        console.info("  Fetching " + layout.locate(name));
        Path arriving = SafeFiles.beside(firstAbsent(target));
        arriving.toFile().deleteOnExit();
        try {
            if (file.artifact().isEmpty()) {
                download.to(arriving, file.url(), file.pinned());
            } else {
                Artifacts.copy(Coordinates.parse(file.artifact()).orElseThrow(), settings.remote(), arriving);
            }
            Inspection.accept(arriving, file);
            SafeFiles.createParent(target);
            Files.move(arriving, target);
        } catch (FileAlreadyExistsException e) {
            throw inTheWay;
        } finally {
            Files.deleteIfExists(arriving);
        }
        console.info("    " + Download.size(Files.size(target))
                + (file.pinned()
                        ? ", checksum verified"
                        : "; to pin it, add sha256: " + Digest.of(target).sha256()));
    }

    /** Folders are made only for a file that has arrived, so it waits beside the first of them. */
    private static Path firstAbsent(Path target) {
        Path parent = target.getParent();
        return parent == null || Files.isDirectory(parent) ? target : firstAbsent(parent);
    }
}
