package org.replication.plugin.run;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** Reads the end of a log, however long the log and whatever its encoding. */
public final class Logs {
    private static final int BYTES = 16_384;
    private static final int WIDEST = 400;

    private Logs() {}

    /** The last lines that are not blank, without a terminal's control codes; none if there is no log. */
    public static List<String> tail(Path log, int lines) {
        try (RandomAccessFile file = new RandomAccessFile(log.toFile(), "r")) {
            long length = file.length();
            byte[] end = new byte[(int) Math.min(BYTES, length)];
            file.seek(length - end.length);
            file.readFully(end);
            List<String> all = new String(end, StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.replaceAll("\\e\\[[0-9;?]*[A-Za-z]|[\\p{Cntrl}&&[^\\t]]", "")
                            .stripTrailing())
                    .filter(line -> !line.isEmpty())
                    .map(line -> line.length() > WIDEST ? line.substring(0, WIDEST) + "..." : line)
                    .toList();
            return all.subList(Math.max(0, all.size() - lines), all.size());
        } catch (IOException none) {
            return List.of();
        }
    }
}
