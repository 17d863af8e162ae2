package org.replication.plugin.files;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;

/** Writes that leave either the old file or the new one, never half of one. */
public final class SafeFiles {
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private SafeFiles() {}

    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static void write(Path file, Content content) {
        Path beside = beside(file);
        try {
            createParent(file);
            try {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(beside), 1 << 16)) {
                    content.writeTo(out);
                }
                Files.move(beside, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(beside);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * For a file that every build writes afresh. It is left alone if it is the same, and otherwise removed before the new
     * one takes its name, because renaming over a file makes Linux wait for the disk.
     */
    public static void refresh(Path file, Content content) {
        try {
            ByteArrayOutputStream fresh = new ByteArrayOutputStream(1 << 16);
            content.writeTo(fresh);
            byte[] bytes = fresh.toByteArray();
            if (!file.toFile().isFile()
                    || Files.size(file) != bytes.length
                    || !Arrays.equals(Files.readAllBytes(file), bytes)) {
                delete(file);
                write(file, out -> out.write(bytes));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void refresh(Path file, String text) {
        refresh(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** A name for a file in the making. It counts as litter, so one left by a killed build is never read. */
    public static Path beside(Path file) {
        return file.resolveSibling(
                "." + ProcessHandle.current().pid() + "-" + Long.toHexString(System.nanoTime()) + "~");
    }

    public static void createParent(Path file) throws IOException {
        Path parent = file.toAbsolutePath().getParent();
        if (parent != null && !Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
    }

    /** Deletes a file, or a folder with all in it. Links are removed, not followed. */
    public static void delete(Path path) {
        try {
            if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
                try (Stream<Path> children = Files.list(path)) {
                    children.toList().forEach(SafeFiles::delete);
                }
            }
            Files.deleteIfExists(path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An id as a file name that is valid everywhere, and differs for different ids even if letter case is ignored. */
    public static String fileName(String id) {
        String plain = id.replaceAll("[^A-Za-z0-9_\\[\\],.-]", "_");
        boolean safe = plain.equals(id.toLowerCase(Locale.ROOT)) && plain.length() <= 100 && !plain.startsWith(".");
        return safe
                ? plain
                : plain.substring(0, Math.min(100, plain.length())) + "-"
                        + Sha256.of(id).substring(0, 8);
    }
}
