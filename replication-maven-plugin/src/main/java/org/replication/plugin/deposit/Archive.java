package org.replication.plugin.deposit;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.replication.plugin.files.SafeFiles;
import org.replication.plugin.files.Sha256;

/** Writes a ZIP file whose bytes depend only on the names and contents in it. */
public final class Archive {
    private static final int PLAIN = 0100644;
    private static final int EXECUTABLE = 0100755;

    private Archive() {}

    /** Adds {@code SHA256SUMS}, as {@code sha256sum --check} reads it. */
    static void write(Path file, SortedMap<String, Item> items) {
        Path beside = SafeFiles.beside(file);
        try {
            SafeFiles.createParent(file);
            // On a file rather than a stream, sizes go before each entry, as every reader expects.
            try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(beside)) {
                StringBuilder sums = new StringBuilder();
                for (Map.Entry<String, Item> item : items.entrySet()) {
                    sums.append(add(zip, item.getKey(), item.getValue()))
                            .append("  ")
                            .append(item.getKey())
                            .append('\n');
                }
                add(zip, "SHA256SUMS", new Item.Made(sums.toString()));
            }
            Files.move(beside, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            SafeFiles.delete(beside);
        }
    }

    /** A folder of classes as a jar. */
    public static Item jar(Path folder) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes);
                Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                add(zip, folder.relativize(file).toString().replace(File.separatorChar, '/'), new Item.OnDisk(file));
            }
        }
        return new Item.Made(bytes.toByteArray());
    }

    private static String add(ZipArchiveOutputStream zip, String name, Item item) throws IOException {
        ZipArchiveEntry entry = new ZipArchiveEntry(name);
        // A ZIP file holds local time, so the same clock reading gives the same bytes in every zone.
        entry.setTime(LocalDateTime.of(2000, 1, 15, 12, 0)
                .atZone(ZoneId.systemDefault())
                .toInstant()
                .toEpochMilli());
        entry.setSize(item.size());
        entry.setUnixMode(isProgram(item) ? EXECUTABLE : PLAIN);
        zip.putArchiveEntry(entry);
        MessageDigest digest = Sha256.digest();
        try (InputStream in = item.open()) {
            in.transferTo(new DigestOutputStream(zip, digest));
        }
        zip.closeArchiveEntry();
        return Sha256.hex(digest);
    }

    /** Some file systems call every file executable, so it must also look like a program. */
    private static boolean isProgram(Item item) throws IOException {
        if (!(item instanceof Item.OnDisk onDisk) || !Files.isExecutable(onDisk.file())) {
            return false;
        }
        try (InputStream in = item.open()) {
            String start = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
            return start.startsWith("#!")
                    || start.endsWith("ELF")
                    || onDisk.file().toString().endsWith(".sh");
        }
    }
}
