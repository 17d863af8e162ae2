package org.replication.plugin.inputs;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.replication.formats.TableReader;
import org.replication.plugin.files.Disk;
import org.replication.plugin.files.Glob;
import org.replication.plugin.files.Layout;
import org.replication.plugin.manifest.InputSpec;

/**
 * Finds declared files on the disk, also under another letter case, gzipped or unpacked, or as a newer DHS release. It
 * goes by folder listings, so that it finds the same on systems that ignore letter case and on those that do not.
 */
public final class Locator {
    private static final String GZ = ".gz";

    private final Layout layout;
    private final Disk disk;
    private final Set<String> declared = new HashSet<>();
    private final Map<String, Map<String, String>> folded = new HashMap<>();

    public Locator(Layout layout, Disk disk, Collection<InputSpec> inputs) {
        this.layout = layout;
        this.disk = disk;
        for (InputSpec input : inputs) {
            input.files().forEach(file -> declared.add(layout.name(file.path())));
        }
    }

    /** From the names by which steps ask for its files to their names on the disk. */
    public SortedMap<String, String> find(InputSpec.DeclaredFile file) {
        String name = layout.name(file.path());
        Glob glob = new Glob(name);
        SortedMap<String, String> found = new TreeMap<>();
        if (glob.isWild()) {
            disk.files(glob).forEach(match -> found.put(match, match));
            addOtherEndings(name, found);
            return found;
        }
        String place = onDisk(name);
        if (!place.equals(name) && declared.contains(place)) {
            return found;
        }
        if (disk.exists(place)) {
            disk.files(new Glob(place)).forEach(match -> found.put(name + match.substring(place.length()), match));
        } else {
            relative(place).ifPresent(match -> found.put(name, match));
        }
        return found;
    }

    /** Whether a file is a release of the declared one that the paper did not use. */
    static boolean isOtherRelease(String name, String found) {
        return !name.equals(found) && !fold(unpacked(name)).equals(fold(unpacked(found)));
    }

    static String fileName(String name) {
        return name.substring(name.lastIndexOf('/') + 1);
    }

    static String folder(String name) {
        int slash = name.lastIndexOf('/');
        return slash < 0 ? "." : name.substring(0, Math.max(1, slash));
    }

    static boolean isGzipped(String name) {
        return name.regionMatches(true, name.length() - GZ.length(), GZ, 0, GZ.length());
    }

    /** The name with each part as the disk spells it, as far as it is there. */
    public String onDisk(String name) {
        int slash = name.lastIndexOf('/');
        if (name.equals(Layout.DATA) || name.equals(".") || name.endsWith("..") || slash == 0 || name.endsWith(":")) {
            return name;
        }
        String folder = slash < 0 ? "." : onDisk(name.substring(0, slash));
        String part = fileName(name);
        return (slash < 0 ? "" : folder + "/") + child(folder, part).orElse(part);
    }

    private Optional<String> child(String folder, String name) {
        NavigableSet<String> children = disk.children(folder);
        if (children.isEmpty() || children.contains(name)) {
            return children.isEmpty() ? Optional.empty() : Optional.of(name);
        }
        Map<String, String> byFold = folded.computeIfAbsent(folder, key -> {
            Map<String, String> names = new HashMap<>();
            children.forEach(child -> names.putIfAbsent(fold(child), child));
            return names;
        });
        return Optional.ofNullable(byFold.get(fold(name)));
    }

    /** The same table gzipped or unpacked, or else its next release that is there. */
    private Optional<String> relative(String place) {
        String folder = folder(place);
        if (disk.children(folder).isEmpty()) {
            return Optional.empty();
        }
        String name = fileName(place);
        String above = place.substring(0, place.length() - name.length());
        Optional<String> repacked = child(folder, isGzipped(name) ? unpacked(name) : name + GZ)
                .filter(child -> isTable(child) && !declared.contains(above + child));
        if (repacked.isPresent()) {
            return Optional.of(above + repacked.get());
        }
        Optional<DhsName> wanted = DhsName.of(name);
        if (wanted.isEmpty()) {
            return Optional.empty();
        }
        List<DhsName> listed = declared.stream()
                .filter(other -> fold(folder(other)).equals(fold(folder)))
                .flatMap(other -> DhsName.of(fileName(other)).stream())
                .toList();
        // A release that is declared too, or follows a later one that is, belongs to that other member.
        return disk.children(folder).descendingSet().stream()
                .filter(child -> DhsName.of(child)
                        .filter(there -> there.isNewerThan(wanted.get()))
                        .filter(there -> listed.stream()
                                .noneMatch(other -> other.isNewerThan(wanted.get()) && !other.isNewerThan(there)))
                        .isPresent())
                .filter(child -> fold(unpacked(child))
                        .substring(6)
                        .equals(fold(unpacked(name)).substring(6)))
                .findFirst()
                .map(child -> above + child);
    }

    /** For {@code *.dta}, also {@code A.DTA} and {@code b.dta.gz}. */
    private void addOtherEndings(String glob, Map<String, String> found) {
        int star = glob.lastIndexOf('*');
        String ending = glob.substring(star + 1);
        if (star < 0 || !ending.contains(".") || ending.contains("/") || ending.contains("?")) {
            return;
        }
        for (String match : disk.files(new Glob(glob.substring(0, star + 1)))) {
            String plain = isGzipped(match) && !isGzipped(ending) && isTable(match) ? unpacked(match) : match;
            int stem = plain.length() - ending.length();
            if (!found.containsKey(match) && plain.regionMatches(true, stem, ending, 0, ending.length())) {
                String name = plain.substring(0, stem) + ending;
                if (new Glob(glob).covers(name)) {
                    found.putIfAbsent(name, match);
                }
            }
        }
    }

    private static boolean isTable(String name) {
        return TableReader.isTable(Path.of(fileName(name)));
    }

    static String unpacked(String name) {
        return isGzipped(name) ? name.substring(0, name.length() - GZ.length()) : name;
    }

    /** macOS may store an accented letter as two characters. */
    private static String fold(String name) {
        boolean plain = name.chars().allMatch(c -> c < 128);
        return (plain ? name : Normalizer.normalize(name, Normalizer.Form.NFC)).toLowerCase(Locale.ROOT);
    }
}
