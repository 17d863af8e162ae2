package org.replication.plugin.deposit;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.replication.plugin.files.Digests;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.Sha256;

/** Knows a restricted file under any name: as it is, with other line endings, gzipped, or inside a ZIP file. */
final class Copies {
    /** Larger files are compared only byte for byte, by checksums that the build already has. */
    private static final long LARGEST_OPENED = 512L << 20;

    private static final long MOST_UNPACKED = 4L << 30;
    private static final String EMPTY = Sha256.of("");

    private final Layout layout;
    private final Digests digests;
    private final Set<String> known = new HashSet<>();
    private final Map<String, Set<String>> likenesses = new HashMap<>();

    Copies(Layout layout, Digests digests) {
        this.layout = layout;
        this.digests = digests;
    }

    void add(String name) {
        known.addAll(likenesses(name));
    }

    /** The checksum of a restricted file, which may be absent from its own place and present in another. */
    void addChecksum(String sha256) {
        known.add(sha256);
    }

    boolean isCopy(String name) {
        return !known.isEmpty() && !Collections.disjoint(known, likenesses(name));
    }

    private Set<String> likenesses(String name) {
        return likenesses.computeIfAbsent(name, key -> {
            Set<String> found = new HashSet<>();
            digests.of(name).ifPresent(digest -> Collections.addAll(found, digest.sha256(), digest.content()));
            try {
                if (Files.size(layout.path(name)) <= LARGEST_OPENED) {
                    open(layout.path(name), found);
                }
            } catch (IOException | IllegalArgumentException damaged) {
                // An archive that cannot be opened is still known by its own bytes.
            }
            found.remove(EMPTY);
            return found;
        });
    }

    private static void open(Path file, Set<String> found) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.mark(2);
            int magic = in.read() << 8 | in.read();
            in.reset();
            digest(magic == 0x1f8b ? new GZIPInputStream(in) : in, found);
        }
        // Workbooks and jars are ZIP files too, but share parts with their kin that say nothing of the data.
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".zip")) {
            try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    digest(zip.getInputStream(entry), found);
                }
            }
        }
    }

    private static void digest(InputStream in, Set<String> found) throws IOException {
        MessageDigest whole = Sha256.digest();
        MessageDigest withoutReturns = Sha256.digest();
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        for (int read = in.read(buffer); read >= 0 && total < MOST_UNPACKED; read = in.read(buffer)) {
            total += read;
            whole.update(buffer, 0, read);
            int kept = 0;
            for (int i = 0; i < read; i++) {
                buffer[kept] = buffer[i];
                kept += buffer[i] == '\r' ? 0 : 1;
            }
            withoutReturns.update(buffer, 0, kept);
        }
        Collections.addAll(found, Sha256.hex(whole), Sha256.hex(withoutReturns));
    }
}
