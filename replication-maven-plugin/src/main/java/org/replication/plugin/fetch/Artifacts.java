package org.replication.plugin.fetch;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.replication.plugin.manifest.Coordinates;
import org.replication.plugin.setup.Words;

/** Copies a Maven artifact, or one file from inside it. */
final class Artifacts {
    private Artifacts() {}

    static void copy(Coordinates wanted, Remote remote, Path to) throws NotFetched, IOException {
        Path artifact;
        try {
            artifact = remote.resolve(wanted);
        } catch (IOException e) {
            throw new NotFetched(String.valueOf(e.getMessage()).replaceFirst("\\.$", ""));
        }
        if (!Files.isRegularFile(artifact)) {
            throw new NotFetched("it is a module of this build that has not been packaged");
        }
        if (wanted.inside().isEmpty()) {
            Files.copy(artifact, to);
            return;
        }
        try (ZipFile zip = new ZipFile(artifact.toFile())) {
            extract(zip, wanted.inside(), to);
        } catch (ZipException | EOFException e) {
            throw new NotFetched(artifact + " is damaged, or not a zip or jar file");
        }
    }

    private static void extract(ZipFile zip, String path, Path to) throws NotFetched, IOException {
        ZipEntry entry = zip.getEntry(path);
        if (entry == null || entry.isDirectory()) {
            List<String> names = zip.stream()
                    .filter(other -> !other.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();
            throw new NotFetched("it holds no file " + path + ", but "
                    + Words.nearest(path, names).orElseGet(() -> names.isEmpty() ? "nothing" : Words.some(names, 8)));
        }
        CRC32 crc = new CRC32();
        try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), crc)) {
            Files.copy(in, to);
        }
        if (crc.getValue() != entry.getCrc()) {
            throw new ZipException(path);
        }
    }
}
