package org.replication.exhibits;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Natural Earth's 1:50m outlines of countries, by ISO 3166 three-letter code. Kosovo is XKX. */
public final class Countries {
    static final String CREDIT = "Country outlines: Natural Earth.";

    private static final Map<String, Region> BY_CODE = load();
    private static final Map<String, String> ALIASES =
            Map.of("KSV", "XKX", "XKK", "XKX", "KOS", "XKX", "ZAR", "COD", "ROM", "ROU", "TMP", "TLS", "WBG", "PSE");

    private Countries() {}

    /** Each has the attributes {@code iso3} and {@code name}. */
    public static List<Region> all() {
        return List.copyOf(BY_CODE.values());
    }

    public static Optional<Region> find(String iso3) {
        String code = iso3.strip().toUpperCase(Locale.ROOT);
        return code.isEmpty() ? Optional.empty() : Optional.ofNullable(BY_CODE.get(ALIASES.getOrDefault(code, code)));
    }

    /**
     * The resource is written by outlines.py: a count of countries, each a code, a name and a count of rings, each a count
     * of points, in 180ths of a degree east and 360ths north.
     */
    private static Map<String, Region> load() {
        Map<String, Region> countries = new LinkedHashMap<>();
        ByteBuffer in = ByteBuffer.wrap(Resources.read("countries.bin"));
        for (int left = in.getChar(); left > 0; left--) {
            String code = text(in);
            Map<String, String> attributes = new TreeMap<>(Map.of("iso3", code, "name", text(in)));
            List<Region.Ring> rings = new ArrayList<>();
            for (int ringsLeft = in.getChar(); ringsLeft > 0; ringsLeft--) {
                double[] lon = new double[in.getChar()];
                double[] lat = new double[lon.length];
                for (int i = 0; i < lon.length; i++) {
                    lon[i] = in.getShort() / 180.0;
                    lat[i] = in.getShort() / 360.0;
                }
                rings.add(new Region.Ring(lon, lat));
            }
            countries.put(code, new Region(attributes, rings));
        }
        return countries;
    }

    private static String text(ByteBuffer in) {
        byte[] bytes = new byte[in.getChar()];
        in.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
