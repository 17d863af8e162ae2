package org.replication.formats;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.replication.api.DataFile;
import org.replication.api.StepContext;
import tech.tablesaw.api.Table;

/**
 * Reads and writes Tablesaw tables as CSV, TSV, xlsx, Stata and R files.
 *
 * <p>Whole numbers come as an {@code IntColumn} (a {@code LongColumn} if one is too large) and other numbers as a
 * {@code DoubleColumn}; {@code table.numberColumn(name)} serves for both. Faults are {@link FormatException}s.
 */
public final class Tables {

    private Tables() {}

    public static Table read(DataFile file) {
        return read(file, Columns.all());
    }

    public static Table read(Path file) {
        return read(DataFile.of(file));
    }

    public static Table read(Path file, Columns columns) {
        return read(DataFile.of(file), columns);
    }

    public static Table read(DataFile file, Columns columns) {
        try {
            try {
                return read(file, columns, true);
            } catch (Source.WrongGuess e) {
                return read(file, columns, false);
            }
        } catch (OutOfMemoryError e) {
            throw FormatException.tooLarge(file.path());
        }
    }

    private static Table read(DataFile file, Columns columns, boolean hurried) {
        try (TableReader reader = TableReader.open(file, columns, null, hurried).reusingArrays()) {
            Batch batch = reader.next();
            TableAssembly table = new TableAssembly(batch.columns(), reader.rowCount());
            for (; batch.size() > 0; batch = reader.next()) {
                table.add(batch.columns());
            }
            return table.finish(String.valueOf(file.path().getFileName()));
        }
    }

    /** Hands over the rows in batches, in constant memory. {@link TableReader} does the same as a loop. */
    public static void batches(DataFile file, Columns columns, Consumer<Batch> consumer) {
        try (TableReader reader = TableReader.open(file, columns)) {
            reader.forEach(consumer);
        }
    }

    /** One batch as a table. */
    public static Table of(Batch batch) {
        return TableAssembly.of("batch", batch.columns());
    }

    /**
     * Names, types and labels. A Stata file's data are not decoded; a CSV file is read through for the types that are
     * not declared. {@link TableReader#names} is quicker where names are enough.
     */
    public static Header header(DataFile file) {
        try (TableReader reader = TableReader.open(file, Columns.all())) {
            return reader.header();
        }
    }

    /** The file with one {@code read} setting more, such as {@code sheet} or {@code object}. */
    public static DataFile with(DataFile file, String key, String value) {
        Map<String, String> read = new HashMap<>(file.read());
        read.put(key, value);
        return new DataFile(file.path(), read, file.columns());
    }

    /** Writes one of a step's outputs as {@link #write(Path, Table)} does, marked if it rests on synthetic data. */
    public static void write(StepContext context, String output, Table table) {
        write(context.output(output), table, SyntheticMark.isDue(context));
    }

    /**
     * Writes by the name's ending: .csv, .tsv, .dta (each also with .gz), .rds or .xlsx. Numbers keep every bit, and
     * the same table always gives the same bytes. A workbook's sheet takes the table's name.
     */
    public static void write(Path file, Table table) {
        write(file, table, false);
    }

    private static void write(Path file, Table table, boolean synthetic) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        switch (name.replaceFirst("(\\.csv|\\.tsv|\\.dta)\\.gz$", "$1").replaceFirst(".*\\.", "")) {
            case "csv" -> CsvWriter.write(file, table, ',', synthetic);
            case "tsv" -> CsvWriter.write(file, table, '\t', synthetic);
            case "dta" -> DtaTables.write(file, table, synthetic);
            case "rds" -> RFiles.write(file, table, synthetic);
            case "xlsx" -> XlsxWriter.write(file, table, synthetic);
            default ->
                throw new FormatException("Cannot tell from its name how to write " + file
                        + ". End it in .csv, .csv.gz, .tsv, .dta, .rds or .xlsx.");
        }
    }
}
