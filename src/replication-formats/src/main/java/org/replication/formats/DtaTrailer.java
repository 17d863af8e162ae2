package org.replication.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/** What follows the data in a Stata file: long strings and value labels. */
final class DtaTrailer {
    final Map<Long, String> strls = new HashMap<>();
    final Map<String, Map<Integer, String>> labelSets = new HashMap<>();

    private final DtaHeader header;
    private final ByteInput in;
    private long kept;

    /** Reads from the end of the data to the end of the file. */
    DtaTrailer(DtaHeader header, ByteInput in, boolean withStrls) throws IOException {
        this.header = header;
        this.in = in;
        if (header.isTagged()) {
            in.require("</data><strls>");
            while (in.accept("GSO")) {
                readStrl(withStrls);
            }
            in.require("</strls><value_labels>");
            while (in.accept("<lbl>")) {
                readLabels();
                in.require("</lbl>");
            }
            in.require("</value_labels></stata_dta>");
        } else {
            while (in.has(5)) {
                if (header.release >= 108) {
                    readLabels();
                } else {
                    readOldLabels();
                }
            }
        }
        in.drain();
    }

    static long key(long variable, long observation) {
        return observation << 24 | variable;
    }

    private void readStrl(boolean keep) throws IOException {
        long key = key(in.u32(), header.release == 117 ? in.u32() : in.i64());
        boolean binary = in.u8() == 129;
        long length = in.u32();
        if (keep) {
            byte[] bytes = in.bytes(length);
            remember(strls, key, binary ? new String(bytes, ISO_8859_1) : header.decode(bytes, 0, bytes.length));
        } else {
            in.skip(length);
        }
    }

    private <K> void remember(Map<K, String> texts, K key, String text) throws IOException {
        kept += 100 + text.length();
        if (kept > Runtime.getRuntime().maxMemory() / 2) {
            throw new IOException("its long strings and labels need more than half of the memory that Java may use");
        }
        texts.put(key, text);
    }

    private Map<Integer, String> newSet() throws IOException {
        Map<Integer, String> labels = new HashMap<>();
        labelSets.put(header.decode(in.bytes(header.nameWidth()), 0, header.nameWidth()), labels);
        return labels;
    }

    private void readLabels() throws IOException {
        in.skip(4);
        Map<Integer, String> labels = newSet();
        in.skip(3);
        long count = in.u32();
        long length = in.u32();
        ByteBuffer table = ByteBuffer.wrap(in.bytes(8 * count)).order(header.order);
        byte[] texts = in.bytes(length);
        for (int i = 0; i < count; i++) {
            int offset = table.getInt(4 * i);
            if (offset < 0 || offset > texts.length) {
                throw new IOException("a value label lies outside its table");
            }
            remember(labels, table.getInt(4 * ((int) count + i)), header.decode(texts, offset, texts.length));
        }
    }

    private void readOldLabels() throws IOException {
        int count = in.u16();
        Map<Integer, String> labels = newSet();
        in.skip(1);
        ByteBuffer codes = ByteBuffer.wrap(in.bytes(2L * count)).order(header.order);
        for (int i = 0; i < count; i++) {
            labels.put((int) codes.getShort(), header.decode(in.bytes(8), 0, 8));
        }
    }
}
