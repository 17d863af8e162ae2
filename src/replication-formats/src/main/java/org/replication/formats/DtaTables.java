package org.replication.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tech.tablesaw.api.FloatColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Writes a table as a Stata file, each column in the smallest type that holds it. */
final class DtaTables {
    private DtaTables() {}

    static void write(Path file, Table table, boolean synthetic) {
        List<Variable> variables =
                table.columns().stream().map(DtaTables::variable).toList();
        try (DtaWriter out = DtaWriter.create(file, variables, SyntheticMark.label(synthetic))) {
            TableColumns.inBatches(table, batch -> {
                for (int row = 0; row < batch.get(0).size(); row++) {
                    for (Values column : batch) {
                        if (column.type() == CellType.TEXT) {
                            out.add(column.texts[row]);
                        } else {
                            out.add(column.numbers[row]);
                        }
                    }
                    out.endRow();
                }
            });
        } catch (IOException e) {
            throw Writing.failed(file, e);
        }
    }

    private static Variable variable(Column<?> column) {
        CellType type = TableColumns.type(column);
        String storage = switch (type) {
            case INTEGER -> wholeStorage(TableColumns.values(column).numbers);
            case TEXT -> textStorage(TableColumns.values(column).texts);
            default -> column instanceof FloatColumn ? "float" : "";
        };
        return new Variable(column.name(), type, storage, "", "", Map.of());
    }

    private static String wholeStorage(double[] values) {
        double least = 0;
        double most = 0;
        for (double value : values) {
            least = value < least ? value : least;
            most = value > most ? value : most;
        }
        for (DtaStorage storage : List.of(DtaStorage.BYTE, DtaStorage.INT, DtaStorage.LONG)) {
            if (DtaWriter.fits(least, storage) && DtaWriter.fits(most, storage)) {
                return storage.name().toLowerCase(Locale.ROOT);
            }
        }
        return "double";
    }

    private static String textStorage(String[] texts) {
        int longest = 1;
        for (String text : texts) {
            longest = Math.max(longest, text.getBytes(UTF_8).length);
        }
        return longest > DtaStorage.LONGEST_STR ? "strL" : "str" + longest;
    }
}
