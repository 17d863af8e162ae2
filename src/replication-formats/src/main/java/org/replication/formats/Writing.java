package org.replication.formats;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;

/** Writes something, and may fail at it. */
interface Writing<T> {
    void write(T value) throws IOException;

    /** Writes a file beside its place and then moves it there, so that a failure leaves the old one whole. */
    static void file(Path file, boolean gzip, Writing<OutputStream> content) {
        Path draft = draft(file);
        try {
            try (OutputStream plain = Files.newOutputStream(draft);
                    OutputStream out = new BufferedOutputStream(gzip ? gzip(plain) : plain, 1 << 16)) {
                content.write(out);
            }
            Files.move(draft, file, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw failed(file, e);
        } finally {
            draft.toFile().delete();
        }
    }

    static Path draft(Path file) {
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
        } catch (IOException e) {
            throw failed(file, e);
        }
        return file.resolveSibling("." + file.getFileName() + ".part");
    }

    static boolean isGzip(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    }

    static FormatException failed(Path file, IOException cause) {
        return new FormatException(
                "Cannot write " + file + " (" + cause.getMessage() + "). Check that the disk has room, that the"
                        + " folder may be written to, and that no other program holds the file open.",
                cause);
    }

    private static OutputStream gzip(OutputStream out) throws IOException {
        return new GZIPOutputStream(out, 1 << 16) {
            {
                // Several times as fast as the default, for files about a tenth larger.
                def.setLevel(2);
            }
        };
    }
}
