package org.replication.plugin.manifest;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.replication.api.StepException;
import org.replication.formats.Cells;
import org.replication.plugin.setup.Words;

/** A table that is part of the manifest: the members of a listed input, or claims. */
record ListFile(List<String> columns, List<Row> rows) {
    record Row(Place place, Map<String, String> cells) {}

    /**
     * Empty if it cannot be read, which is then among the problems.
     *
     * @param numeric the columns, in lower case, whose decimal commas become points
     */
    static Optional<ListFile> read(Path study, Written file, Set<String> numeric, Problems problems) {
        File path = new File(study.toFile(), file.text());
        if (!path.isFile()) {
            String[] beside = Objects.requireNonNull(path.getParentFile()).list();
            problems.error(
                    file.place(),
                    file.text() + " does not exist."
                            + Words.suggest(path.getName(), beside == null ? List.of() : List.of(beside)));
            return Optional.empty();
        }
        try {
            Cells cells = Cells.read(path.toPath());
            List<Row> rows = new ArrayList<>();
            for (int row = 0; row < cells.rowCount(); row++) {
                Map<String, String> values = new LinkedHashMap<>();
                for (String column : cells.names()) {
                    String text = cells.text(row, column).strip();
                    boolean comma = text.indexOf(',') >= 0
                            && numeric.contains(column.toLowerCase(Locale.ROOT))
                            && isDecimalComma(text, cells.number(row, column));
                    values.put(column, comma ? text.replace(',', '.') : text);
                }
                rows.add(new Row(new Place(file.text(), (int) cells.line(row)), values));
            }
            return Optional.of(new ListFile(cells.names(), rows));
        } catch (StepException unreadable) {
            // The reader's advice is for inputs; this file has no `read` settings.
            String message = String.valueOf(unreadable.getMessage())
                    .replace(path.toPath().toString(), file.text())
                    .replaceFirst("(?<=[.?] )[A-Z][^.?]*`read: .*", "Save it as one plain table of CSV in UTF-8.");
            problems.error(file.place(), message);
            return Optional.empty();
        }
    }

    /** Each column also under its name in lower case with underscores, so that {ir_file} finds "IR File". */
    ListFile withPlainNames() {
        List<String> names = new ArrayList<>(columns);
        for (String column : columns) {
            String plain = column.toLowerCase(Locale.ROOT).replace(' ', '_');
            if (!names.contains(plain)) {
                names.add(plain);
                rows.forEach(row -> row.cells().put(plain, row.cells().getOrDefault(column, "")));
            }
        }
        return new ListFile(names, rows);
    }

    /** The file as a whole decides whether 1,234 is a little over one. */
    private static boolean isDecimalComma(String text, OptionalDouble read) {
        return text.matches("-?\\d+,\\d+([eE][-+]?\\d+)?")
                && read.equals(OptionalDouble.of(Double.parseDouble(text.replace(',', '.'))));
    }
}
