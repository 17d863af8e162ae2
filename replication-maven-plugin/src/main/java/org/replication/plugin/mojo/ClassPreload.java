package org.replication.plugin.mojo;

import com.fasterxml.jackson.core.JsonFactory;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.replication.formats.Cells;
import org.replication.plugin.Replication;
import org.replication.plugin.setup.Background;
import org.snakeyaml.engine.v2.parser.Parser;

/** Loads the classes that every build needs while the manifest is read. They are a sixth of a build with nothing to do. */
final class ClassPreload {
    private static final String PLUGIN = "org/replication/plugin/";
    private static final AtomicBoolean BEGUN = new AtomicBoolean();

    private ClassPreload() {}

    static void begin() {
        if (!BEGUN.getAndSet(true)) {
            Background.start(ClassPreload::load);
        }
    }

    private static void load() {
        try {
            link(Parser.class, "org/snakeyaml/engine/v2/", "parser/", "scanner/", "tokens/", "events/");
            link(Replication.class, PLUGIN, "manifest/", "inputs/", "files/", "plan/", "build/");
            new JsonFactory().createGenerator(OutputStream.nullOutputStream()).close();
            link(Replication.class, PLUGIN, "claims/");
            link(Cells.class, "org/replication/", "formats/");
        } catch (IOException | URISyntaxException | ClassNotFoundException notInAJar) {
            // Each is then loaded when it is first used.
        }
    }

    /** No class is initialised, since two threads that initialise the same classes can deadlock. */
    @SuppressWarnings("ReturnValueIgnored")
    private static void link(Class<?> anchor, String top, String... folders)
            throws IOException, URISyntaxException, ClassNotFoundException {
        File home = new File(
                anchor.getProtectionDomain().getCodeSource().getLocation().toURI());
        try (ZipFile jar = new ZipFile(home)) {
            List<? extends ZipEntry> entries = Collections.list(jar.entries());
            for (String folder : folders) {
                String prefix = top + folder;
                for (ZipEntry entry : entries) {
                    String name = entry.getName();
                    if (name.startsWith(prefix) && name.endsWith(".class")) {
                        String className =
                                name.substring(0, name.lastIndexOf('.')).replace('/', '.');
                        // Asking for its members makes the JVM verify a class.
                        Class.forName(className, false, anchor.getClassLoader()).getConstructors();
                    }
                }
            }
        }
    }
}
