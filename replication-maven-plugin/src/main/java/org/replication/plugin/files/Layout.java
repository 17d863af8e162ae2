package org.replication.plugin.files;

import java.io.File;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;

/**
 * A study's folders, and the one name that each file has among them.
 *
 * <p>A name starts with {@code {out}} or {@code {data}}, or counts from the study's folder. State holds only names, so
 * that a study can be moved or copied.
 */
public final class Layout implements Serializable {
    public static final String OUT = "{out}";
    public static final String DATA = "{data}";

    private static final long serialVersionUID = 1L;
    private static final Set<String> RESERVED = Set.of(
            "state",
            "logs",
            "report",
            "summary.json",
            "test-reports",
            "set-aside",
            "stand-in",
            "audit",
            "SYNTHETIC.txt",
            "deposit",
            "ro-crate-metadata.json");

    private final String study;
    private final String data;
    private final String out;
    private final String startedIn;
    private final boolean dataStandsApart;

    public Layout(Path study, Path data, Path out, Path startedIn) {
        this.study = slashes(study);
        this.data = slashes(data);
        this.out = slashes(out);
        this.startedIn = slashes(startedIn);
        this.dataStandsApart =
                !within(this.study, this.data) && !within(this.out, this.data) && !within(this.data, this.out);
    }

    public Path study() {
        return Path.of(study);
    }

    public Path data() {
        return Path.of(data);
    }

    public Path out() {
        return Path.of(out);
    }

    public Path state() {
        return Path.of(out, "state");
    }

    /** For what must outlast {@code mvn clean}. */
    public Path lastingState() {
        return Path.of(study, ".replication");
    }

    /** The name of a path or glob as the manifest writes it. */
    public String name(String written) {
        if ((written.startsWith(OUT + "/") || (dataStandsApart && written.startsWith(DATA + "/")))
                && isNormal(written)) {
            return written;
        }
        String path = normal(absolute(written.replace('\\', '/')));
        if (within(path, out)) {
            return OUT + path.substring(out.length());
        }
        boolean inStudy = within(path, study);
        if (within(path, data) && !(inStudy && study.length() >= data.length())) {
            return DATA + path.substring(data.length());
        }
        if (inStudy) {
            return path.length() == study.length() ? "." : path.substring(study.length() + 1);
        }
        return isAbsolute(written) ? path : normal(written.replace('\\', '/'));
    }

    public Path path(String name) {
        return Path.of(location(name));
    }

    /** The absolute path of a name, as text. */
    public String location(String name) {
        return isNormal(name) ? absolute(name) : normal(absolute(name));
    }

    /** A name as a command in the study's folder should be given it: relative where it lies inside. */
    public String argument(String name) {
        return relative(location(name), study);
    }

    /** A name for messages about steps: short, and the same on every machine. */
    public String show(String name) {
        String path = location(name);
        return within(path, study) ? relative(path, study) : name;
    }

    /** A path that the person can open from where they started the build. */
    public String locate(Path path) {
        return relative(slashes(path), startedIn);
    }

    public String locate(String name) {
        return relative(location(name), startedIn);
    }

    public boolean isData(String name) {
        return !within(name, OUT) && within(location(name), data);
    }

    /** Whether the plugin keeps this place for its own files. */
    public static boolean isReserved(String name) {
        if (!name.startsWith(OUT + "/")) {
            return within(name, ".replication");
        }
        int end = name.indexOf('/', OUT.length() + 1);
        return RESERVED.contains(name.substring(OUT.length() + 1, end < 0 ? name.length() : end));
    }

    /** Where the stand-in for an input's file is written. */
    public static String standIn(String name) {
        return OUT + "/stand-in" + (within(name, DATA) ? name.substring(DATA.length()) : "/_study/" + contained(name));
    }

    /** A name as a relative path that cannot leave the folder it is put under. */
    public static String contained(String name) {
        return name.replace("../", "_up/")
                .replace(":", "")
                .replaceFirst("^\\{(data|out)}", "$1")
                .replaceFirst("^/+", "");
    }

    public static boolean within(String name, String folder) {
        return name.startsWith(folder) && (name.length() == folder.length() || name.charAt(folder.length()) == '/');
    }

    public static boolean isAbsolute(String name) {
        return name.startsWith("/") || (name.length() > 2 && name.charAt(1) == ':');
    }

    private String absolute(String name) {
        if (within(name, OUT)) {
            return out + name.substring(OUT.length());
        }
        if (within(name, DATA)) {
            return data + name.substring(DATA.length());
        }
        return isAbsolute(name) ? name : study + "/" + name;
    }

    private static String relative(String path, String folder) {
        if (!within(path, folder)) {
            return path;
        }
        return path.length() == folder.length() ? "." : path.substring(folder.length() + 1);
    }

    private static boolean isNormal(String name) {
        return !name.contains("./")
                && !name.contains("//")
                && !name.endsWith(".")
                && !name.endsWith("/")
                && name.indexOf('\\') < 0;
    }

    /** Works on text, because a glob is not a valid path on Windows. */
    private static String normal(String path) {
        Deque<String> parts = new ArrayDeque<>();
        for (String part : path.split("/", -1)) {
            if (part.equals("..") && !parts.isEmpty() && !parts.getLast().equals("..")) {
                parts.removeLast();
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.addLast(part);
            }
        }
        String root = path.startsWith("//") ? "//" : path.startsWith("/") ? "/" : "";
        return root + String.join("/", parts);
    }

    private static String slashes(Path path) {
        return path.toAbsolutePath().normalize().toString().replace(File.separatorChar, '/');
    }
}
