package org.replication.resilience.analysis;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.replication.resilience.data.CountryFile;

/** The rows of the countries that a step solved last time, bit for bit, keyed by all that they rest on. */
final class SolvedCountries {
    private static final int DIGEST_BYTES = 32;

    record Line(CountryTables table, List<Object> cells) {}

    private final Path file;

    SolvedCountries(Path memo) {
        this.file = memo.resolve("countries.bin");
    }

    /** @param settings all else that the results rest on, as text */
    static String key(String settings, CountryFile country) throws IOException {
        MessageDigest digest = sha256();
        digest.update((settings + "\n" + country.iso3() + "\n").getBytes(StandardCharsets.UTF_8));
        return HexFormat.of()
                .formatHex(digest.digest(Files.readAllBytes(country.file().path())));
    }

    /** Nothing, if the file is absent or damaged. */
    Map<String, List<Line>> load() throws IOException {
        Map<String, List<Line>> solved = new HashMap<>();
        byte[] bytes = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
        byte[] body = Arrays.copyOf(bytes, Math.max(0, bytes.length - DIGEST_BYTES));
        if (!Arrays.equals(sha256().digest(body), Arrays.copyOfRange(bytes, body.length, bytes.length))) {
            return solved;
        }
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(body));
        while (in.available() > 0) {
            List<Line> lines = new ArrayList<>();
            solved.put(in.readUTF(), lines);
            for (int rows = in.readInt(); rows > 0; rows--) {
                Line line = new Line(CountryTables.valueOf(in.readUTF()), new ArrayList<>());
                for (int cells = in.readInt(); cells > 0; cells--) {
                    line.cells().add(in.readBoolean() ? (Object) in.readDouble() : in.readUTF());
                }
                lines.add(line);
            }
        }
        return solved;
    }

    void save(Map<String, List<Line>> solved) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        for (Map.Entry<String, List<Line>> country : solved.entrySet()) {
            out.writeUTF(country.getKey());
            out.writeInt(country.getValue().size());
            for (Line line : country.getValue()) {
                out.writeUTF(line.table().name());
                out.writeInt(line.cells().size());
                for (Object cell : line.cells()) {
                    out.writeBoolean(cell instanceof Double);
                    if (cell instanceof Double number) {
                        out.writeDouble(number);
                    } else {
                        out.writeUTF((String) cell);
                    }
                }
            }
        }
        out.write(sha256().digest(bytes.toByteArray()));
        Path draft = Files.write(file.resolveSibling("countries.tmp"), bytes.toByteArray());
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
