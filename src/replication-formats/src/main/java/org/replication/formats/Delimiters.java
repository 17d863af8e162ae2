package org.replication.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds what separates a text file's cells. A wrong choice cannot pass unseen: rows then differ in length. */
final class Delimiters {
    /** The comma comes last because it is also a decimal mark, and common in text. */
    private static final String CANDIDATES = "\t;|,";

    private static final int LINES = 200;

    private Delimiters() {}

    static char of(String start, ReadOptions options, String fileName) {
        if (!options.get("delimiter").isEmpty()) {
            return options.sign("delimiter").charAt(0);
        }
        String text = start.replace("\uFEFF", "");
        int hint = text.startsWith("\"") ? 1 : 0;
        if (text.regionMatches(true, hint, "sep=", 0, 4)
                && text.length() > hint + 4
                && CANDIDATES.indexOf(text.charAt(hint + 4)) >= 0) {
            return text.charAt(hint + 4);
        }
        boolean tabs = options.get("format").equals("tsv") || fileName.endsWith(".tsv") || fileName.endsWith(".tab");
        char best = tabs ? '\t' : ',';
        double bestScore = 0;
        List<int[]> lines = counts(text);
        for (int candidate = 0; candidate < CANDIDATES.length(); candidate++) {
            double score = score(lines, candidate);
            if (score > bestScore) {
                best = CANDIDATES.charAt(candidate);
                bestScore = score;
            }
        }
        return best;
    }

    /** How many lines agree on the count; nothing if it is a few lines only, and the first is not among them. */
    private static double score(List<int[]> lines, int candidate) {
        Map<Integer, Integer> votes = new HashMap<>();
        int most = 0;
        int present = 0;
        for (int[] line : lines) {
            if (line[candidate] > 0) {
                int count = votes.getOrDefault(line[candidate], 0) + 1;
                votes.put(line[candidate], count);
                most = Math.max(most, count);
                present++;
            }
        }
        if (present == 0 || (lines.get(0)[candidate] == 0 && most < 2)) {
            return 0;
        }
        boolean inFirst = lines.get(0)[candidate] > 0;
        return inFirst || 3 * present > lines.size() ? present + most / (double) LINES : 0;
    }

    /** For each line that is not blank, how often each candidate stands outside quotes. */
    private static List<int[]> counts(String text) {
        List<int[]> lines = new ArrayList<>();
        int[] counts = new int[CANDIDATES.length()];
        boolean quoted = false;
        boolean blank = true;
        char last = '\n';
        for (int i = 0; i <= text.length() && lines.size() < LINES; i++) {
            char c = i < text.length() ? text.charAt(i) : '\n';
            if (c == '"' && (quoted || last <= '"' || CANDIDATES.indexOf(last) >= 0)) {
                quoted = !quoted;
            } else if (!quoted && (c == '\n' || c == '\r')) {
                if (!blank) {
                    lines.add(counts);
                }
                counts = new int[CANDIDATES.length()];
                blank = true;
            } else if (!quoted && CANDIDATES.indexOf(c) >= 0) {
                counts[CANDIDATES.indexOf(c)]++;
            } else {
                blank &= c <= ' ';
            }
            last = c;
        }
        return lines;
    }
}
