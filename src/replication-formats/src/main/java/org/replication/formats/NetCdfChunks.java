package org.replication.formats;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A variable stored in chunks. Those unpacked last are kept, since the next layer mostly lies in the same ones. */
final class NetCdfChunks implements NetCdfVariable.Store {
    private final int[] chunk;
    private final NetCdfType type;
    private final double unwritten;
    private final Function<int[], Optional<ByteBuffer>> unpack;
    private final Map<String, Optional<ByteBuffer>> kept = new HashMap<>();

    NetCdfChunks(int[] chunk, NetCdfType type, double unwritten, Function<int[], Optional<ByteBuffer>> unpack) {
        this.chunk = chunk;
        this.type = type;
        this.unwritten = unwritten;
        this.unpack = unpack;
    }

    @Override
    public synchronized void read(int[] start, int[] count, double[] into) throws IOException {
        long chunkBytes = NetCdfVariable.size(chunk) * type.width;
        long room = Runtime.getRuntime().maxMemory() / 16 / Math.max(chunkBytes, 1024);
        if (chunkBytes <= 0 || chunkBytes > Runtime.getRuntime().maxMemory() / 4) {
            throw new IOException("it declares chunks of " + chunkBytes + " bytes, more than memory can hold");
        }
        int rank = chunk.length;
        int[] spanned = new int[rank];
        Arrays.setAll(spanned, d -> (start[d] + count[d] - 1) / chunk[d] - start[d] / chunk[d] + 1);
        Map<String, Optional<ByteBuffer>> earlier = new HashMap<>(kept);
        kept.clear();
        int[] index = new int[rank];
        do {
            int[] corner = new int[rank];
            Arrays.setAll(corner, d -> (start[d] / chunk[d] + index[d]) * chunk[d]);
            String key = Arrays.toString(corner);
            Optional<ByteBuffer> bytes = earlier.computeIfAbsent(key, unknown -> unpack.apply(corner));
            earlier.remove(key);
            if (kept.size() <= room) {
                kept.put(key, bytes);
            }
            copy(bytes.orElse(null), corner, start, count, into);
        } while (NetCdfVariable.advance(index, spanned, rank));
    }

    /** Copies the part that a chunk and the block have in common, a run of the last dimension at a time. */
    private void copy(@Nullable ByteBuffer bytes, int[] corner, int[] start, int[] count, double[] into) {
        int rank = chunk.length;
        int[] from = new int[rank];
        int[] common = new int[rank];
        Arrays.setAll(from, d -> Math.max(corner[d], start[d]));
        Arrays.setAll(common, d -> (int) Math.min((long) corner[d] + chunk[d], start[d] + count[d]) - from[d]);
        int run = rank == 0 ? 1 : common[rank - 1];
        int[] index = new int[rank];
        do {
            int source = 0;
            int target = 0;
            for (int d = 0; d < rank; d++) {
                source = source * chunk[d] + from[d] + index[d] - corner[d];
                target = target * count[d] + from[d] + index[d] - start[d];
            }
            for (int i = 0; i < run; i++) {
                into[target + i] = bytes == null ? unwritten : type.get(bytes, (source + i) * type.width);
            }
        } while (NetCdfVariable.advance(index, common, rank - 1));
    }
}
