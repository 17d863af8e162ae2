package org.replication.plugin.files;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.replication.plugin.setup.Background;

/**
 * A map from keys to lists of text, kept in a file that is only appended to, so that a killed build loses nothing that
 * it had finished. Each line has a checksum; a damaged one is dropped.
 */
public final class Journal implements AutoCloseable {
    private static final String HEADER = "replication state, format 1";

    private final Path file;
    private final boolean writable;
    private final Map<String, List<String>> entries = new LinkedHashMap<>();
    private boolean loaded;
    private boolean damaged;
    private boolean rewrite;
    private @Nullable OutputStream out;

    /** Reads the file. A journal that is not writable changes only in memory. */
    public Journal(Path file, boolean writable) {
        this(file, writable, Runnable::run);
    }

    private Journal(Path file, boolean writable, Executor reader) {
        this.file = file;
        this.writable = writable;
        reader.execute(this::load);
    }

    /** For a large file that is not needed at once: it is read on another thread meanwhile. */
    public static Journal readAhead(Path file, boolean writable) {
        return new Journal(file, writable, Background::start);
    }

    private synchronized void load() {
        if (!loaded) {
            try {
                read(Files.readAllBytes(file));
            } catch (IOException e) {
                damaged = Files.exists(file);
                rewrite = true;
            }
            loaded = true;
        }
    }

    /** Whether any of the file could not be read. */
    public synchronized boolean damaged() {
        load();
        return damaged;
    }

    /** Empty if there is no entry. */
    public synchronized List<String> get(String key) {
        load();
        return entries.getOrDefault(key, List.of());
    }

    public synchronized List<String> keys() {
        load();
        return List.copyOf(entries.keySet());
    }

    public synchronized void put(String key, List<String> values) {
        if (values.equals(get(key))) {
            return;
        }
        try {
            if (writable) {
                stream().write(line(key, values));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        remember(key, List.copyOf(values));
    }

    public void remove(String key) {
        put(key, List.of());
    }

    /** Lets go of the file; a later change opens it again. */
    @Override
    public synchronized void close() {
        try {
            if (out != null) {
                out.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            out = null;
        }
    }

    /** Writes a journal whole or not at all. */
    public static void writeAll(Path file, Map<String, List<String>> entries) {
        if (Files.isDirectory(file)) {
            SafeFiles.delete(file);
        }
        SafeFiles.write(file, fresh -> {
            fresh.write((HEADER + "\n").getBytes(StandardCharsets.UTF_8));
            for (Map.Entry<String, List<String>> entry : entries.entrySet()) {
                fresh.write(line(entry.getKey(), entry.getValue()));
            }
        });
    }

    private OutputStream stream() throws IOException {
        if (out == null) {
            if (rewrite || !Files.exists(file)) {
                writeAll(file, entries);
                rewrite = false;
            }
            out = Files.newOutputStream(file, StandardOpenOption.APPEND);
        }
        return out;
    }

    private void remember(String key, List<String> values) {
        if (values.isEmpty()) {
            entries.remove(key);
        } else {
            entries.put(key, values);
        }
    }

    private void read(byte[] bytes) {
        // One character for each byte, so that positions hold in both and the fast searches of String apply.
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        damaged = !text.startsWith(HEADER + "\n");
        int lines = 0;
        CRC32 crc = new CRC32();
        int start = damaged ? bytes.length : HEADER.length() + 1;
        while (start < bytes.length) {
            int end = text.indexOf('\n', start);
            int tab = text.indexOf('\t', start);
            if (end < 0 || tab < 0) {
                damaged = true;
                break;
            }
            crc.reset();
            crc.update(bytes, Math.min(tab + 1, end), Math.max(0, end - tab - 1));
            if (tab < end && Long.toHexString(crc.getValue()).equals(text.substring(start, tab))) {
                List<String> fields = fields(new String(bytes, tab + 1, end - tab - 1, StandardCharsets.UTF_8));
                remember(fields.get(0), fields.subList(1, fields.size()));
            } else {
                damaged = true;
            }
            lines++;
            start = end + 1;
        }
        rewrite = damaged || lines > entries.size() * 3L / 2 + 100;
    }

    private static List<String> fields(String line) {
        String[] fields = line.split("\t", -1);
        if (line.indexOf('%') >= 0) {
            for (int i = 0; i < fields.length; i++) {
                fields[i] = fields[i].replace("%09", "\t").replace("%0A", "\n").replace("%25", "%");
            }
        }
        return Arrays.asList(fields);
    }

    private static byte[] line(String key, List<String> values) {
        StringBuilder text = new StringBuilder(escape(key));
        for (String value : values) {
            text.append('\t').append(escape(value));
        }
        CRC32 crc = new CRC32();
        crc.update(text.toString().getBytes(StandardCharsets.UTF_8));
        return (Long.toHexString(crc.getValue()) + "\t" + text + "\n").getBytes(StandardCharsets.UTF_8);
    }

    private static String escape(String field) {
        return field.replace("%", "%25").replace("\t", "%09").replace("\n", "%0A");
    }
}
