package org.replication.plugin.readme;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.replication.api.DataFile;
import org.replication.api.StepException;
import org.replication.formats.Batch;
import org.replication.formats.CellType;
import org.replication.formats.Columns;
import org.replication.formats.TableReader;
import org.replication.formats.Values;
import org.replication.formats.Variable;
import org.replication.plugin.files.Digest;
import org.replication.plugin.files.Digests;
import org.replication.plugin.files.Journal;
import org.replication.plugin.files.Sha256;
import org.replication.plugin.setup.Words;

/** What a file itself says of one of its variables. What is not known is empty. */
record ColumnFacts(String name, String type, String label, String values, String missing) {
    private static final long LARGEST_SCANNED = 32L << 20;
    private static final int MOST_COLUMNS_SCANNED = 500;
    private static final int MOST_VALUES = 12;
    private static final int FIELDS = 5;

    /** Remembered by the file's content. Values are looked at only in a file that is open, and not large. */
    static List<ColumnFacts> of(DataFile file, String name, Digests digests, boolean open, Journal known) {
        String key = Sha256.of(digests.of(name).map(Digest::content).orElse("")
                + open
                + new TreeMap<>(file.read())
                + new TreeMap<>(file.columns()));
        if (known.get(name).indexOf(key) != 0) {
            List<String> fields = new ArrayList<>(List.of(key));
            read(file, open)
                    .forEach(column -> Collections.addAll(
                            fields, column.name, column.type, column.label, column.values, column.missing));
            known.put(name, fields);
        }
        List<String> fields = known.get(name);
        return IntStream.range(0, fields.size() / FIELDS)
                .map(i -> 1 + i * FIELDS)
                .mapToObj(at -> new ColumnFacts(
                        fields.get(at), fields.get(at + 1), fields.get(at + 2), fields.get(at + 3), fields.get(at + 4)))
                .toList();
    }

    private static List<ColumnFacts> read(DataFile file, boolean open) {
        boolean small = file.path().toFile().length() <= LARGEST_SCANNED;
        boolean stata = file.path().toString().toLowerCase(Locale.ROOT).matches(".*\\.dta(\\.gz)?");
        try {
            if (!TableReader.isTable(file.path())) {
                return List.of();
            }
            if (!small && !stata) {
                return TableReader.names(file).stream()
                        .map(name -> new ColumnFacts(name, "", "", "", ""))
                        .toList();
            }
            try (TableReader reader = TableReader.open(file, Columns.all())) {
                List<Variable> variables = reader.header().variables();
                List<Tally> tallies =
                        variables.stream().map(variable -> new Tally()).toList();
                boolean scan = open && small && variables.size() <= MOST_COLUMNS_SCANNED;
                for (Batch batch : scan ? reader : List.<Batch>of()) {
                    IntStream.range(0, Math.min(tallies.size(), batch.columns().size()))
                            .forEach(i -> tallies.get(i).add(batch.columns().get(i)));
                }
                return IntStream.range(0, variables.size())
                        .mapToObj(i -> facts(variables.get(i), tallies.get(i), open, scan))
                        .toList();
            }
        } catch (StepException notOneTable) {
            return List.of();
        }
    }

    /** Value labels can be names of people or places, so they too are kept back from a file that is not open. */
    private static ColumnFacts facts(Variable variable, Tally tally, boolean open, boolean scanned) {
        List<String> labels = variable.valueLabels().entrySet().stream()
                .map(label -> label.getKey() + " = " + label.getValue())
                .toList();
        String values = !open ? "" : labels.isEmpty() ? tally.describe() : Words.some(labels, 50);
        return new ColumnFacts(
                variable.name(),
                Words.label(variable.type()),
                variable.label(),
                values,
                scanned ? tally.missing + " of " + tally.rows : "");
    }

    private static final class Tally {
        private final Set<String> texts = new TreeSet<>();
        private double least = Double.POSITIVE_INFINITY;
        private double most = Double.NEGATIVE_INFINITY;
        private String first = "";
        private String last = "";
        private long missing;
        private long rows;

        void add(Values column) {
            rows += column.size();
            for (int row = 0; row < column.size(); row++) {
                if (column.isMissing(row)) {
                    missing++;
                } else if (column.type() == CellType.TEXT) {
                    if (texts.size() <= MOST_VALUES) {
                        texts.add(column.text(row));
                    }
                } else {
                    extend(column, row);
                }
            }
        }

        private void extend(Values column, int row) {
            double value = column.number(row);
            if (value < least) {
                least = value;
                first = shown(column, row);
            }
            if (value > most) {
                most = value;
                last = shown(column, row);
            }
        }

        private static String shown(Values column, int row) {
            boolean fraction = column.type() == CellType.NUMBER && Double.isFinite(column.number(row));
            return fraction
                    ? new BigDecimal(column.number(row), new MathContext(6))
                            .stripTrailingZeros()
                            .toPlainString()
                    : column.text(row);
        }

        String describe() {
            return texts.size() > MOST_VALUES
                    ? "more than " + MOST_VALUES + " different"
                    : first.isEmpty() ? String.join(", ", texts) : first + " to " + last;
        }
    }
}
