package org.replication.formats;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.replication.api.DataFile;

/**
 * An open NetCDF file: classic (CDF-1, 2 and 5) or NetCDF-4.
 *
 * <pre>{@code
 * try (NetCdf file = NetCdf.open(context.input("{data}/rain.nc"))) {
 *     double[] firstDay = file.variable("rain").layer(0);
 * }
 * }</pre>
 */
public final class NetCdf implements AutoCloseable {
    private final String name;
    private final Content content;
    private final Closeable copy;

    /** What either format's reader finds, and what it keeps open. */
    record Content(List<NetCdfVariable> variables, Map<String, Attribute> attributes, Closeable open) {}

    /** An attribute's value: text, or numbers. */
    public record Attribute(String text, List<Double> numbers) {
        public Attribute {
            numbers = List.copyOf(numbers);
        }

        public static Attribute of(String text) {
            return new Attribute(text, List.of());
        }

        public static Attribute of(double... numbers) {
            return new Attribute("", Arrays.stream(numbers).boxed().toList());
        }
    }

    NetCdf(Origin origin) throws IOException {
        name = origin.toString();
        if (!isNetCdf(origin)) {
            throw new FormatException(origin + " is not a NetCDF file. Download or copy it again.");
        }
        Origin.Local local = origin.local();
        copy = local;
        try {
            content = origin.startsWith("CDF")
                    ? NetCdfClassic.read(origin, local.file())
                    : NetCdf4.read(name, local.file());
        } catch (IOException | RuntimeException e) {
            Formats.closeAfter(e, local);
            throw e;
        }
    }

    static boolean isNetCdf(Origin origin) {
        return Stream.of("CDF\1", "CDF\2", "CDF\5", "\u0089HDF\r\n").anyMatch(origin::startsWith);
    }

    public static NetCdf open(Path file) {
        return open(DataFile.of(file));
    }

    public static NetCdf open(DataFile file) {
        try {
            Origin origin = Origin.of(file.path(), ReadOptions.of(file));
            Formats.refuseImpostor(origin);
            return new NetCdf(origin);
        } catch (IOException | RuntimeException e) {
            throw FormatException.reading(file.path(), e);
        }
    }

    /** Those inside a group are named {@code group/variable}. */
    public List<NetCdfVariable> variables() {
        return List.copyOf(content.variables());
    }

    public Optional<NetCdfVariable> find(String variable) {
        int index = new Names(names()).find(variable);
        return index < 0 ? Optional.empty() : Optional.of(content.variables().get(index));
    }

    public NetCdfVariable variable(String variable) {
        return find(variable)
                .orElseThrow(() -> new FormatException(
                        name + " has no variable " + variable + ". Its variables are " + Names.some(names()) + "."));
    }

    /** The file's own attributes. */
    public Map<String, Attribute> attributes() {
        return Collections.unmodifiableMap(content.attributes());
    }

    private List<String> names() {
        return content.variables().stream().map(NetCdfVariable::name).toList();
    }

    @Override
    public void close() {
        try (copy) {
            content.open().close();
        } catch (IOException e) {
            throw FormatException.reading(name, e);
        }
    }
}
