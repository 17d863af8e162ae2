package org.replication.plugin.code;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.replication.api.Step;
import org.replication.plugin.files.Disk;
import org.replication.plugin.files.Sha256;

/** Works out which classes and resources a class can reach, among those of the study and of its sister modules. */
final class Reach {
    private static final String API = Step.class.getPackageName().replace('.', '/') + "/";
    private static final String SERVICES = "META-INF/services/";

    private final Map<String, byte[]> classes = new HashMap<>();
    private final Map<String, String> resources = new TreeMap<>();
    private final Map<String, ClassFile> parsed = new HashMap<>();
    private final Map<String, Set<String>> references = new HashMap<>();
    private final Set<String> providers = new HashSet<>();
    private final Map<String, Set<String>> users = new HashMap<>();

    /** Folders and jars, the first of which to hold a name wins. */
    Reach(List<Path> entries) throws IOException {
        for (Path entry : entries) {
            if (Files.isDirectory(entry)) {
                try (Stream<Path> files = Files.walk(entry)) {
                    for (Path file : files.filter(Files::isRegularFile).toList()) {
                        add(
                                entry.relativize(file).toString().replace(File.separatorChar, '/'),
                                Files.readAllBytes(file));
                    }
                }
            } else if (Files.isRegularFile(entry)) {
                try (ZipFile jar = new ZipFile(entry.toFile())) {
                    for (ZipEntry file :
                            jar.stream().filter(file -> !file.isDirectory()).toList()) {
                        add(file.getName(), jar.getInputStream(file).readAllBytes());
                    }
                }
            }
        }
    }

    private void add(String name, byte[] bytes) {
        if (name.startsWith(API)
                || (name.startsWith("META-INF/") && !name.startsWith(SERVICES))
                || Disk.isLitter(name.substring(name.lastIndexOf('/') + 1))) {
            return;
        }
        if (name.endsWith(".class")) {
            classes.putIfAbsent(name, bytes);
            return;
        }
        resources.putIfAbsent(name, Sha256.of(bytes));
        if (name.startsWith(SERVICES)) {
            new String(bytes, StandardCharsets.UTF_8).lines().forEach(line -> providers.add(file(line.strip())));
        }
    }

    static String file(String className) {
        return className.replace('.', '/') + ".class";
    }

    boolean has(String className) {
        return classes.containsKey(file(className));
    }

    List<String> classNames() {
        return classes.keySet().stream()
                .map(name -> name.replaceFirst("\\.class$", "").replace('/', '.'))
                .toList();
    }

    /** The digest of each class and resource that it reaches. A resource that no class names counts for all. */
    Map<String, String> from(String className) {
        Map<String, String> reached = new HashMap<>();
        Deque<String> pending = new ArrayDeque<>(providers);
        pending.add(file(className));
        for (String name = pending.poll(); name != null; name = pending.poll()) {
            if (classes.containsKey(name) && !reached.containsKey(name)) {
                ClassFile parsedFile = parse(name);
                reached.put(name, parsedFile.digest());
                pending.addAll(references.computeIfAbsent(
                        name,
                        key -> parsedFile.references().stream()
                                .filter(classes::containsKey)
                                .collect(Collectors.toSet())));
            }
        }
        Set<String> code = Set.copyOf(reached.keySet());
        resources.forEach((resource, digest) -> {
            Set<String> naming = users.computeIfAbsent(resource, this::classesNaming);
            if (naming.isEmpty() || !Collections.disjoint(naming, code)) {
                reached.put(resource, digest);
            }
        });
        return reached;
    }

    /** Those that hold the resource's file name, or the name of its folder. */
    private Set<String> classesNaming(String resource) {
        int slash = resource.lastIndexOf('/');
        String fileName = resource.substring(slash + 1);
        String folder = slash < 0 ? fileName : resource.substring(resource.lastIndexOf('/', slash - 1) + 1, slash + 1);
        Set<String> naming = new HashSet<>();
        classes.forEach((name, bytes) -> {
            String raw = new String(bytes, StandardCharsets.UTF_8);
            if ((raw.contains(fileName) || raw.contains(folder))
                    && parse(name).texts().stream()
                            .anyMatch(text -> text.endsWith(fileName)
                                    || text.endsWith(folder)
                                    || text.contains(folder + "\u0001")
                                    || text.contains(folder + "%"))) {
                naming.add(name);
            }
        });
        return naming;
    }

    private ClassFile parse(String name) {
        return parsed.computeIfAbsent(name, key -> {
            byte[] bytes = Objects.requireNonNull(classes.get(key));
            try {
                return ClassFile.of(bytes);
            } catch (IllegalArgumentException | IndexOutOfBoundsException unreadable) {
                return new ClassFile(Sha256.of(bytes), Set.of());
            }
        });
    }
}
