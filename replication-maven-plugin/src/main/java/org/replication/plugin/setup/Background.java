package org.replication.plugin.setup;

/** Does on a spare processor what the build would otherwise do itself a moment later. */
public final class Background {
    private Background() {}

    /** Nothing may depend on the work being done. If it fails, the build meets the same fault and reports it. */
    public static void start(Runnable work) {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(work, "replication-ahead");
            thread.setDaemon(true);
            thread.setUncaughtExceptionHandler((failed, fault) -> {});
            thread.start();
        }
    }
}
