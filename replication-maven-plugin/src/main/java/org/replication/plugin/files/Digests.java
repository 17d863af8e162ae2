package org.replication.plugin.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.replication.plugin.setup.ReplicationFailure;

/**
 * The digests of files, reading a file again only when its size, modification time, change time or inode differs. A
 * program cannot set the change time back, so a backdated edit is seen.
 */
public final class Digests implements AutoCloseable {
    private static final boolean UNIX =
            FileSystems.getDefault().supportedFileAttributeViews().contains("unix");
    private static final long SMALL = 1 << 20;

    /** A file's metadata; {@code changed} is the latest of its times. */
    public record Stamp(String text, long size, Instant changed) {
        /** Whether any edit from then on was sure to change the stamp, given that file clocks tick coarsely. */
        public boolean wasSettledAt(Instant then) {
            return !changed.plusMillis(tickMillis()).isAfter(then);
        }

        /** How long until that is so. */
        long unsettledMillis() {
            return Math.min(tickMillis(), changed.toEpochMilli() + tickMillis() - System.currentTimeMillis());
        }

        private long tickMillis() {
            return changed.equals(Instant.ofEpochSecond(changed.getEpochSecond())) ? 2100 : 25;
        }
    }

    private final Layout layout;
    private final Journal known;
    private final Set<String> unsettled = ConcurrentHashMap.newKeySet();

    public Digests(Layout layout, boolean writable) {
        this.layout = layout;
        this.known = Journal.readAhead(layout.state().resolve("files"), writable);
    }

    /** Empty unless the name is a file. */
    public Optional<Stamp> stamp(String name) {
        return stamp(layout.path(name));
    }

    public static Optional<Stamp> stamp(Path path) {
        try {
            if (UNIX) {
                Map<String, Object> unix =
                        Files.readAttributes(path, "unix:size,lastModifiedTime,ctime,ino,isRegularFile");
                return Boolean.TRUE.equals(unix.get("isRegularFile"))
                                && unix.get("size") instanceof Long size
                                && unix.get("lastModifiedTime") instanceof FileTime modified
                                && unix.get("ctime") instanceof FileTime changed
                        ? stamp(size, modified, changed, unix.get("ino"))
                        : Optional.empty();
            }
            BasicFileAttributes basic = Files.readAttributes(path, BasicFileAttributes.class);
            return basic.isRegularFile()
                    ? stamp(basic.size(), basic.lastModifiedTime(), basic.lastModifiedTime(), basic.creationTime())
                    : Optional.empty();
        } catch (AccessDeniedException e) {
            throw new UncheckedIOException(e);
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    /** Empty unless the name is a file. */
    public Optional<Digest> of(String name) {
        Optional<Stamp> found = stamp(name);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Stamp stamp = found.get();
        Optional<Digest> remembered = remembered(name, stamp);
        return remembered.isPresent() ? remembered : Optional.of(read(name, stamp, stamp.size() > SMALL));
    }

    /** Empty unless the name is a file that has not changed since it was last read. It reads and writes nothing. */
    public Optional<Digest> remembered(String name) {
        Optional<Stamp> stamp = stamp(name);
        return stamp.isEmpty() ? Optional.empty() : remembered(name, stamp.get());
    }

    private Optional<Digest> remembered(String name, Stamp stamp) {
        List<String> entry = known.get(name);
        return entry.size() == 3 && entry.get(0).equals(stamp.text())
                ? Optional.of(new Digest(entry.get(1), entry.get(2).isEmpty() ? entry.get(1) : entry.get(2)))
                : Optional.empty();
    }

    /** Small files that were too fresh to be remembered are read once more, so that the next build need not. */
    @Override
    public void close() {
        try (known) {
            List<String> names = List.copyOf(unsettled);
            unsettled.clear();
            for (String name : names) {
                stamp(name)
                        .filter(stamp -> stamp.changed().isBefore(Instant.now()))
                        .ifPresent(stamp -> read(name, stamp, true));
            }
        }
    }

    private Digest read(String name, Stamp stamp, boolean patient) {
        try {
            long wait = stamp.unsettledMillis();
            if (wait > 0 && patient) {
                Thread.sleep(wait);
            }
            Digest digest = Digest.of(layout.path(name));
            if (wait > 0 && !patient) {
                unsettled.add(name);
            } else if (UNIX || stamp.size() > SMALL) {
                // Without a change time, small files are simply read each time.
                String content = digest.content().equals(digest.sha256()) ? "" : digest.content();
                known.put(name, List.of(stamp.text(), digest.sha256(), content));
            }
            return digest;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ReplicationFailure("The build was interrupted.");
        }
    }

    private static Optional<Stamp> stamp(long size, FileTime modified, FileTime changed, @Nullable Object identity) {
        String text = size + " " + modified.to(TimeUnit.NANOSECONDS) + " " + changed.to(TimeUnit.NANOSECONDS) + " "
                + identity;
        return Optional.of(new Stamp(text, size, changed.toInstant()));
    }
}
