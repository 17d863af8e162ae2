package org.replication.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The header of a NetCDF file in the classic, 64-bit offset or 64-bit data format. */
final class NetCdfClassic {
    static final int DIMENSIONS = 10;
    static final int VARIABLES = 11;
    static final int ATTRIBUTES = 12;

    private static final int MAX_RANK = 1024;

    private final ByteInput in;
    private final int version;
    private final List<String> dimensions = new ArrayList<>();
    /** The record dimension has length 0 here. */
    private final List<Integer> lengths = new ArrayList<>();

    private record Entry(
            String name,
            List<Integer> dimensionIds,
            Map<String, NetCdf.Attribute> attributes,
            NetCdfType type,
            long begin,
            long layerBytes,
            boolean recorded) {}

    private NetCdfClassic(ByteInput in) throws IOException {
        this.in = in;
        in.require("CDF");
        version = in.u8();
    }

    static NetCdf.Content read(Origin origin, Path local) throws IOException {
        FileChannel channel = FileChannel.open(local);
        try (ByteInput in = new ByteInput(origin)) {
            return new NetCdfClassic(in).content(origin.toString(), channel);
        } catch (IOException | RuntimeException e) {
            Formats.closeAfter(e, channel);
            throw e;
        }
    }

    static long padded(long bytes) {
        return (bytes + 3) / 4 * 4;
    }

    private NetCdf.Content content(String file, FileChannel channel) throws IOException {
        long records = version == 5 ? in.i64() : in.i32();
        for (int left = listLength(DIMENSIONS); left > 0; left--) {
            dimensions.add(name());
            lengths.add(count());
        }
        Map<String, NetCdf.Attribute> attributes = attributes();
        List<Entry> entries = new ArrayList<>();
        for (int left = listLength(VARIABLES); left > 0; left--) {
            entries.add(entry());
        }
        List<Entry> recorded = entries.stream().filter(Entry::recorded).toList();
        // The records of a lone record variable are not padded.
        long recordBytes = recorded.size() == 1
                ? recorded.get(0).layerBytes()
                : recorded.stream()
                        .mapToLong(entry -> padded(entry.layerBytes()))
                        .reduce(0, Math::addExact);
        if (records == -1) {
            // A file that is still being streamed does not say how many records it has.
            records = recordBytes == 0 ? 0 : (channel.size() - recorded.get(0).begin()) / recordBytes;
        }
        List<NetCdfVariable> variables = new ArrayList<>();
        for (Entry entry : entries) {
            int[] shape = entry.dimensionIds().stream().mapToInt(lengths::get).toArray();
            if (entry.recorded()) {
                shape[0] = Math.toIntExact(records);
            }
            long stride = entry.recorded() ? recordBytes : entry.layerBytes();
            int layers = shape.length == 0 ? 1 : shape[0];
            long bytes = Math.addExact(Math.multiplyExact(layers - 1L, stride), entry.layerBytes());
            if (layers < 0 || entry.begin() < 0 || (layers > 0 && bytes > channel.size() - entry.begin())) {
                throw new EOFException();
            }
            List<Integer> extents = Arrays.stream(shape).boxed().toList();
            variables.add(new NetCdfVariable(
                    file,
                    entry.name(),
                    entry.type(),
                    entry.dimensionIds().stream().map(dimensions::get).toList(),
                    shape,
                    entry.attributes(),
                    new NetCdfContiguous(channel, entry.type(), ByteOrder.BIG_ENDIAN, entry.begin(), stride, extents)));
        }
        return new NetCdf.Content(variables, attributes, channel);
    }

    private Entry entry() throws IOException {
        String name = name();
        List<Integer> ids = new ArrayList<>();
        long layer = 1;
        for (int left = count(); left > 0; left--) {
            int id = count();
            if (id >= dimensions.size() || left > MAX_RANK || (lengths.get(id) == 0 && !ids.isEmpty())) {
                throw new IOException("the dimensions of " + FormatException.quote(name) + " make no sense");
            }
            layer = ids.isEmpty() ? 1 : Math.multiplyExact(layer, lengths.get(id));
            ids.add(id);
        }
        Map<String, NetCdf.Attribute> attributes = attributes();
        NetCdfType type = NetCdfType.of(in.i32());
        in.skip(version == 5 ? 8 : 4);
        long begin = version == 1 ? in.u32() : in.i64();
        boolean recorded = !ids.isEmpty() && lengths.get(ids.get(0)) == 0;
        return new Entry(name, ids, attributes, type, begin, Math.multiplyExact(layer, type.width), recorded);
    }

    private Map<String, NetCdf.Attribute> attributes() throws IOException {
        Map<String, NetCdf.Attribute> attributes = new LinkedHashMap<>();
        for (int left = listLength(ATTRIBUTES); left > 0; left--) {
            String name = name();
            NetCdfType type = NetCdfType.of(in.i32());
            byte[] bytes = bytes((long) count() * type.width);
            if (type == NetCdfType.CHAR) {
                attributes.put(name, NetCdf.Attribute.of(new String(bytes, UTF_8).replace("\0", "")));
            } else {
                double[] numbers = new double[bytes.length / type.width];
                Arrays.setAll(numbers, i -> type.get(ByteBuffer.wrap(bytes), i * type.width));
                attributes.put(name, NetCdf.Attribute.of(numbers));
            }
        }
        return attributes;
    }

    private int listLength(int tag) throws IOException {
        int found = in.i32();
        int length = count();
        if (found != tag && (found != 0 || length != 0)) {
            throw new IOException("its header is out of order");
        }
        in.expect(8L * length);
        return length;
    }

    private int count() throws IOException {
        long count = version == 5 ? in.i64() : in.i32();
        if (count < 0 || count > Integer.MAX_VALUE) {
            throw new IOException("its header has the impossible length " + count);
        }
        return (int) count;
    }

    private String name() throws IOException {
        return new String(bytes(count()), UTF_8);
    }

    private byte[] bytes(long count) throws IOException {
        if (in.position() + count > 16 << 20) {
            throw new IOException("its header would be longer than 16 MB");
        }
        byte[] bytes = in.bytes(count);
        in.skip(padded(count) - count);
        return bytes;
    }
}
