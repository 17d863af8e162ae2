package org.replication.plugin.fetch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.replication.plugin.setup.Console;
import org.replication.plugin.setup.ReplicationFailure;

/** Copies what is at an address to a file, with progress, trying again after faults that may pass. */
final class Download {
    private final Http http;
    private final Patience patience;
    private final Console console;
    private final Map<String, NotFetched> unreachable = new HashMap<>();

    Download(Remote remote, Patience patience, Console console) {
        this.http = new Http(remote, patience.silence());
        this.patience = patience;
        this.console = console;
    }

    /** An {@link IOException} is a fault of the disk, never of the network. */
    void to(Path file, String url, boolean pinned) throws NotFetched, IOException {
        URI address = Http.address(url);
        String host = String.valueOf(address.getAuthority());
        NotFetched earlier = unreachable.get(host);
        if (earlier != null) {
            throw earlier;
        }
        for (int attempt = 1; ; attempt++) {
            try {
                attempt(file, address, pinned);
                return;
            } catch (NotFetched e) {
                if (e.outlook() == NotFetched.Outlook.LASTING || attempt == patience.attempts()) {
                    if (e.outlook() == NotFetched.Outlook.UNREACHABLE) {
                        unreachable.put(host, e);
                    }
                    throw e;
                }
                console.info("    attempt " + attempt + " of " + patience.attempts() + " failed: "
                        + String.valueOf(e.getMessage()).replaceFirst("\\. .*", ""));
                pause(Math.max(e.waitSeconds() * 1000, patience.pause().toMillis() << (attempt - 1)));
            }
        }
    }

    static String size(long bytes) {
        if (bytes < 1000) {
            return bytes + " bytes";
        }
        int unit = bytes < 1_000_000 ? 0 : bytes < 1_000_000_000 ? 1 : 2;
        return String.format(Locale.ROOT, "%.1f %cB", bytes / Math.pow(1000, unit + 1), "kMG".charAt(unit));
    }

    private void attempt(Path file, URI address, boolean pinned) throws NotFetched, IOException {
        HttpURLConnection connection = http.open(address, pinned);
        // Some servers compress though asked not to, and others call a .gz file compressed.
        boolean packed = "gzip".equalsIgnoreCase(connection.getContentEncoding())
                && !String.valueOf(address.getPath()).matches("(?i).*\\.t?gz");
        long length = packed ? -1 : connection.getContentLengthLong();
        try (OutputStream out = Files.newOutputStream(file);
                InputStream in = body(connection, packed)) {
            byte[] buffer = new byte[1 << 16];
            long done = 0;
            long told = System.nanoTime();
            for (int read = read(in, buffer, done); read >= 0; read = read(in, buffer, done)) {
                out.write(buffer, 0, read);
                done += read;
                if (System.nanoTime() - told >= patience.progress().toNanos()) {
                    console.info("    " + size(done)
                            + (length > 0 ? " of " + size(length) + " (" + done * 100 / length + "%)" : ""));
                    told = System.nanoTime();
                }
            }
            if (done < length) {
                throw passing("it was cut off after " + size(done) + " of " + size(length));
            }
        } finally {
            connection.disconnect();
        }
    }

    private static InputStream body(HttpURLConnection connection, boolean packed) throws NotFetched {
        try {
            return packed ? new GZIPInputStream(connection.getInputStream()) : connection.getInputStream();
        } catch (IOException e) {
            throw passing("it was cut off at its start");
        }
    }

    private int read(InputStream in, byte[] buffer, long done) throws NotFetched {
        try {
            return in.read(buffer);
        } catch (SocketTimeoutException e) {
            throw passing("the server fell silent for " + patience.silence().toSeconds() + " s after " + size(done));
        } catch (IOException e) {
            throw passing("it was cut off after " + size(done));
        }
    }

    private static NotFetched passing(String reason) {
        return new NotFetched(reason, NotFetched.Outlook.PASSING, 0);
    }

    private static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ReplicationFailure("The build was interrupted.");
        }
    }
}
