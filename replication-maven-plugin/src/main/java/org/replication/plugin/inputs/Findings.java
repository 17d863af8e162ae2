package org.replication.plugin.inputs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** What is wrong with one table. Of each kind of fault in each column it keeps the first few cases and a count. */
final class Findings {
    private static final int CASES = 4;
    private static final int LONGEST = 60;

    private final List<String> ofTheFile = new ArrayList<>();
    private final Map<String, Fault> faults = new LinkedHashMap<>();
    private String lineWord = "line";

    /** One kind of fault in one column, or in the columns of a key. */
    final class Fault {
        private final List<String> columns;
        private final List<String> others = new ArrayList<>();
        private long firstLine;
        private String first = "";
        private long count;

        private Fault(List<String> columns) {
            this.columns = columns;
        }

        /** The sentences tell the first case, and the brief form the next few. */
        void add(long line, Supplier<String> brief, Supplier<String> sentences) {
            if (count == 0) {
                firstLine = line;
                first = sentences.get();
            } else if (count < CASES) {
                String text = brief.get();
                others.add(lineWord + " " + line + (text.isEmpty() ? "" : " (" + text + ")"));
            }
            count++;
        }

        private String describe() {
            String where = columns.isEmpty()
                    ? ""
                    : (columns.size() == 1 ? ", column " : ", columns ") + String.join(", ", columns);
            String rest = count > CASES ? " and " + (count - CASES) + " more" : "";
            return ", " + lineWord + " " + firstLine + where + ": " + first
                    + (others.isEmpty() ? "" : "\nAlso " + String.join(", ", others) + rest + ".");
        }
    }

    /** Says what the file's lines are called: {@code line} or {@code row}. */
    void countIn(String word) {
        lineWord = word;
    }

    String lineWord() {
        return lineWord;
    }

    void add(String ofTheWholeFile) {
        ofTheFile.add(ofTheWholeFile);
    }

    Fault about(List<String> columns, String kind) {
        return faults.computeIfAbsent(kind + columns, key -> new Fault(columns));
    }

    /** In the order of the file. */
    List<String> describe() {
        List<String> all = new ArrayList<>(ofTheFile);
        faults.values().stream()
                .filter(fault -> fault.count > 0)
                .sorted(Comparator.comparingLong(fault -> fault.firstLine))
                .forEach(fault -> all.add(fault.describe()));
        return all;
    }

    /** A person's text, on one short line. */
    static String quote(String text) {
        String cut = text.length() > LONGEST ? text.substring(0, LONGEST - 3) + "..." : text;
        return '"' + cut.replaceAll("\\p{Cc}", " ") + '"';
    }
}
