package org.replication.formats;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.List;

/** A variable whose values lie in the file in order, with its layers a fixed distance apart. */
record NetCdfContiguous(
        FileChannel channel, NetCdfType type, ByteOrder order, long begin, long layerStride, List<Integer> shape)
        implements NetCdfVariable.Store {
    private static final int PIECE = 1 << 14;

    @Override
    public void read(int[] start, int[] count, double[] into) throws IOException {
        // Dimensions that are read whole join one run, though not across layers that lie apart.
        int outer = shape.size();
        long run = 1;
        while (outer > 0) {
            if (outer == 1 && count[0] > 1 && layerStride != run * type.width) {
                break;
            }
            run *= count[--outer];
            if (count[outer] != shape.get(outer)) {
                break;
            }
        }
        ByteBuffer bytes =
                ByteBuffer.allocate((int) Math.min(run, PIECE) * type.width).order(order);
        int[] index = new int[shape.size()];
        int filled = 0;
        do {
            long within = 0;
            for (int d = 1; d < index.length; d++) {
                within = within * shape.get(d) + start[d] + index[d];
            }
            long position = begin + within * type.width + (index.length == 0 ? 0 : (start[0] + index[0]) * layerStride);
            for (long done = 0; done < run; done += PIECE) {
                bytes.clear().limit((int) Math.min(PIECE, run - done) * type.width);
                while (bytes.hasRemaining()) {
                    if (channel.read(bytes, position + done * type.width + bytes.position()) < 0) {
                        throw new EOFException();
                    }
                }
                for (int at = 0; at < bytes.limit(); at += type.width) {
                    into[filled++] = type.get(bytes, at);
                }
            }
        } while (NetCdfVariable.advance(index, count, outer));
    }
}
