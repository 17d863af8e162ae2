package org.replication.plugin.deposit;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** What goes under one name in a deposit. */
public sealed interface Item {
    InputStream open() throws IOException;

    long size();

    record OnDisk(Path file) implements Item {
        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(file);
        }

        @Override
        public long size() {
            return file.toFile().length();
        }
    }

    /** Written for the deposit itself. */
    final class Made implements Item {
        private final byte[] bytes;

        public Made(byte[] bytes) {
            this.bytes = bytes.clone();
        }

        public Made(String text) {
            this(text.getBytes(StandardCharsets.UTF_8));
        }

        @Override
        public InputStream open() {
            return new ByteArrayInputStream(bytes);
        }

        @Override
        public long size() {
            return bytes.length;
        }
    }
}
