package org.replication.formats;

/** Keeps a spreadsheet from running a CSV cell as a formula, by an apostrophe that reading takes off again. */
final class Formulas {
    private Formulas() {}

    static String guard(String text) {
        return isRisky(text) ? "'" + text : text;
    }

    static String unguard(String text) {
        return text.startsWith("'") && isRisky(text) ? text.substring(1) : text;
    }

    /** Looks past apostrophes, so that text which starts with one comes back the same too. */
    private static boolean isRisky(String text) {
        int at = 0;
        while (at < text.length() && (text.charAt(at) == '\'' || text.charAt(at) <= ' ')) {
            at++;
        }
        if (at == text.length()) {
            return false;
        }
        char first = text.charAt(at);
        return first == '='
                || first == '@'
                || ((first == '+' || first == '-') && !text.substring(at + 1).matches("|Inf|[0-9.]+([eE][+-]?\\d+)?"));
    }
}
