package org.replication.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** A context over plain folders, with no manifest and no checks, for calling a step from a unit test. */
public final class FolderContext implements StepContext {
    private final Path study;
    private final Path data;
    private final Path out;
    private final Map<String, String> params = new ConcurrentHashMap<>();
    private final Map<String, String> items = new ConcurrentHashMap<>();
    private final Map<String, DataFile> members = new ConcurrentHashMap<>();
    private final List<String> makes = new CopyOnWriteArrayList<>();
    private final List<String> messages = new CopyOnWriteArrayList<>();
    private Optional<Mark> mark = Optional.empty();

    public FolderContext(Path study, Path data, Path out) {
        this.study = study;
        this.data = data;
        this.out = out;
    }

    /** One folder stands for the study's own, {@code {data}} and {@code {out}}. */
    public FolderContext(Path folder) {
        this(folder, folder, folder);
    }

    public FolderContext withParam(String name, String value) {
        params.put(name, value);
        return this;
    }

    public FolderContext withItem(String name, String value) {
        items.put(name, value);
        return this;
    }

    public FolderContext withMember(String role, Path file) {
        members.put(role, DataFile.of(file));
        return this;
    }

    public FolderContext withOutput(String name) {
        makes.add(name);
        return this;
    }

    public FolderContext withMark(Mark newMark) {
        mark = Optional.of(newMark);
        return this;
    }

    /** What the step logged, omitted, skipped and cautioned, in order. */
    public List<String> messages() {
        return List.copyOf(messages);
    }

    @Override
    public String id() {
        return "test";
    }

    @Override
    public Optional<DataFile> optionalInput(String name) {
        return Optional.of(resolve(name)).filter(Files::exists).map(DataFile::of);
    }

    @Override
    public List<DataFile> inputs(String pattern) {
        int star = pattern.indexOf('*');
        int split = star < 0 ? pattern.length() : pattern.lastIndexOf('/', star) + 1;
        Path folder = resolve(pattern.substring(0, split));
        if (!Files.exists(folder)) {
            return List.of();
        }
        PathMatcher glob =
                folder.getFileSystem().getPathMatcher("glob:" + (star < 0 ? "**" : fill(pattern.substring(split))));
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> Files.isRegularFile(file) && glob.matches(folder.relativize(file)))
                    .sorted()
                    .map(DataFile::of)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Optional<DataFile> member(String role) {
        return Optional.ofNullable(members.get(role));
    }

    @Override
    public Path output(String name) {
        Path file = resolve(name);
        folder(name.endsWith("/") ? file : file.resolveSibling(""));
        return file;
    }

    @Override
    public List<Path> outputs() {
        return makes.stream().map(this::output).toList();
    }

    @Override
    public String item(String name) {
        return given(items, name, "withItem");
    }

    @Override
    public String param(String name) {
        return given(params, name, "withParam");
    }

    @Override
    public long seed() {
        return 1;
    }

    @Override
    public long studySeed() {
        return 1;
    }

    @Override
    public int cpus() {
        return Runtime.getRuntime().availableProcessors();
    }

    @Override
    public Optional<Mark> mark() {
        return mark;
    }

    @Override
    public Path memo() {
        return folder(out.resolve("memo"));
    }

    @Override
    public boolean mayDownload() {
        return false;
    }

    @Override
    public void log(String line) {
        messages.add(line);
    }

    @Override
    public void progress(long done, long total) {}

    @Override
    public void omit(String output, String reason) {
        messages.add("omitted " + output + ": " + reason);
    }

    @Override
    public void skip(String reason) {
        messages.add("skipped: " + reason);
    }

    @Override
    public void caveat(String reason) {
        messages.add("caveat: " + reason);
    }

    private Path resolve(String name) {
        return study.resolve(fill(name)
                .replace("{data}", data.toAbsolutePath().toString())
                .replace("{out}", out.toAbsolutePath().toString()));
    }

    private String fill(String name) {
        String filled = name;
        for (Map.Entry<String, String> item : items.entrySet()) {
            filled = filled.replace("{" + item.getKey() + "}", item.getValue());
        }
        return filled;
    }

    private static String given(Map<String, String> values, String name, String setter) {
        String value = values.get(name);
        if (value == null) {
            throw new StepException("The step asks for " + name + ". Give it with " + setter + ".");
        }
        return value;
    }

    private static Path folder(Path path) {
        try {
            return Files.createDirectories(path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
