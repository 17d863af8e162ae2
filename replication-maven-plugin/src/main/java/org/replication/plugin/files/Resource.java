package org.replication.plugin.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Text that ships with the plugin, beside the class that uses it. */
public final class Resource {
    private Resource() {}

    public static String text(Class<?> user, String name) {
        try (InputStream in = Objects.requireNonNull(user.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String pluginVersion() {
        return text(Resource.class, "/org/replication/plugin/version.txt").strip();
    }
}
