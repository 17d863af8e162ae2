package org.replication.plugin.run;

import java.io.Serializable;
import java.util.Map;
import java.util.NavigableMap;
import org.replication.plugin.files.Glob;
import org.replication.plugin.files.Layout;

/**
 * A file that a task reads.
 *
 * @param location the name of where it lies, which for a stand-in is not its own name
 * @param content its {@link Digest#content()}
 */
public record NeededFile(String location, String content, Map<String, String> read, Map<String, String> columns)
        implements Serializable {
    /** Where to look for a file, folder or glob: among the stand-ins, if all that it covers are stand-ins. */
    public static String locate(String name, NavigableMap<String, NeededFile> files) {
        NeededFile file = files.get(name);
        if (file != null) {
            return file.location;
        }
        Map<String, NeededFile> covered = new Glob(name).select(files);
        boolean standIns = covered.entrySet().stream()
                .allMatch(entry -> entry.getValue().location.equals(Layout.standIn(entry.getKey())));
        return standIns && !covered.isEmpty() ? Layout.standIn(name) : name;
    }
}
