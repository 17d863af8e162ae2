package org.replication.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.replication.api.DataFile;
import org.replication.api.Mark;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Reads and writes R's .rds and .RData files as objects. For a data frame alone, {@link Tables} is enough. */
public final class RFiles {
    private RFiles() {}

    /** The object in an .rds file; for an .RData file, a list of its objects by name. */
    public static RObject read(Path file) {
        return read(DataFile.of(file));
    }

    public static RObject read(DataFile file) {
        ReadOptions options = ReadOptions.of(file);
        try {
            Origin origin = Origin.of(file.path(), options);
            Formats.refuseImpostor(origin);
            return RReader.read(origin, options).object();
        } catch (IOException | RuntimeException e) {
            throw FormatException.reading(file.path(), e);
        }
    }

    /** Writes what {@code readRDS} reads. The same object always gives the same bytes. */
    public static void writeRds(Path file, RObject object) {
        RWriter.writeOne(file, object);
    }

    /** Writes what {@code load} reads, in order of the names. */
    public static void writeRData(Path file, Map<String, RObject> objects) {
        RWriter.writeAll(file, new TreeMap<>(objects));
    }

    /** A data frame, matrix or vector as a table. Factors become text. */
    public static Table table(RObject frame) {
        RFrame columns = new RFrame("The R object", frame);
        List<String> names = Names.unique(columns.names());
        List<Values> values = new ArrayList<>();
        for (String name : names) {
            values.add(columns.column(values.size(), name, false).slice(0, columns.rows(), bad -> {
                throw new FormatException("Column " + name + ", row " + bad.line() + ": " + bad.cause());
            }));
        }
        return TableAssembly.of("data.frame", values);
    }

    /** A table as a data frame. Empty text and NaN become NA. */
    public static RObject frame(Table table) {
        Map<String, RObject> columns = new LinkedHashMap<>();
        for (Column<?> column : table.columns()) {
            columns.put(column.name(), vector(TableColumns.values(column)));
        }
        return RObject.ofList(columns)
                .with("class", RObject.ofStrings("data.frame"))
                .with("row.names", RObject.ofIntegers(RObject.NA_INTEGER, -table.rowCount()));
    }

    static void write(Path file, Table table, boolean synthetic) {
        RObject frame = frame(table);
        writeRds(file, synthetic ? frame.with(SyntheticMark.NAME, RObject.ofStrings(Mark.SYNTHETIC.text())) : frame);
    }

    private static RObject vector(Values values) {
        double[] numbers = values.numbers;
        double unit = values.type() == CellType.DATE_TIME ? 1000 : 1;
        Arrays.setAll(numbers, i -> Double.isNaN(numbers[i]) ? RObject.NA_REAL : numbers[i] / unit);
        RObject doubles = RObject.ofDoubles(numbers);
        return switch (values.type()) {
            case TEXT -> {
                @Nullable String[] texts = new String[values.size()];
                for (int row = 0; row < texts.length; row++) {
                    texts[row] = values.isMissing(row) ? null : values.text(row);
                }
                yield RObject.ofStrings(texts);
            }
            case INTEGER ->
                Arrays.stream(numbers).anyMatch(x -> Math.abs(x) > Integer.MAX_VALUE)
                        ? doubles
                        : RObject.ofIntegers(doubles.integers());
            case BOOLEAN -> RObject.of(RObject.Type.LOGICAL, doubles.integers());
            case DATE -> doubles.with("class", RObject.ofStrings("Date"));
            case DATE_TIME ->
                doubles.with("class", RObject.ofStrings("POSIXct", "POSIXt")).with("tzone", RObject.ofStrings("UTC"));
            case NUMBER -> doubles;
        };
    }
}
