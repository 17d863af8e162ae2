package org.replication.formats;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Tells a header from the titles, notes and units that people put around it. */
final class HeaderLine {
    private HeaderLine() {}

    /** One of the first rows that are not empty. */
    record Line(long number, List<String> cells, boolean quoted, Optional<BadCell> undecodable) {
        int filled() {
            return cells.size() - Collections.frequency(cells, "");
        }
    }

    /** The line with most of the declared names; without any, the first that does not look like a title. */
    static int find(List<Line> lines, Set<String> declared, boolean shortRows) {
        int best = -1;
        long most = 0;
        for (int i = 0; i < lines.size() && most < declared.size(); i++) {
            Names cells = new Names(lines.get(i).cells());
            long found =
                    declared.stream().filter(name -> cells.find(name) != -1).count();
            if (found > most) {
                best = i;
                most = found;
            }
        }
        if (2 * most > declared.size()) {
            return best;
        }
        int[] widths =
                lines.stream().mapToInt(line -> line.cells().size()).sorted().toArray();
        int width = widths[widths.length / 2];
        int index = 0;
        while (index < lines.size() - 2 && isTitle(lines.get(index), lines.get(index + 1), width, shortRows)) {
            index++;
        }
        if (index < lines.size() - 2 && isGrouping(lines.subList(index, index + 3), shortRows)) {
            index++;
        }
        return isLikeHeader(lines.get(index)) ? index : 0;
    }

    /** Whether the first line, with gaps, heads groups of the columns that the second names above numbers. */
    private static boolean isGrouping(List<Line> three, boolean shortRows) {
        List<String> groups = three.get(0).cells();
        int width = three.get(1).cells().size();
        return (groups.lastIndexOf("") > 0 || (shortRows && groups.size() < width))
                && three.get(1).filled() == width
                && groups.size() <= width
                && three.get(1).cells().stream().noneMatch(cell -> cell.matches("[-+\\d.,]+|NA|NaN"))
                && !isLikeHeader(three.get(2));
    }

    private static boolean isTitle(Line line, Line next, int width, boolean shortRows) {
        String first = line.cells().get(0);
        if (width < 2) {
            return first.startsWith("# ");
        }
        if (first.startsWith("#") && (line.cells().size() != width || first.matches("# .*:.*"))) {
            return true;
        }
        if (line.filled() == 1) {
            // Row names leave the first cell of a header empty.
            return !first.isEmpty() || width > 2;
        }
        boolean apart = next.number() > line.number() + 1;
        boolean narrow = !shortRows && line.cells().size() < width;
        return (apart && 2 * line.filled() <= width)
                || (narrow && (apart || line.cells().size() < width - 1 || isLikeHeader(next)));
    }

    /** Whether a line has nothing but dashes and words in brackets, such as (USD), above one with numbers. */
    static boolean isUnits(List<Line> lines, int index) {
        return index + 1 < lines.size()
                && lines.get(index).cells().size() > 1
                && lines.get(index).cells().stream()
                        .allMatch(cell -> cell.matches("|-|[(\\[].*[^\\d].?[)\\]]") && !cell.matches(".[-\\d., ]+."))
                && !isLikeHeader(lines.get(index + 1));
    }

    /** Names are text, though years may stand among them. */
    private static boolean isLikeHeader(Line line) {
        Numbers numbers = new Numbers('.', "");
        int texts = 0;
        for (String cell : line.cells()) {
            double number = numbers.parse(cell.replace(',', '.'));
            if (Double.isNaN(number)) {
                texts += cell.isEmpty() ? 0 : 1;
            } else if (cell.length() != 4 || number < 1000 || number > 2200) {
                return false;
            }
        }
        return texts > 0;
    }
}
