package org.replication.plugin.build;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import org.replication.plugin.files.Layout;
import org.replication.plugin.setup.Console;

/**
 * Lets one build at a time work on a study. The system drops the lock when its holder dies, so there is never one to
 * remove. The file names the last build that held it, so that a build can tell that another has been there.
 */
public final class StudyLock implements AutoCloseable {
    /** Closing any channel on a file drops the whole process's lock on it, so threads queue here first. */
    private static final Map<Path, Semaphore> IN_THIS_JVM = new ConcurrentHashMap<>();

    private static final String WAITING = "Another build is working on this study. Waiting for it...";

    private final Semaphore turn;
    private final FileChannel channel;
    private final String lastHolder;

    private StudyLock(Semaphore turn, FileChannel channel, String lastHolder) {
        this.turn = turn;
        this.channel = channel;
        this.lastHolder = lastHolder;
    }

    public static StudyLock acquire(Layout layout, String holder, Console console) throws IOException {
        Path file = Files.createDirectories(layout.state()).toRealPath().resolve("lock");
        Semaphore turn = IN_THIS_JVM.computeIfAbsent(file, key -> new Semaphore(1, true));
        if (!turn.tryAcquire()) {
            console.info(WAITING);
            turn.acquireUninterruptibly();
        }
        FileChannel channel = null;
        try {
            channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
            lock(channel, console);
            ByteBuffer last = ByteBuffer.allocate(64);
            channel.read(last, 0);
            channel.write(
                    ByteBuffer.wrap((holder + " ".repeat(64 - holder.length())).getBytes(StandardCharsets.US_ASCII)),
                    0);
            return new StudyLock(turn, channel, new String(last.array(), StandardCharsets.US_ASCII).trim());
        } catch (IOException e) {
            turn.release();
            if (channel != null) {
                channel.close();
            }
            throw e;
        }
    }

    private static void lock(FileChannel channel, Console console) throws IOException {
        FileLock lock;
        try {
            lock = channel.tryLock();
        } catch (IOException unsupported) {
            console.warn("This file system has no locks (" + unsupported.getMessage()
                    + "). Run one build of this study at a time.");
            return;
        }
        if (lock == null) {
            console.info(WAITING);
            channel.lock();
        }
    }

    public String lastHolder() {
        return lastHolder;
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            turn.release();
        }
    }
}
