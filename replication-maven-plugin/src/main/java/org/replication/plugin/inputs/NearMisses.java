package org.replication.plugin.inputs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.replication.plugin.files.Disk;
import org.replication.plugin.files.Layout;

/** Files in the data folder that are probably an absent one: misplaced, still zipped, renamed or of another release. */
final class NearMisses {
    private static final int MOST_ENTRIES = 5000;
    private static final Set<String> ARCHIVES = Set.of("zip", "gz", "bz2", "xz", "7z");
    private static final Set<String> TABLES = Set.of("csv", "tsv", "txt", "dta", "sav", "xls", "xlsx", "rds", "rdata");

    private final Layout layout;
    private final Map<String, List<String>> byStem = new HashMap<>();

    /** {@code known} are the files that inputs have been found in. */
    NearMisses(Layout layout, Disk disk, Set<String> known) {
        this.layout = layout;
        Deque<String> folders = new ArrayDeque<>(List.of(Layout.DATA));
        int seen = 0;
        while (!folders.isEmpty() && seen < MOST_ENTRIES) {
            String folder = folders.remove();
            for (String child : disk.children(folder)) {
                String name = layout.name(folder + "/" + child);
                if (known.contains(name) || Layout.within(name, Layout.OUT) || ++seen > MOST_ENTRIES) {
                    continue;
                }
                if (disk.isFolder(name)) {
                    folders.add(name);
                } else {
                    byStem.computeIfAbsent(stem(child), key -> new ArrayList<>())
                            .add(name);
                }
            }
        }
    }

    /** A sentence about what is there in place of the absent file. */
    Optional<String> hint(String absent) {
        if (byStem.isEmpty()) {
            return Optional.empty();
        }
        String wanted = ending(absent);
        return byStem.getOrDefault(stem(Locator.fileName(absent)), List.of()).stream()
                .filter(there -> ending(there).equals(wanted)
                        || ARCHIVES.contains(ending(there))
                        || (TABLES.contains(ending(there)) && TABLES.contains(wanted)))
                .findFirst()
                .map(there -> layout.locate(absent) + " is absent, but there is " + layout.locate(there) + ". "
                        + advice(absent, there));
    }

    private static String advice(String absent, String there) {
        if (ARCHIVES.contains(ending(there)) && !ending(there).equals(ending(absent))) {
            return "Unpack it to that place.";
        }
        if (Locator.fileName(there).equalsIgnoreCase(Locator.fileName(absent))) {
            return "If that is the file, move it.";
        }
        if (!ending(there).equals(ending(absent)) && !Locator.fileName(there).startsWith(Locator.fileName(absent))) {
            return "The study reads the ." + ending(absent) + " version.";
        }
        return DhsName.of(Locator.fileName(there)).equals(DhsName.of(Locator.fileName(absent)))
                ? "If that is the file, rename it."
                : "That is another release; only a newer one in the same folder is used in its place.";
    }

    /** The name without its endings and a browser's " (1)". */
    private static String stem(String fileName) {
        return DhsName.of(fileName)
                .map(DhsName::survey)
                .orElseGet(() -> fileName.toLowerCase(Locale.ROOT)
                        .replaceFirst("( ?\\(\\d+\\))?(\\.[a-z][a-z0-9]{0,4}|\\.7z){1,2}$", ""));
    }

    private static String ending(String name) {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
