package org.replication.plugin.deposit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.replication.plugin.manifest.Manifest;
import org.replication.plugin.plan.NamedFiles;
import org.replication.plugin.plan.ScriptLoads;
import org.replication.plugin.setup.Words;

/** What a data editor would send a deposit back for. */
final class EditorChecks {
    private static final int MOST_FILES = 1000;
    private static final long MOST_BYTES = 30_000_000_000L;

    /** A string that starts at the root is taken for a path's tail when it is being joined to something. */
    private static final Pattern ABSOLUTE = Pattern.compile(
            "(?:^|[\\s\"'=(])((?:[A-Za-z]:[\\\\/]{1,2}\\w|~/|/(?:home|Users|mnt|media|Volumes|scratch|root|tmp)/)[^\"'\\s]*)"
                    + "|(?:(?:[(=]|<-|\\b(?:cd|use|using|save|do|global \\w+|local \\w+))\\s*[\"']|\\b(?:cd|use|using|save) +)(/(?!dev/)[\\w.-]+/[^\"'\\s]*)");

    private EditorChecks() {}

    static List<String> of(SortedMap<String, Item> items) {
        List<String> warnings = new ArrayList<>();
        items.forEach((name, item) -> {
            if (item instanceof Item.OnDisk onDisk
                    && (NamedFiles.isScript(name) || name.equals(Manifest.FILE))
                    && !name.startsWith("src/test/")) {
                List<String> lines = ScriptLoads.lines(onDisk.file());
                for (int i = 0; i < lines.size(); i++) {
                    Matcher path = ABSOLUTE.matcher(lines.get(i));
                    if (!lines.get(i).matches("\\s*(#|\\*|//).*") && path.find()) {
                        warnings.add(name + ":" + (i + 1) + ": the absolute path "
                                + path.group(path.group(1) == null ? 2 : 1)
                                + " will not exist on another machine. Make it relative to the study's folder.");
                    }
                }
            }
        });
        List<String> empty = items.keySet().stream()
                .filter(name -> Objects.requireNonNull(items.get(name)).size() == 0 && !name.endsWith("__init__.py"))
                .toList();
        if (!empty.isEmpty()) {
            warnings.add("Editors query empty files: " + Words.some(empty, 5));
        }
        List<String> zips = items.keySet().stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".zip"))
                .toList();
        if (!zips.isEmpty()) {
            warnings.add("Editors ask for ZIP files to be unpacked: " + Words.some(zips, 5));
        }
        if (items.size() > MOST_FILES
                || items.values().stream().mapToLong(Item::size).sum() > MOST_BYTES) {
            warnings.add("openICPSR needs special handling for more than 1,000 files or 30 GB.");
        }
        return warnings;
    }
}
