package org.replication.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** A file's content, unwrapped from zip, gzip, bzip2 or xz, which can be read from its start any number of times. */
final class Origin {
    private static final int HEAD = 4096;
    private static final int MAX_WRAPPINGS = 3;
    private static final int XZ_MEMORY_KB = 256 << 10;

    private final Path path;
    private final String name;
    private final long size;
    private final int depth;
    private final Opener opener;
    private final byte[] head;

    private interface Opener {
        InputStream open() throws IOException;
    }

    private Origin(Path path, String name, long size, int depth, Opener opener) throws IOException {
        this.path = path;
        this.name = name.toLowerCase(Locale.ROOT);
        this.size = size;
        this.depth = depth;
        this.opener = opener;
        try (InputStream in = opener.open()) {
            head = in.readNBytes(HEAD);
        }
    }

    static Origin of(Path path, ReadOptions options) throws IOException {
        if (Files.isDirectory(path)) {
            throw new FormatException(path + " is a folder, where a file was expected.");
        }
        Origin origin = new Origin(
                path, String.valueOf(path.getFileName()), Files.size(path), 0, () -> Files.newInputStream(path));
        if (origin.isZip()) {
            origin = origin.entry(options.get("entry"));
        }
        while (origin.isCompressed()) {
            if (origin.depth == MAX_WRAPPINGS) {
                throw new FormatException(path + " is compressed more than three times over. Unpack it.");
            }
            Origin packed = origin;
            origin = new Origin(path, withoutCompression(packed.name), -1, packed.depth + 1, packed::unpack);
        }
        return origin;
    }

    static String withoutCompression(String name) {
        return name.replaceFirst("\\.(gz|bz2|xz)$", "");
    }

    /** How many bytes a file may unpack to: 1,000 times its size, and at least 4 GB. */
    static long unpackLimit(Path path) throws IOException {
        return Math.max(4L << 30, 1000 * Files.size(path));
    }

    static FormatException unpacksTooFar(Path path) {
        return new FormatException(path + " unpacks to more than 4 GB and more than 1,000 times its size, which real"
                + " data do not. If you trust it, unpack it yourself.");
    }

    Path path() {
        return path;
    }

    /** The innermost name, in lower case. */
    String name() {
        return name;
    }

    /** The number of bytes; negative if only unpacking would tell. */
    long size() {
        return size;
    }

    boolean isPlainFile() {
        return depth == 0;
    }

    byte[] head() {
        return head;
    }

    boolean startsWith(String magic) {
        return new String(head, 0, Math.min(head.length, magic.length()), ISO_8859_1).equals(magic);
    }

    boolean isZip() {
        return startsWith("PK\3\4") || startsWith("PK\5\6");
    }

    InputStream open() throws IOException {
        return opener.open();
    }

    /** A file with the content; closing deletes it if it is a copy. */
    record Local(Path file, boolean copy) implements Closeable {
        @Override
        public void close() throws IOException {
            if (copy) {
                Files.deleteIfExists(file);
            }
        }
    }

    /** The content as a plain file, for formats in which a reader must jump about. */
    Local local() throws IOException {
        if (isPlainFile()) {
            return new Local(path, false);
        }
        Path copy = Files.createTempFile("replication", ".unpacked");
        try (InputStream in = open();
                OutputStream out = Files.newOutputStream(copy)) {
            in.transferTo(out);
            return new Local(copy, true);
        } catch (IOException | RuntimeException e) {
            Files.delete(copy);
            throw e;
        }
    }

    @Override
    public String toString() {
        return path.toString();
    }

    private boolean isCompressed() {
        return startsWith("\u001f\u008b") || startsWith("\u00fd7zXZ") || (startsWith("BZh") && isBzipBlock());
    }

    private boolean isBzipBlock() {
        return head.length > 9 && (head[4] == 0x31 || head[4] == 0x17) && (head[5] == 0x41 || head[5] == 0x72);
    }

    private InputStream unpack() throws IOException {
        InputStream packed = new BufferedInputStream(open(), 1 << 16) {
            // GZIPInputStream looks for a further member only while this is positive.
            @Override
            public synchronized int available() {
                return 1;
            }
        };
        try {
            InputStream in = head[0] == 0x1f ? new GZIPInputStream(packed, 1 << 16) : Rare.unpack(head[0], packed);
            return new Unpacked(in, in, -1);
        } catch (IOException e) {
            packed.close();
            throw e;
        }
    }

    /** Apart, so that its libraries load only for a file that needs them. */
    private static final class Rare {
        static InputStream unpack(byte first, InputStream packed) throws IOException {
            return first == 'B'
                    ? new BZip2CompressorInputStream(packed, true)
                    : new XZInputStream(packed, XZ_MEMORY_KB);
        }
    }

    /** Names without the UTF-8 flag are in some code page, which must not stop the archive from opening. */
    static ZipFile zip(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile(), UTF_8);
        } catch (ZipException e) {
            return new ZipFile(file.toFile(), ISO_8859_1);
        }
    }

    private Origin entry(String wanted) throws IOException {
        List<String> files;
        try (ZipFile zip = zip(path)) {
            files = zip.stream()
                    .map(ZipEntry::getName)
                    .filter(entry -> !entry.endsWith("/") && !entry.matches("(.*/)?(__MACOSX/|\\.).*"))
                    .toList();
        }
        if (files.contains("[Content_Types].xml") || files.contains("xl/workbook.xml")) {
            return this;
        }
        String entry = choose(files, wanted);
        return new Origin(path, entry, -1, 1, () -> {
            ZipFile zip = zip(path);
            try {
                ZipEntry found = zip.getEntry(entry);
                return new Unpacked(zip.getInputStream(found), zip, found.getCrc());
            } catch (IOException | RuntimeException e) {
                zip.close();
                throw e;
            }
        });
    }

    private String choose(List<String> files, String wanted) {
        if (files.contains(wanted) || (wanted.isEmpty() && files.size() == 1)) {
            return wanted.isEmpty() ? files.get(0) : wanted;
        }
        String ending = "/" + wanted.toLowerCase(Locale.ROOT);
        List<String> matches = files.stream()
                .filter(file -> wanted.isEmpty()
                        ? Formats.isTableName(file)
                        : ("/" + file.toLowerCase(Locale.ROOT)).endsWith(ending))
                .toList();
        if (matches.size() == 1) {
            return matches.get(0);
        }
        throw new FormatException(path + " holds " + (files.isEmpty() ? "nothing" : Names.some(files))
                + (wanted.isEmpty() ? "" : ", not one " + FormatException.quote(wanted)) + ". To choose the table, "
                + ReadOptions.advice("entry: NAME") + ".");
    }

    /** Enforces the limit on unpacking, and a zip entry's checksum, which {@link ZipFile} does not look at. */
    private final class Unpacked extends InputStream {
        private final InputStream in;
        private final Closeable owner;
        private final long expectedCrc;
        private final CRC32 crc = new CRC32();
        private long allowed;

        Unpacked(InputStream in, Closeable owner, long expectedCrc) throws IOException {
            this.in = in;
            this.owner = owner;
            this.expectedCrc = expectedCrc;
            this.allowed = unpackLimit(path);
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = in.read(into, offset, length);
            if (expectedCrc >= 0 && count > 0) {
                crc.update(into, offset, count);
            } else if (expectedCrc >= 0 && count < 0 && crc.getValue() != expectedCrc) {
                throw new ZipException("its content does not match the archive's checksum");
            }
            allowed -= Math.max(0, count);
            if (allowed < 0) {
                throw unpacksTooFar(path);
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            owner.close();
        }
    }
}
