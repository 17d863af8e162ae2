package org.replication.exhibits;

import java.awt.Color;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A size in points, weight and colour of text. */
record Lettering(double size, boolean bold, Color color) {
    private static final Pattern SCRIPT = Pattern.compile("(?![¹²³](?![⁰¹²³⁴-⁻]))([⁰¹²³⁴-⁻]+)|[₀-₋]+(?:\\.[₀-₉]+)?");

    /** Letters of one size, some points above the baseline. */
    record Run(String text, Lettering lettering, double rise) {
        double width() {
            int units = 0;
            for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
                units += lettering.face().glyph(text.codePointAt(i)).advance();
            }
            return units * lettering.size() / Typeface.EM;
        }
    }

    Typeface face() {
        return bold ? Typeface.BOLD : Typeface.REGULAR;
    }

    Lettering sized(double newSize) {
        return new Lettering(newSize, bold, color);
    }

    Lettering colored(Color newColor) {
        return new Lettering(size, bold, newColor);
    }

    double leading() {
        return size * 1.22;
    }

    /** The text in stretches of one size. The font's own raised and lowered signs are incomplete and uneven. */
    List<Run> runs(String text) {
        String line = Escape.line(text);
        List<Run> runs = new ArrayList<>();
        int done = 0;
        for (Matcher script = SCRIPT.matcher(line); script.find(); done = script.end()) {
            runs.add(new Run(line.substring(done, script.start()), this, 0));
            runs.add(new Run(
                    Normalizer.normalize(script.group(), Normalizer.Form.NFKC),
                    sized(0.68 * size),
                    size * (script.group(1) == null ? -0.14 : 0.32)));
        }
        runs.add(new Run(line.substring(done), this, 0));
        return runs;
    }

    double width(String text) {
        double width = 0;
        for (Run run : runs(text)) {
            width += run.width();
        }
        return width;
    }

    double width(Collection<String> lines) {
        double widest = 0;
        for (String line : lines) {
            widest = Math.max(widest, width(line));
        }
        return widest;
    }

    double height(String text, double room) {
        return wrap(text, room).size() * leading();
    }

    /** Breaks at newlines and spaces, and inside a word only if it is wider than the room. Empty text has no lines. */
    List<String> wrap(String text, double room) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.lines().toList()) {
            String line = "";
            for (String word : paragraph.split(" ", -1)) {
                String longer = line.isEmpty() ? word : line + " " + word;
                if (!line.isEmpty() && width(longer) > room) {
                    lines.add(line);
                    longer = word;
                }
                line = longer;
                while (width(line) > room && line.codePointCount(0, line.length()) > 1) {
                    int end = fitting(line, room);
                    lines.add(line.substring(0, end));
                    line = line.substring(end);
                }
            }
            lines.add(line);
        }
        return lines;
    }

    private int fitting(String word, double room) {
        int end = word.offsetByCodePoints(0, 1);
        while (width(word.substring(0, word.offsetByCodePoints(end, 1))) <= room) {
            end = word.offsetByCodePoints(end, 1);
        }
        return end;
    }
}
