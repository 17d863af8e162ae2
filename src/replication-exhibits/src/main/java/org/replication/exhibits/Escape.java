package org.replication.exhibits;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Keeps a study's text from being read as markup or as a formula. */
final class Escape {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?([0-9][0-9,]*\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?%?\\**|-Inf|-");

    private Escape() {}

    /** One printable line: characters that XML forbids, and line breaks, become spaces. */
    static String line(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x300 || Character.isISOControl(text.charAt(i))) {
                StringBuilder line = new StringBuilder();
                Normalizer.normalize(text, Normalizer.Form.NFC)
                        .codePoints()
                        .forEach(c -> line.appendCodePoint(isPrintable(c) ? c : ' '));
                return line.toString();
            }
        }
        return text;
    }

    private static boolean isPrintable(int c) {
        return !Character.isISOControl(c) && Character.getType(c) != Character.SURROGATE && c != 0xFFFE && c != 0xFFFF;
    }

    static String xml(String text) {
        return line(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** A spreadsheet runs a cell that starts like a formula, even a quoted one, unless an apostrophe comes first. */
    static String spreadsheet(String text) {
        String start = text.stripLeading();
        boolean formula = !start.isEmpty()
                && "=+-@".indexOf(start.charAt(0)) >= 0
                && !NUMBER.matcher(start).matches();
        return formula ? "'" + text : text;
    }
}
