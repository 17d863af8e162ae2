package org.replication.plugin.files;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Placeholders such as {@code {region}} in paths and arguments. A shell's {@code ${name}} is not one. */
public final class Template {
    private static final Pattern CHOICE = Pattern.compile("\\{([^{},]*(?:,[^{},]*)+)}");

    private Template() {}

    /** Replaces each placeholder that has a value, and leaves the others. Values are not searched again. */
    public static String fill(String text, Function<String, @Nullable String> values) {
        int open = text.indexOf('{');
        if (open < 0) {
            return text;
        }
        StringBuilder filled = new StringBuilder();
        int done = 0;
        for (; open >= 0; open = text.indexOf('{', open + 1)) {
            int close = text.indexOf('}', open);
            if (close < 0) {
                break;
            }
            String value =
                    open > 0 && text.charAt(open - 1) == '$' ? null : values.apply(text.substring(open + 1, close));
            if (value != null) {
                filled.append(text, done, open).append(value);
                done = close + 1;
                open = close;
            }
        }
        return done == 0 ? text : filled.append(text, done, text.length()).toString();
    }

    /** The placeholders in a text, in order, without {@code data} and {@code out}. */
    public static Set<String> names(String text) {
        Set<String> names = new LinkedHashSet<>();
        fill(text, name -> {
            if (isName(name) && !isFolder(name)) {
                names.add(name);
            }
            return null;
        });
        return names;
    }

    /** The glob that matches whatever the placeholders are filled with. */
    public static String wildcards(String text) {
        return fill(text, name -> isName(name) && !isFolder(name) ? "*" : null);
    }

    /** {@code fig.{pdf,png}} as {@code fig.pdf} and {@code fig.png}. */
    public static List<String> choices(String text) {
        Matcher choice = CHOICE.matcher(text);
        if (text.indexOf(',') < 0 || !choice.find()) {
            return List.of(text);
        }
        List<String> all = new ArrayList<>();
        for (String option : choice.group(1).split(",", -1)) {
            all.addAll(choices(text.substring(0, choice.start()) + option.strip() + text.substring(choice.end())));
        }
        return all;
    }

    public static boolean isFolder(String name) {
        return name.equals("data") || name.equals("out");
    }

    private static boolean isName(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!Character.isLetter(c) && c != '_' && (i == 0 || !(Character.isDigit(c) || c == '-' || c == '.'))) {
                return false;
            }
        }
        return !text.isEmpty();
    }
}
