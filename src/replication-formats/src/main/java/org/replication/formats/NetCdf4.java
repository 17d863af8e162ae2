package org.replication.formats;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import io.jhdf.object.datatype.StringData;
import java.io.EOFException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds NetCDF-4's variables and dimensions in the HDF5 file that holds them. Links are not followed. */
final class NetCdf4 {
    private static final int MAX_DEPTH = 32;
    private static final Set<String> INTERNAL = Set.of(
            "CLASS",
            "NAME",
            "DIMENSION_LIST",
            "REFERENCE_LIST",
            "_Netcdf4Dimid",
            "_Netcdf4Coordinates",
            "_NCProperties",
            "_nc3_strict");

    private final String file;
    private final FileChannel channel;
    private final Map<Long, Dataset> datasets = new LinkedHashMap<>();
    private final Set<Long> groups = new HashSet<>();

    private NetCdf4(String file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    static NetCdf.Content read(String file, Path local) throws IOException {
        FileChannel channel = FileChannel.open(local);
        try {
            HdfFile hdf = new HdfFile(channel);
            if (hdf.getHdfBackingStorage().getSuperblock().getEndOfFileAddress() > channel.size()) {
                throw new EOFException();
            }
            NetCdf4 reader = new NetCdf4(file, channel);
            reader.gather(hdf, 0);
            return new NetCdf.Content(reader.variables(), attributes(hdf), channel);
        } catch (IOException | RuntimeException e) {
            Formats.closeAfter(e, channel);
            throw e;
        } catch (OutOfMemoryError | StackOverflowError e) {
            channel.close();
            throw new IOException("its structure is endless or larger than memory", e);
        }
    }

    private void gather(Group group, int depth) throws IOException {
        if (depth > MAX_DEPTH) {
            throw new IOException("its groups are nested more than " + MAX_DEPTH + " deep");
        }
        for (Node node : new TreeMap<>(group.getChildren()).values()) {
            if (node instanceof Dataset dataset) {
                datasets.put(node.getAddress(), dataset);
            } else if (node instanceof Group inner && groups.add(node.getAddress())) {
                gather(inner, depth + 1);
            }
        }
    }

    private List<NetCdfVariable> variables() {
        List<NetCdfVariable> variables = new ArrayList<>();
        for (Dataset dataset : datasets.values()) {
            Attribute role = dataset.getAttribute("NAME");
            if (role == null || !String.valueOf(role.getData()).contains("dimension but not a netCDF variable")) {
                NetCdfType type = type(dataset);
                variables.add(new NetCdfVariable(
                        file,
                        name(dataset),
                        type,
                        dimensions(dataset),
                        dataset.getDimensions(),
                        attributes(dataset),
                        store(dataset, type)));
            }
        }
        return variables;
    }

    private static String name(Dataset dataset) {
        return dataset.getPath().substring(1).replace("_nc4_non_coord_", "");
    }

    private List<String> dimensions(Dataset dataset) {
        Attribute list = dataset.getAttribute("DIMENSION_LIST");
        Object[] references = list != null && list.getData() instanceof Object[] all ? all : new Object[0];
        List<String> names = new ArrayList<>();
        for (int d = 0; d < dataset.getDimensions().length; d++) {
            Dataset scale = d == 0 && dataset.getAttribute("CLASS") != null ? dataset : null;
            if (d < references.length && references[d] instanceof long[] addresses && addresses.length > 0) {
                scale = datasets.get(addresses[0]);
            }
            names.add(scale != null ? name(scale) : "dimension_" + (d + 1));
        }
        return names;
    }

    private static NetCdfType type(Dataset dataset) {
        int width = dataset.getDataType().getSize();
        if (dataset.getDataType() instanceof FixedPoint whole) {
            return switch (width) {
                case 1 -> whole.isSigned() ? NetCdfType.BYTE : NetCdfType.UBYTE;
                case 2 -> whole.isSigned() ? NetCdfType.SHORT : NetCdfType.USHORT;
                case 4 -> whole.isSigned() ? NetCdfType.INT : NetCdfType.UINT;
                case 8 -> whole.isSigned() ? NetCdfType.INT64 : NetCdfType.UINT64;
                default -> NetCdfType.OTHER;
            };
        }
        if (dataset.getDataType() instanceof FloatingPoint && (width == 4 || width == 8)) {
            return width == 4 ? NetCdfType.FLOAT : NetCdfType.DOUBLE;
        }
        return dataset.getDataType() instanceof StringData && width == 1 ? NetCdfType.CHAR : NetCdfType.OTHER;
    }

    private NetCdfVariable.Store store(Dataset dataset, NetCdfType type) {
        ByteOrder order = dataset.getDataType() instanceof OrderedDataType ordered
                ? ordered.getByteOrder()
                : ByteOrder.LITTLE_ENDIAN;
        double unwritten = type == NetCdfType.CHAR ? 0 : Double.NaN;
        int[] shape = dataset.getDimensions();
        if (type != NetCdfType.OTHER && dataset instanceof ChunkedDataset chunked) {
            return new NetCdfChunks(chunked.getChunkDimensions(), type, unwritten, offset -> {
                try {
                    return Optional.of(ByteBuffer.wrap(chunked.getDecompressedChunk(offset))
                            .order(order));
                } catch (RuntimeException e) {
                    // jHDF has no other way to say that a chunk was never written.
                    if (String.valueOf(e.getMessage()).startsWith("No chunk with offset")) {
                        return Optional.empty();
                    }
                    throw e;
                }
            });
        }
        if (type != NetCdfType.OTHER && dataset instanceof ContiguousDataset plain) {
            if (plain.isEmpty()) {
                return (start, count, into) -> Arrays.fill(into, unwritten);
            }
            long layer = shape.length == 0 ? 1 : NetCdfVariable.size(Arrays.copyOfRange(shape, 1, shape.length));
            List<Integer> extents = Arrays.stream(shape).boxed().toList();
            return new NetCdfContiguous(channel, type, order, plain.getDataAddress(), layer * type.width, extents);
        }
        return new NetCdfVariable.Store() {
            @Override
            public void read(int[] start, int[] count, double[] into) throws IOException {
                ByteBuffer all = ((io.jhdf.dataset.DatasetBase) dataset)
                        .getDataBuffer()
                        .slice()
                        .order(order);
                new NetCdfChunks(shape, type, unwritten, offset -> Optional.of(all)).read(start, count, into);
            }

            @Override
            public Optional<List<String>> strings() {
                return dataset.getJavaType() == String.class
                        ? Optional.of(flatten(dataset.getData()).stream()
                                .map(String::valueOf)
                                .toList())
                        : Optional.empty();
            }
        };
    }

    private static Map<String, NetCdf.Attribute> attributes(Node node) {
        Map<String, NetCdf.Attribute> attributes = new TreeMap<>();
        node.getAttributes().forEach((name, attribute) -> {
            if (!INTERNAL.contains(name)) {
                List<String> texts = new ArrayList<>();
                List<Double> numbers = new ArrayList<>();
                for (Object value : flatten(attribute.isEmpty() ? null : attribute.getData())) {
                    if (value instanceof Number number) {
                        numbers.add(number.doubleValue());
                    } else if (value instanceof String text) {
                        texts.add(text);
                    }
                }
                attributes.put(name, new NetCdf.Attribute(String.join("\n", texts), numbers));
            }
        });
        return attributes;
    }

    private static List<Object> flatten(@Nullable Object data) {
        if (data == null || !data.getClass().isArray()) {
            return data == null ? List.of() : List.of(data);
        }
        List<Object> values = new ArrayList<>();
        for (int i = 0; i < Array.getLength(data); i++) {
            values.addAll(flatten(Array.get(data, i)));
        }
        return values;
    }
}
