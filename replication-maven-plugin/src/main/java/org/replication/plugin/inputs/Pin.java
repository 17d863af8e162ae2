package org.replication.plugin.inputs;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.zip.GZIPInputStream;
import org.replication.plugin.files.Sha256;
import org.replication.plugin.manifest.InputSpec;

/** Holds a file against its pinned {@code sha256}, or failing that its {@code gitBlob}. */
public final class Pin {
    public enum Match {
        SAME,
        /** The pinned file has LF line endings, and this one is otherwise the same. */
        PINNED_WITH_LF,
        PINNED_WITH_CRLF,
        DIFFERENT
    }

    private static final int BUFFER = 1 << 16;

    private final boolean git;
    private final String pinned;

    public Pin(InputSpec.DeclaredFile declared) {
        this.git = declared.sha256().isEmpty();
        this.pinned = git ? declared.gitBlob() : declared.sha256();
    }

    /** Its key in the manifest. */
    public String key() {
        return git ? "gitBlob" : "sha256";
    }

    public String pinned() {
        return pinned;
    }

    /** With {@code gzipped}, it is what the file holds that counts. */
    public Match compare(Path file, boolean gzipped) throws IOException {
        if (checksum(file, gzipped, "").equals(pinned)) {
            return Match.SAME;
        }
        if (!isText(file, gzipped)) {
            return Match.DIFFERENT;
        }
        if (checksum(file, gzipped, "\n").equals(pinned)) {
            return Match.PINNED_WITH_LF;
        }
        return checksum(file, gzipped, "\r\n").equals(pinned) ? Match.PINNED_WITH_CRLF : Match.DIFFERENT;
    }

    /** The file's own checksum, of this pin's kind. */
    public String checksum(Path file) throws IOException {
        return checksum(file, false, "");
    }

    private String checksum(Path file, boolean gzipped, String lineEnding) throws IOException {
        MessageDigest digest = git ? sha1() : Sha256.digest();
        if (git) {
            long size = gzipped || !lineEnding.isEmpty()
                    ? copy(file, gzipped, lineEnding, OutputStream.nullOutputStream())
                    : Files.size(file);
            digest.update(("blob " + size + "\0").getBytes(StandardCharsets.US_ASCII));
        }
        copy(file, gzipped, lineEnding, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        return Sha256.hex(digest);
    }

    /** Copies with each CR, LF or CRLF replaced by the line ending, if one is given, and returns the bytes written. */
    private static long copy(Path file, boolean gzipped, String lineEnding, OutputStream out) throws IOException {
        try (InputStream in = open(file, gzipped)) {
            if (lineEnding.isEmpty()) {
                return in.transferTo(out);
            }
            byte[] from = new byte[BUFFER];
            byte[] to = new byte[2 * BUFFER];
            long written = 0;
            byte before = 0;
            for (int read = in.read(from); read >= 0; read = in.read(from)) {
                int size = 0;
                for (int i = 0; i < read; i++) {
                    byte next = from[i];
                    if (next != '\r' && next != '\n') {
                        to[size++] = next;
                    } else if (next == '\r' || before != '\r') {
                        for (int j = 0; j < lineEnding.length(); j++) {
                            to[size++] = (byte) lineEnding.charAt(j);
                        }
                    }
                    before = next;
                }
                out.write(to, 0, size);
                written += size;
            }
            return written;
        }
    }

    /** As git decides it: no zero byte near the start. */
    private static boolean isText(Path file, boolean gzipped) throws IOException {
        try (InputStream in = open(file, gzipped)) {
            return new String(in.readNBytes(8000), StandardCharsets.ISO_8859_1).indexOf(0) < 0;
        }
    }

    private static InputStream open(Path file, boolean gzipped) throws IOException {
        InputStream in = Files.newInputStream(file);
        try {
            return gzipped ? new GZIPInputStream(in, BUFFER) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    private static MessageDigest sha1() {
        try {
            return MessageDigest.getInstance("SHA-1");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-1", e);
        }
    }
}
