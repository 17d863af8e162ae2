package org.replication.plugin.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.replication.plugin.setup.Words;

/** Lists the files that a glob covers, without litter. Listings are remembered until {@link #forget()}. */
public final class Disk {
    private static final Set<String> LITTER = Set.of(
            ".DS_Store",
            "Thumbs.db",
            "desktop.ini",
            "__pycache__",
            "__MACOSX",
            ".ipynb_checkpoints",
            ".Rhistory",
            ".Rapp.history",
            ".Rproj.user",
            ".git",
            ".svn",
            ".gitkeep",
            ".idea",
            ".vscode",
            ".mypy_cache",
            ".pytest_cache",
            ".ruff_cache",
            ".replication");

    private final Layout layout;
    private final Map<String, NavigableSet<String>> listings = new ConcurrentHashMap<>();

    private final Map<String, SortedSet<String>> matches = new ConcurrentHashMap<>();
    private final Set<String> plainFiles = ConcurrentHashMap.newKeySet();

    public Disk(Layout layout) {
        this.layout = layout;
    }

    /** Whether a file or folder of this name is what systems, editors and interpreters leave behind. */
    public static boolean isLitter(String fileName) {
        return LITTER.contains(fileName)
                || fileName.startsWith("._")
                || fileName.startsWith("~$")
                || fileName.startsWith(".~lock.")
                || fileName.startsWith(".#")
                || fileName.startsWith(".nfs")
                || fileName.endsWith("~")
                || (fileName.startsWith(".") && fileName.endsWith(".swp"));
    }

    public void forget() {
        listings.clear();
        matches.clear();
        plainFiles.clear();
    }

    public boolean exists(String name) {
        return file(name).exists();
    }

    public boolean isFolder(String name) {
        return file(name).isDirectory();
    }

    /** What a folder holds, in order. */
    public NavigableSet<String> children(String folder) {
        return listings.computeIfAbsent(folder, name -> {
            String[] children = file(name).list();
            NavigableSet<String> kept = new TreeSet<>(children == null ? List.of() : Arrays.asList(children));
            kept.removeIf(Disk::isLitter);
            return kept;
        });
    }

    /** What was probably meant by a name that is not there: it is mended part by part, folders too. */
    public Optional<String> nearest(String name) {
        String mended = ".";
        for (String part : name.split("/", -1)) {
            boolean right = part.startsWith("{")
                    || part.equals("..")
                    || new Glob(part).isWild()
                    || children(mended).contains(part);
            String fixed = right ? part : Words.nearest(part, children(mended)).orElse(part);
            mended = mended.equals(".") ? fixed : mended + "/" + fixed;
        }
        return mended.equals(name) || !exists(new Glob(mended).base()) ? Optional.empty() : Optional.of(mended);
    }

    /** The names of the files covered, in order. */
    public SortedSet<String> files(Glob glob) {
        if (!glob.isWild() && file(glob.text()).isFile()) {
            return new TreeSet<>(Set.of(glob.text()));
        }
        return matches.computeIfAbsent(glob.text(), text -> Collections.unmodifiableSortedSet(search(glob)));
    }

    private SortedSet<String> search(Glob glob) {
        SortedSet<String> found = new TreeSet<>();
        String base = glob.base();
        String start = glob.isWild() ? glob.prefix().substring(glob.prefix().lastIndexOf('/') + 1) : "";
        Set<Path> above = new HashSet<>(Set.of(real(base)));
        for (String child : children(base).tailSet(start, true)) {
            if (!child.startsWith(start)) {
                break;
            }
            visit(base.equals(".") ? child : base + "/" + child, glob, above, found);
        }
        return found;
    }

    private void visit(String name, Glob glob, Set<Path> above, Set<String> found) {
        if ((Layout.isReserved(name) && !Layout.isReserved(glob.text())) || name.equals("target")) {
            return;
        }
        if (plainFiles.contains(name) || file(name).isFile()) {
            plainFiles.add(name);
            if (glob.covers(name)) {
                found.add(layout.name(name));
            }
        } else if (isFolder(name)
                && (glob.text().contains("**") || glob.overlaps(new Glob(name + "/*")) || glob.covers(name))) {
            Path real = real(name);
            // A link back to a folder above would never end.
            if (above.add(real)) {
                for (String child : children(name)) {
                    visit(name + "/" + child, glob, above, found);
                }
                above.remove(real);
            }
        }
    }

    private Path real(String name) {
        try {
            return layout.path(name).toRealPath();
        } catch (IOException absent) {
            return layout.path(name);
        }
    }

    private File file(String name) {
        return new File(layout.location(name));
    }
}
