package org.replication.plugin.files;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A name that may hold {@code *}, {@code ?} and {@code **}. Matching a folder, it covers all that the folder holds. */
public final class Glob {
    private final String text;
    private final int wild;
    private final String prefix;

    /** What follows the star, in the usual glob with just one, in its last name. That needs no regular expression. */
    private final @Nullable String ending;

    private @Nullable Pattern pattern;

    public Glob(String text) {
        this.text = text;
        int star = text.indexOf('*');
        int mark = text.indexOf('?');
        this.wild = star < 0 || mark < 0 ? Math.max(star, mark) : Math.min(star, mark);
        this.prefix = wild < 0 ? text : text.substring(0, wild);
        boolean simple = star >= 0 && mark < 0 && star == text.lastIndexOf('*') && text.indexOf('/', star) < 0;
        this.ending = simple ? text.substring(star + 1) : null;
    }

    public String text() {
        return text;
    }

    public boolean isWild() {
        return wild >= 0;
    }

    /** The text before the first wildcard. */
    public String prefix() {
        return prefix;
    }

    /** The deepest name that everything covered lies in, or is. */
    public String base() {
        if (!isWild()) {
            return text;
        }
        int slash = text.lastIndexOf('/', wild);
        return slash < 0 ? "." : text.substring(0, slash);
    }

    public boolean covers(String name) {
        if (!isWild()) {
            return Layout.within(name, text) || (text.equals(".") && isInStudy(name));
        }
        if (!name.startsWith(prefix()) || (wild == 0 && !isInStudy(name))) {
            return false;
        }
        if (ending != null) {
            int slash = name.indexOf('/', wild);
            int start = (slash < 0 ? name.length() : slash) - ending.length();
            return start >= wild && name.startsWith(ending, start);
        }
        Pattern compiled = pattern;
        if (compiled == null) {
            compiled = Pattern.compile(regex(text) + "(?:/.*)?", Pattern.DOTALL);
            pattern = compiled;
        }
        return compiled.matcher(name).matches();
    }

    /** The entries whose names it covers, found without trying them all. */
    public <T> Map<String, T> select(NavigableMap<String, T> byName) {
        T exact = isWild() ? null : byName.get(text);
        if (exact != null) {
            return Map.of(text, exact);
        }
        String start = text.equals(".") ? "" : isWild() ? prefix() : text + "/";
        Map<String, T> covered = new LinkedHashMap<>();
        for (Map.Entry<String, T> entry : byName.tailMap(start, true).entrySet()) {
            if (!entry.getKey().startsWith(start)) {
                break;
            }
            if (covers(entry.getKey())) {
                covered.put(entry.getKey(), entry.getValue());
            }
        }
        return covered;
    }

    /** Whether some file could be covered by both. It errs towards yes, which only orders two steps needlessly. */
    public boolean overlaps(Glob other) {
        if (covers(other.text) || other.covers(text)) {
            return true;
        }
        if ((!isWild() && !other.isWild()) || isInStudy(text) != isInStudy(other.text)) {
            return false;
        }
        String[] ours = text.split("/", -1);
        String[] theirs = other.text.split("/", -1);
        for (int i = 0; i < Math.min(ours.length, theirs.length); i++) {
            if (ours[i].contains("**") || theirs[i].contains("**")) {
                String ourEnd = ours[ours.length - 1];
                String theirEnd = theirs[theirs.length - 1];
                return !looksLikeFile(ourEnd) || !looksLikeFile(theirEnd) || mayAgree(ourEnd, theirEnd);
            }
            if (!mayAgree(ours[i], theirs[i])) {
                return false;
            }
        }
        String[] shorter = ours.length < theirs.length ? ours : theirs;
        return ours.length == theirs.length || !looksLikeFile(shorter[shorter.length - 1]);
    }

    public static String regex(String glob) {
        StringBuilder regex = new StringBuilder();
        int i = 0;
        while (i < glob.length()) {
            char c = glob.charAt(i);
            if (glob.startsWith("**/", i)) {
                regex.append("(?:.*/)?");
                i += 2;
            } else if (glob.startsWith("**", i)) {
                regex.append(".*");
                i++;
            } else if (c == '*' || c == '?') {
                regex.append(c == '*' ? "[^/]*" : "[^/]");
            } else {
                regex.append(c < 128 && !Character.isLetterOrDigit(c) ? "\\" : "")
                        .append(c);
            }
            i++;
        }
        return regex.toString();
    }

    private static boolean isInStudy(String name) {
        return !name.startsWith("{") && !name.startsWith("../") && !Layout.isAbsolute(name);
    }

    private static boolean looksLikeFile(String part) {
        return part.lastIndexOf('.') > 0;
    }

    private static boolean mayAgree(String one, String other) {
        Glob first = new Glob(one);
        Glob second = new Glob(other);
        if (!first.isWild() || !second.isWild()) {
            return first.covers(other) || second.covers(one);
        }
        return (first.prefix().startsWith(second.prefix()) || second.prefix().startsWith(first.prefix()))
                && (first.suffix().endsWith(second.suffix()) || second.suffix().endsWith(first.suffix()));
    }

    private String suffix() {
        return text.substring(Math.max(text.lastIndexOf('*'), text.lastIndexOf('?')) + 1);
    }
}
