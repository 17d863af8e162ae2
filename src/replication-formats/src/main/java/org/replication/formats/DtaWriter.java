package org.replication.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.replication.api.StepContext;

/**
 * Writes a Stata file (format 118, for Stata 14 and later) of any length in constant memory, long strings aside. A name
 * that ends in .gz is compressed. The file appears when the writer is closed, and not if a value was refused.
 *
 * <pre>{@code
 * List<Variable> variables = List.of(Variable.stata("age", "byte"), Variable.stata("id", "str8"));
 * try (DtaWriter out = DtaWriter.create(context, "{data}/persons.dta", variables)) {
 *     out.add(34).add("00017").endRow();
 * }
 * }</pre>
 */
public final class DtaWriter implements AutoCloseable {
    private final Path file;
    private final Path draft;
    private final List<Variable> variables;
    private final DtaLayout layout;
    private final DtaStorage.Field[] fields;
    private final FileChannel channel;
    private final ByteBuffer buffer;
    private final Map<String, Long> strls = new LinkedHashMap<>();
    private long rows;
    private int column;
    private boolean failed;

    private DtaWriter(Path file, List<Variable> variables, String label) {
        this.file = file;
        this.variables = List.copyOf(variables);
        layout = new DtaLayout(file, variables, label);
        fields = layout.fields().toArray(new DtaStorage.Field[0]);
        buffer = ByteBuffer.allocate((1 << 17) + layout.width()).order(ByteOrder.LITTLE_ENDIAN);
        draft = Writing.draft(file.resolveSibling(file.getFileName() + ".rows"));
        try {
            channel = FileChannel.open(
                    draft, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING);
        } catch (IOException e) {
            throw Writing.failed(file, e);
        }
        write(ByteBuffer.wrap(layout.header(0)));
    }

    /** A variable without a storage type gets {@code long}, {@code double}, {@code byte} or {@code strL}. */
    public static DtaWriter create(Path file, List<Variable> variables, String dataLabel) {
        return new DtaWriter(file, variables, dataLabel);
    }

    /** For one of a step's outputs, whose data label says so if it rests on synthetic data. */
    public static DtaWriter create(StepContext context, String output, List<Variable> variables) {
        return new DtaWriter(context.output(output), variables, SyntheticMark.label(SyntheticMark.isDue(context)));
    }

    /** The row's next cell; NaN is missing. Dates count from 1970, as {@link CellType} says. */
    public DtaWriter add(double value) {
        DtaStorage storage = nextField().storage();
        int missing = Double.isNaN(value) ? Values.missingCode(value) : -1;
        double stored = switch (variables.get(column).type()) {
            case DATE -> value + DtaDates.DAYS_TO_1970;
            case DATE_TIME -> value + DtaDates.DAYS_TO_1970 * Dates.DAY;
            default -> value;
        };
        if (storage.firstMissing == 0 || (missing < 0 && !fits(stored, storage))) {
            throw refuse(Double.toString(value));
        }
        int whole = missing < 0 ? (int) stored : (int) storage.firstMissing + missing;
        switch (storage) {
            case BYTE -> buffer.put((byte) whole);
            case INT -> buffer.putShort((short) whole);
            case LONG -> buffer.putInt(whole);
            case FLOAT ->
                buffer.putInt(
                        missing < 0
                                ? Float.floatToIntBits((float) stored)
                                : DtaStorage.FLOAT_MISSING + (missing << 11));
            default ->
                buffer.putLong(
                        missing < 0
                                ? Double.doubleToLongBits(stored)
                                : DtaStorage.DOUBLE_MISSING + ((long) missing << 40));
        }
        column++;
        return this;
    }

    static boolean fits(double value, DtaStorage storage) {
        return switch (storage) {
            case DOUBLE -> Math.abs(value) < storage.firstMissing;
            case FLOAT -> Math.abs((float) value) < storage.firstMissing;
            default -> value == Math.rint(value) && value < storage.firstMissing && -value <= storage.firstMissing + 26;
        };
    }

    /** The row's next cell; the empty text is missing. */
    public DtaWriter add(String text) {
        DtaStorage.Field field = nextField();
        byte[] bytes = text.getBytes(UTF_8);
        if (field.type() != CellType.TEXT
                || text.indexOf(0) >= 0
                || (field.storage() == DtaStorage.STR && bytes.length > field.width())) {
            throw refuse(FormatException.quote(text));
        }
        if (field.storage() == DtaStorage.STRL) {
            buffer.putLong(text.isEmpty() ? 0 : strls.computeIfAbsent(text, first -> (rows + 1) << 16 | (column + 1)));
        } else {
            buffer.put(bytes);
            for (int i = bytes.length; i < field.width(); i++) {
                buffer.put((byte) 0);
            }
        }
        column++;
        return this;
    }

    public void endRow() {
        if (column != fields.length) {
            throw misuse("has only " + column);
        }
        column = 0;
        rows++;
        if (buffer.remaining() < layout.width()) {
            flush();
        }
    }

    /** A whole row of a file that has only numbers. */
    public void row(double... values) {
        for (double value : values) {
            add(value);
        }
        endRow();
    }

    @Override
    public void close() {
        if (!channel.isOpen()) {
            return;
        }
        try {
            try (channel) {
                if (failed) {
                    return;
                }
                if (column != 0) {
                    throw misuse("was not ended, with " + column);
                }
                flush();
                write(ByteBuffer.wrap(layout.trailer(channel.position(), strls)));
                channel.position(0);
                write(ByteBuffer.wrap(layout.header(rows)));
            }
            if (Writing.isGzip(file)) {
                Writing.file(file, true, out -> Files.copy(draft, out));
            } else {
                Files.move(draft, file, StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException e) {
            throw Writing.failed(file, e);
        } finally {
            draft.toFile().delete();
        }
    }

    private DtaStorage.Field nextField() {
        if (column == fields.length) {
            throw misuse("has more than " + column);
        }
        return fields[column];
    }

    private void flush() {
        write(buffer.flip());
        buffer.clear();
    }

    private void write(ByteBuffer bytes) {
        try {
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
        } catch (IOException e) {
            failed = true;
            throw Writing.failed(file, e);
        }
    }

    private FormatException refuse(String value) {
        failed = true;
        return new FormatException("Cannot write " + file + ", row " + (rows + 1) + ": " + value + " does not fit "
                + variables.get(column).name() + ", of Stata's type " + fields[column].name() + ".");
    }

    private IllegalStateException misuse(String fault) {
        failed = true;
        return new IllegalStateException(
                "Row " + (rows + 1) + " of " + file + " " + fault + " cells, for " + fields.length + " variables");
    }
}
