package org.replication.resilience.analysis;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.replication.resilience.model.Country;
import org.replication.resilience.model.EventLoss;
import org.replication.resilience.model.Quintile;
import org.replication.resilience.model.Scenario;

/** The losses of the countries that a step solved last time, bit for bit, keyed by all that they rest on. */
final class SolvedCountries {
    private static final int KEY_BYTES = 32;
    private static final int EVENT_BYTES = Quintile.COUNT * 7 * Double.BYTES;

    private final Path file;

    SolvedCountries(Path memo) {
        this.file = memo.resolve("countries.bin");
    }

    /** Both are records all the way down, so their text holds every value, and will hold any that is added. */
    static String key(Scenario scenario, Country country) {
        try {
            byte[] text = (scenario + "\n" + country).getBytes(StandardCharsets.UTF_8);
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Nothing, if the file is absent or damaged. */
    Map<String, List<EventLoss>> load() throws IOException {
        Map<String, List<EventLoss>> solved = new HashMap<>();
        byte[] bytes = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
        ByteBuffer in = ByteBuffer.wrap(bytes);
        if (in.remaining() < Long.BYTES || in.getLong() != checksum(bytes)) {
            return solved;
        }
        while (in.hasRemaining()) {
            byte[] key = new byte[KEY_BYTES];
            in.get(key);
            List<EventLoss> events = new ArrayList<>();
            for (int left = in.getInt(); left > 0; left--) {
                List<EventLoss.Part> parts = new ArrayList<>();
                for (int q = 0; q < Quintile.COUNT; q++) {
                    parts.add(new EventLoss.Part(
                            in.getDouble(),
                            in.getDouble(),
                            in.getDouble(),
                            in.getDouble(),
                            in.getDouble(),
                            in.getDouble(),
                            in.getDouble()));
                }
                events.add(new EventLoss(parts));
            }
            solved.put(HexFormat.of().formatHex(key), events);
        }
        return solved;
    }

    void save(Map<String, List<EventLoss>> solved) throws IOException {
        int events = solved.values().stream().mapToInt(List::size).sum();
        ByteBuffer out =
                ByteBuffer.allocate(Long.BYTES + solved.size() * (KEY_BYTES + Integer.BYTES) + events * EVENT_BYTES);
        out.putLong(0);
        solved.forEach((key, losses) -> {
            out.put(HexFormat.of().parseHex(key)).putInt(losses.size());
            for (EventLoss loss : losses) {
                for (EventLoss.Part part : loss.quintiles()) {
                    out.putDouble(part.assets())
                            .putDouble(part.consumption())
                            .putDouble(part.wellbeing())
                            .putDouble(part.aid())
                            .putDouble(part.affected())
                            .putDouble(part.recoveryYears())
                            .putDouble(part.rate());
                }
            }
        });
        out.putLong(0, checksum(out.array()));
        Path draft = Files.write(file.resolveSibling("countries.tmp"), out.array());
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static long checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes, Long.BYTES, bytes.length - Long.BYTES);
        return crc.getValue();
    }
}
