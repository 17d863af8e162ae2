package org.replication.exhibits;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** The numbered objects of a PDF file and their index. It holds no date or random id, so its bytes repeat. */
final class PdfFile {
    private final ByteArrayOutputStream file = new ByteArrayOutputStream();
    private final List<Integer> offsets = new ArrayList<>();

    PdfFile() {
        write("%PDF-1.4\n%âãÏÓ\n");
    }

    /** How to refer to the object that will be added after so many others. */
    String upcoming(int others) {
        return (offsets.size() + 1 + others) + " 0 R";
    }

    /** Adds a dictionary with these entries, and returns a reference to it. */
    String add(String entries) {
        String reference = open();
        write("<<" + entries + ">>\nendobj\n");
        return reference;
    }

    String add(String entries, CharSequence stream) {
        return add(entries, stream.toString().getBytes(StandardCharsets.ISO_8859_1));
    }

    String add(String entries, byte[] stream) {
        byte[] packed = new Zlib().add(stream).finish();
        String reference = open();
        write("<<" + entries + "/Filter/FlateDecode/Length " + packed.length + ">>\nstream\n");
        file.writeBytes(packed);
        write("\nendstream\nendobj\n");
        return reference;
    }

    byte[] finish(String catalog, String info) {
        int index = file.size();
        write("xref\n0 " + (offsets.size() + 1) + "\n0000000000 65535 f \n");
        for (int offset : offsets) {
            write(Long.toString(10_000_000_000L + offset).substring(1) + " 00000 n \n");
        }
        write("trailer\n<</Size " + (offsets.size() + 1) + "/Root " + catalog + "/Info " + info + ">>\nstartxref\n"
                + index + "\n%%EOF\n");
        return file.toByteArray();
    }

    static String utf16(String text) {
        return HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16BE));
    }

    private String open() {
        String reference = upcoming(0);
        offsets.add(file.size());
        write(offsets.size() + " 0 obj\n");
        return reference;
    }

    private void write(String text) {
        file.writeBytes(text.getBytes(StandardCharsets.ISO_8859_1));
    }
}
