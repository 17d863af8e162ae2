package org.replication.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.replication.api.Mark;
import org.replication.api.StepContext;

/**
 * Writes a classic NetCDF file (CDF-2) from arrays in memory, as a stand-in needs. NaN becomes the variable's fill
 * value.
 *
 * <pre>{@code
 * new NetCdfWriter()
 *         .axis("latitude", latitudes)
 *         .axis("longitude", longitudes)
 *         .floats("rain", List.of("latitude", "longitude"), values)
 *         .attribute("rain", "units", NetCdf.Attribute.of("mm"))
 *         .write(context, "{data}/rain.nc");
 * }</pre>
 */
public final class NetCdfWriter {
    private final Map<String, Integer> dimensions = new LinkedHashMap<>();
    private final Map<String, Entry> variables = new LinkedHashMap<>();
    private final Map<String, NetCdf.Attribute> attributes = new LinkedHashMap<>();

    private static final class Entry {
        final NetCdfType type;
        final List<String> dimensions;
        final double[] values;
        final Map<String, NetCdf.Attribute> attributes = new LinkedHashMap<>();

        Entry(NetCdfType type, List<String> dimensions, double[] values) {
            this.type = type;
            this.dimensions = List.copyOf(dimensions);
            this.values = values;
        }
    }

    /** Starts a file with nothing in it. */
    public NetCdfWriter() {}

    public NetCdfWriter dimension(String name, int length) {
        if (length < 1 || dimensions.putIfAbsent(name, length) != null) {
            throw new IllegalArgumentException("Dimension " + name + " must be new, and have a positive length");
        }
        return this;
    }

    /** A dimension, with its coordinates as a variable of the same name. */
    public NetCdfWriter axis(String name, double[] coordinates) {
        return dimension(name, coordinates.length).doubles(name, List.of(name), coordinates);
    }

    /** A variable's values, the last dimension running fastest. */
    public NetCdfWriter doubles(String name, List<String> over, double[] values) {
        return variable(name, new Entry(NetCdfType.DOUBLE, over, values));
    }

    public NetCdfWriter floats(String name, List<String> over, double[] values) {
        return variable(name, new Entry(NetCdfType.FLOAT, over, values));
    }

    public NetCdfWriter integers(String name, List<String> over, int[] values) {
        return variable(
                name,
                new Entry(
                        NetCdfType.INT,
                        over,
                        Arrays.stream(values).asDoubleStream().toArray()));
    }

    /** An attribute of a variable that was added before. Values are stored as given, whatever scale it names. */
    public NetCdfWriter attribute(String variable, String name, NetCdf.Attribute value) {
        Entry entry = variables.get(variable);
        if (entry == null) {
            throw new IllegalArgumentException("There is no variable " + variable + " among " + variables.keySet());
        }
        entry.attributes.put(name, value);
        return this;
    }

    /** An attribute of the file. */
    public NetCdfWriter attribute(String name, NetCdf.Attribute value) {
        attributes.put(name, value);
        return this;
    }

    /** Writes one of a step's outputs, with the attribute {@code synthetic} if it rests on synthetic data. */
    public void write(StepContext context, String output) {
        if (SyntheticMark.isDue(context)) {
            attribute(SyntheticMark.NAME, NetCdf.Attribute.of(Mark.SYNTHETIC.text()));
        }
        write(context.output(output));
    }

    public void write(Path file) {
        Writing.file(file, Writing.isGzip(file), stream -> {
            stream.write(header(header(0).length));
            DataOutputStream out = new DataOutputStream(stream);
            for (Entry entry : variables.values()) {
                NetCdf.Attribute fill =
                        entry.attributes.getOrDefault("_FillValue", NetCdf.Attribute.of(entry.type.fill));
                for (double value : entry.values) {
                    number(out, entry.type, Double.isNaN(value) ? fill.numbers().get(0) : value);
                }
            }
        });
    }

    private NetCdfWriter variable(String name, Entry entry) {
        int[] shape = entry.dimensions.stream()
                .mapToInt(over -> dimensions.getOrDefault(over, -1))
                .toArray();
        if (!dimensions.keySet().containsAll(entry.dimensions) || NetCdfVariable.size(shape) != entry.values.length) {
            throw new IllegalArgumentException(name + " has " + entry.values.length + " values over " + entry.dimensions
                    + ", which does not fit the dimensions " + dimensions);
        }
        if (Arrays.stream(entry.values).anyMatch(Double::isNaN)) {
            entry.attributes.put("_FillValue", NetCdf.Attribute.of(entry.type.fill));
        }
        variables.put(name, entry);
        return this;
    }

    private byte[] header(long dataStart) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeBytes("CDF\2\0\0\0\0");
        list(out, NetCdfClassic.DIMENSIONS, dimensions.size());
        for (Map.Entry<String, Integer> dimension : dimensions.entrySet()) {
            text(out, dimension.getKey());
            out.writeInt(dimension.getValue());
        }
        attributes(out, attributes, NetCdfType.DOUBLE);
        list(out, NetCdfClassic.VARIABLES, variables.size());
        long begin = dataStart;
        for (Map.Entry<String, Entry> variable : variables.entrySet()) {
            Entry entry = variable.getValue();
            text(out, variable.getKey());
            out.writeInt(entry.dimensions.size());
            for (String dimension : entry.dimensions) {
                out.writeInt(List.copyOf(dimensions.keySet()).indexOf(dimension));
            }
            attributes(out, entry.attributes, entry.type);
            long size = (long) entry.values.length * entry.type.width;
            out.writeInt(entry.type.code());
            out.writeInt((int) Math.min(size, 0xFFFF_FFFFL));
            out.writeLong(begin);
            begin += size;
        }
        return bytes.toByteArray();
    }

    private static void attributes(DataOutputStream out, Map<String, NetCdf.Attribute> all, NetCdfType own)
            throws IOException {
        list(out, NetCdfClassic.ATTRIBUTES, all.size());
        for (Map.Entry<String, NetCdf.Attribute> attribute : all.entrySet()) {
            text(out, attribute.getKey());
            List<Double> numbers = attribute.getValue().numbers();
            if (numbers.isEmpty()) {
                out.writeInt(NetCdfType.CHAR.code());
                text(out, attribute.getValue().text());
                continue;
            }
            NetCdfType type = attribute.getKey().matches("_FillValue|missing_value|valid_.*") ? own : NetCdfType.DOUBLE;
            out.writeInt(type.code());
            out.writeInt(numbers.size());
            for (double number : numbers) {
                number(out, type, number);
            }
        }
    }

    private static void list(DataOutputStream out, int tag, int length) throws IOException {
        out.writeInt(length == 0 ? 0 : tag);
        out.writeInt(length);
    }

    private static void text(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(Arrays.copyOf(bytes, (int) NetCdfClassic.padded(bytes.length)));
    }

    private static void number(DataOutputStream out, NetCdfType type, double value) throws IOException {
        switch (type) {
            case INT -> out.writeInt((int) value);
            case FLOAT -> out.writeFloat((float) value);
            default -> out.writeDouble(value);
        }
    }
}
