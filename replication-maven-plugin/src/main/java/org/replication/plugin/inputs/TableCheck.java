package org.replication.plugin.inputs;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.replication.api.DataFile;
import org.replication.formats.BadCell;
import org.replication.formats.Batch;
import org.replication.formats.CellType;
import org.replication.formats.Columns;
import org.replication.formats.Header;
import org.replication.formats.TableReader;
import org.replication.formats.Variable;
import org.replication.plugin.manifest.TableRules;
import org.replication.plugin.setup.Words;

/** Checks one table against its rules, in batches. Only keys take memory that grows with the file. */
final class TableCheck {
    /** A foreign key, with the keys that the other input has. */
    record Reference(TableRules.ForeignKey rule, KeySet known) {}

    private static final int NAMES_SHOWN = 20;

    private final DataFile file;
    private final TableRules rules;
    private final List<String> variables;
    private final Findings findings = new Findings();
    private final List<Consumer<Batch>> checks = new ArrayList<>();
    private final Set<String> toRead = new LinkedHashSet<>();
    private List<String> absent = List.of();
    private long leftOut;

    TableCheck(DataFile file, TableRules rules, List<String> variables) {
        this.file = file;
        this.rules = rules;
        this.variables = variables;
    }

    /** Each is to follow the file's path. Those made before a fault ended the reading are kept. */
    List<String> findings() {
        return findings.describe();
    }

    boolean isSynthetic() {
        return bareHeader().synthetic();
    }

    void run(List<Reference> references) {
        requireColumns();
        Header bare = bareHeader();
        Predicate<List<String>> readable =
                names -> !names.isEmpty() && names.stream().noneMatch(absent::contains);
        List<TableRules.Column> columns = rules.columns().stream()
                .filter(column -> !absent.contains(column.name()))
                .toList();
        boolean keyed = readable.test(rules.key());
        for (TableRules.Column column : columns) {
            if (column.restricts()) {
                boolean inKey = keyed && rules.key().contains(column.name());
                add(List.of(column.name()), new CellCheck(column, inKey, findings));
            }
        }
        if (keyed) {
            add(rules.key(), KeyCheck.unique(rules.key(), findings));
        }
        for (Reference reference : references) {
            if (readable.test(reference.rule().columns())) {
                add(reference.rule().columns(), KeyCheck.known(reference.rule(), reference.known(), findings));
            }
        }
        boolean typedFile = bare.rows().isPresent();
        toRead.addAll(typesInDoubt(columns, typedFile));
        requireRows(typedFile && toRead.isEmpty() ? bare.rows().getAsLong() : scan());
    }

    private void add(List<String> columns, Consumer<Batch> check) {
        toRead.addAll(columns);
        checks.add(check);
    }

    private Header bareHeader() {
        try (TableReader reader = TableReader.open(file, Columns.of())) {
            return reader.header();
        }
    }

    private void requireColumns() {
        Set<String> wanted = new LinkedHashSet<>();
        rules.columns().forEach(column -> wanted.add(column.name()));
        wanted.addAll(variables);
        wanted.addAll(rules.key());
        rules.references().forEach(reference -> wanted.addAll(reference.columns()));
        List<String> names = TableReader.names(file);
        absent = TableReader.absent(names, wanted);
        if (absent.isEmpty()) {
            return;
        }
        String text = " lacks the required column" + (absent.size() == 1 ? " " : "s ") + Words.some(quoted(absent), 100)
                + ".";
        // Among a survey's thousands of variables some name is always close.
        if (names.size() <= NAMES_SHOWN * 5 && absent.size() == 1) {
            text += Words.suggest(absent.get(0), TableReader.absent(List.copyOf(wanted), names));
        }
        findings.add(text + "\nIts columns are " + Words.some(quoted(names), NAMES_SHOWN) + ".");
    }

    /** A Stata or R file that stores a column as the declared type need not be read to prove it. */
    private List<String> typesInDoubt(List<TableRules.Column> columns, boolean typedFile) {
        Map<String, String> types = file.columns();
        List<String> typed = columns.stream()
                .filter(column -> column.type().isPresent() && column.type().get() != TableRules.Type.TEXT)
                .map(TableRules.Column::name)
                .toList();
        if (!typedFile || typed.isEmpty()) {
            return typed;
        }
        try (TableReader reader =
                TableReader.open(new DataFile(file.path(), file.read(), Map.of()), Columns.of(typed))) {
            return reader.header().variables().stream()
                    .filter(stored -> !isSure(stored, CellType.named(types.getOrDefault(stored.name(), "text"))))
                    .map(Variable::name)
                    .toList();
        }
    }

    private static boolean isSure(Variable stored, CellType declared) {
        return stored.type() == declared || (stored.type() == CellType.INTEGER && declared == CellType.NUMBER);
    }

    private long scan() {
        long rows = 0;
        try (TableReader reader = TableReader.scan(file, Columns.of(toRead), this::note)) {
            findings.countIn(reader.lineWord());
            for (Batch batch : reader) {
                rows += batch.size();
                checks.forEach(check -> check.accept(batch));
            }
        }
        return rows + leftOut;
    }

    private void note(BadCell cell) {
        boolean wholeRow = cell.column().isEmpty();
        if (wholeRow) {
            leftOut++;
        }
        findings.about(wholeRow ? List.of() : List.of(cell.column()), "type")
                .add(cell.line(), () -> wholeRow ? "" : Findings.quote(cell.text()), cell::cause);
    }

    private void requireRows(long rows) {
        long least = rules.leastRows().orElse(0L);
        long most = rules.mostRows().orElse(Long.MAX_VALUE);
        if (rows < least || rows > most) {
            String wanted = least == most ? "" + least : rows < least ? "at least " + least : "at most " + most;
            findings.add(" has " + Words.count(rows, "row") + ", but should have " + wanted + ".");
        }
    }

    private static List<String> quoted(List<String> names) {
        return names.stream().map(Findings::quote).toList();
    }
}
