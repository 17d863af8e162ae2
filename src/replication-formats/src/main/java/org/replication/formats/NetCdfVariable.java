package org.replication.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An array in a NetCDF file. Values come flat, the last dimension running fastest, and unpacked by the CF conventions:
 * fill values, missing values and those outside the valid range are NaN, and scale and offset are applied.
 */
public final class NetCdfVariable {
    private final String file;
    private final String name;
    private final NetCdfType type;
    private final List<String> dimensions;
    private final int[] shape;
    private final Map<String, NetCdf.Attribute> attributes;
    private final Store store;

    /** Where the stored values are. */
    interface Store {
        /** Reads a block that lies within the shape. */
        void read(int[] start, int[] count, double[] into) throws IOException;

        /** Values of NetCDF-4's string type. */
        default Optional<List<String>> strings() {
            return Optional.empty();
        }
    }

    NetCdfVariable(
            String file,
            String name,
            NetCdfType type,
            List<String> dimensions,
            int[] shape,
            Map<String, NetCdf.Attribute> attributes,
            Store store) {
        this.file = file;
        this.name = name;
        this.type = type;
        this.dimensions = List.copyOf(dimensions);
        this.shape = shape.clone();
        this.attributes = Collections.unmodifiableMap(attributes);
        this.store = store;
    }

    /** Steps to the next index of a block, over its first {@code rank} dimensions; false after the last. */
    static boolean advance(int[] index, int[] count, int rank) {
        for (int d = rank - 1; d >= 0; d--) {
            if (++index[d] < count[d]) {
                return true;
            }
            index[d] = 0;
        }
        return false;
    }

    static long size(int[] shape) {
        long size = 1;
        for (int extent : shape) {
            size = Math.multiplyExact(size, extent);
        }
        return size;
    }

    public String name() {
        return name;
    }

    public List<String> dimensions() {
        return dimensions;
    }

    public int[] shape() {
        return shape.clone();
    }

    public Map<String, NetCdf.Attribute> attributes() {
        return attributes;
    }

    /** A text attribute such as {@code units}; empty if there is none. */
    public String text(String attribute) {
        return attributes.getOrDefault(attribute, NetCdf.Attribute.of("")).text();
    }

    public double[] read() {
        return read(new int[shape.length], shape);
    }

    /** All values at one index of the first dimension, such as one day's map. */
    public double[] layer(int index) {
        int[] start = new int[Math.max(1, shape.length)];
        int[] count = Arrays.copyOf(shape, start.length);
        start[0] = index;
        count[0] = 1;
        return read(start, count);
    }

    /** A block, by where it starts and how far it reaches in each dimension. */
    public double[] read(int[] start, int[] count) {
        if (!isNumeric()) {
            throw new FormatException(file + ": variable " + name + " does not hold numbers.");
        }
        double[] values = stored(start, count);
        unpack(values);
        return values;
    }

    /** The texts of a string variable, or of a character array whose last dimension spells them. */
    public List<String> strings() {
        if (type != NetCdfType.CHAR) {
            try {
                return store.strings()
                        .orElseThrow(() -> new FormatException(file + ": variable " + name + " does not hold text."));
            } catch (RuntimeException e) {
                throw FormatException.reading(file, e);
            }
        }
        double[] codes = stored(new int[shape.length], shape);
        byte[] bytes = new byte[shape.length == 0 ? 1 : shape[shape.length - 1]];
        List<String> texts = new ArrayList<>();
        for (int from = 0; from < codes.length; from += bytes.length) {
            int length = 0;
            for (; length < bytes.length && codes[from + length] != 0; length++) {
                bytes[length] = (byte) codes[from + length];
            }
            texts.add(new String(bytes, 0, length, UTF_8));
        }
        return texts;
    }

    /** The values as times in UTC, by units such as {@code days since 2001-01-01} in the standard calendar. */
    public List<LocalDateTime> times() {
        NetCdfTime scale = time().orElseThrow(() -> new FormatException(file + ": variable " + name + " has the units "
                + FormatException.quote(text("units")) + " and the calendar " + FormatException.quote(text("calendar"))
                + ", which give no times in the standard calendar."));
        List<LocalDateTime> times = new ArrayList<>();
        for (double value : read()) {
            if (Double.isNaN(scale.millis(value))) {
                throw new FormatException(file + ": time " + (times.size() + 1) + " of " + name + " is missing.");
            }
            times.add(Dates.dateTime(scale.millis(value)));
        }
        return times;
    }

    Optional<NetCdfTime> time() {
        return NetCdfTime.of(text("units"), text("calendar"));
    }

    boolean isNumeric() {
        return type != NetCdfType.CHAR && type != NetCdfType.OTHER;
    }

    boolean isWhole() {
        return type != NetCdfType.FLOAT
                && type.width < 8
                && numbers("scale_factor").length + numbers("add_offset").length == 0;
    }

    private double[] stored(int[] start, int[] count) {
        boolean inside = start.length == shape.length && count.length == shape.length;
        for (int d = 0; inside && d < shape.length; d++) {
            inside = start[d] >= 0 && count[d] >= 0 && count[d] <= shape[d] - start[d];
        }
        if (!inside) {
            throw new FormatException(file + ": variable " + name + " has the shape " + Arrays.toString(shape)
                    + ", so it has no block of " + Arrays.toString(count) + " at " + Arrays.toString(start) + ".");
        }
        try {
            long size = size(count);
            if (size > Math.min(Integer.MAX_VALUE - 8, Runtime.getRuntime().maxMemory() / 10)) {
                throw new FormatException(file + ": the " + size + " values of " + name + " do not fit in memory at"
                        + " once. Read them in layers or blocks, or give the step more `memory` in replication.yaml.");
            }
            double[] values = new double[(int) size];
            if (size > 0) {
                store.read(start, count, values);
            }
            return values;
        } catch (IOException | RuntimeException e) {
            throw FormatException.reading(file, e);
        } catch (OutOfMemoryError e) {
            throw FormatException.tooLarge(file);
        }
    }

    private double[] numbers(String attribute) {
        return attributes.getOrDefault(attribute, NetCdf.Attribute.of("")).numbers().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private double number(String attribute, int index, double otherwise) {
        double[] numbers = numbers(attribute);
        return index < numbers.length ? numbers[index] : otherwise;
    }

    /** Some writers give a float variable's fill value as a double, and classic files have no unsigned types. */
    private double asStored(double value, double wrap) {
        return type == NetCdfType.FLOAT ? (float) value : value < 0 ? value + wrap : value;
    }

    private void unpack(double[] values) {
        boolean unsigned = text("_Unsigned").equalsIgnoreCase("true") && type != NetCdfType.DOUBLE;
        double wrap = unsigned ? Math.pow(256, type.width) : 0;
        double fill = asStored(number("_FillValue", 0, type.fill), wrap);
        double[] missing = Arrays.stream(numbers("missing_value"))
                .map(value -> asStored(value, wrap))
                .toArray();
        double least = asStored(number("valid_range", 0, number("valid_min", 0, Double.NaN)), wrap);
        double most = asStored(number("valid_range", 1, number("valid_max", 0, Double.NaN)), wrap);
        double scale = number("scale_factor", 0, 1);
        double offset = number("add_offset", 0, -0.0);
        for (int i = 0; i < values.length; i++) {
            double value = asStored(values[i], wrap);
            boolean absent = value == fill || value < least || value > most;
            for (double code : missing) {
                absent |= value == code;
            }
            values[i] = absent ? Double.NaN : value * scale + offset;
        }
    }
}
