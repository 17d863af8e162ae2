package org.replication.exhibits;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** A size in points, weight and colour of text. */
record Lettering(double size, boolean bold, Color color) {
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

    double width(String text) {
        String line = Escape.line(text);
        int units = 0;
        for (int i = 0; i < line.length(); i = line.offsetByCodePoints(i, 1)) {
            units += face().glyph(line.codePointAt(i)).advance();
        }
        return units * size / Typeface.EM;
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
