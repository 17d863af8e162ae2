package org.replication.exhibits;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.replication.api.StepException;

/** Polygons in ESRI's format: the outlines in NAME.shp, in degrees, and their attributes in NAME.dbf beside it. */
public final class Shapefile {
    private static final int FILE_CODE = 9994;
    private static final int HEADER = 100;
    private static final int POLYGON = 5;

    private Shapefile() {}

    /** Reads the .shp file with the .dbf and, if there is one, the .cpg beside it. Attributes are text, trimmed. */
    public static List<Region> read(Path shp) {
        return read(shp, sibling(shp, "dbf"));
    }

    /** For a .dbf file that lies elsewhere. */
    public static List<Region> read(Path shp, Path dbf) {
        List<List<Region.Ring>> shapes = shapes(shp);
        Path codePage = sibling(dbf, "cpg");
        List<Optional<Map<String, String>>> rows = Dbf.read(
                dbf,
                bytes(dbf),
                Files.exists(codePage) ? new String(bytes(codePage), StandardCharsets.US_ASCII).strip() : "");
        Require.that(
                rows.size() == shapes.size(),
                shp + " has " + shapes.size() + " shapes, but " + dbf + " has " + rows.size()
                        + " rows. Take both from the same download.");
        return IntStream.range(0, rows.size())
                .boxed()
                .flatMap(i -> rows.get(i).map(row -> new Region(row, shapes.get(i))).stream())
                .toList();
    }

    /** Writes the .shp file with its .shx and .dbf, as a stand-in needs. Attribute names have ten characters at most. */
    public static void write(Path shp, List<Region> regions) {
        byte[] attributes = Dbf.write(regions.stream().map(Region::attributes).toList());
        List<byte[]> records = regions.stream().map(Shapefile::record).toList();
        List<Region.Ring> rings =
                regions.stream().flatMap(region -> region.rings().stream()).toList();
        ByteBuffer main = ByteBuffer.allocate(
                HEADER + records.stream().mapToInt(record -> 8 + record.length).sum());
        ByteBuffer index = ByteBuffer.allocate(HEADER + 8 * records.size());
        header(main, rings);
        header(index, rings);
        for (int i = 0; i < records.size(); i++) {
            index.putInt(main.position() / 2).putInt(records.get(i).length / 2);
            main.putInt(i + 1).putInt(records.get(i).length / 2).put(records.get(i));
        }
        try {
            Files.write(shp, main.array());
            Files.write(sibling(shp, "shx"), index.array());
            Files.write(sibling(shp, "dbf"), attributes);
        } catch (IOException e) {
            throw new StepException("Cannot write " + shp + " (" + e.getMessage() + ").", e);
        }
    }

    private static List<List<Region.Ring>> shapes(Path shp) {
        ByteBuffer in = ByteBuffer.wrap(bytes(shp));
        Require.that(
                in.limit() >= HEADER && in.getInt(0) == FILE_CODE,
                shp + " is not a shapefile. Name the file that ends in .shp, unzipped.");
        List<List<Region.Ring>> shapes = new ArrayList<>();
        try {
            for (int at = HEADER; at < 2L * in.getInt(24); at += 8 + 2 * in.getInt(at + 4)) {
                shapes.add(rings(in.slice(at + 8, 2 * in.getInt(at + 4)).order(ByteOrder.LITTLE_ENDIAN)));
            }
        } catch (IndexOutOfBoundsException | BufferUnderflowException e) {
            throw new StepException(
                    shp + " is cut short or damaged at shape " + (shapes.size() + 1) + ". Fetch it again.", e);
        } catch (StepException e) {
            throw new StepException(shp + ", shape " + (shapes.size() + 1) + ": " + e.getMessage(), e);
        }
        return shapes;
    }

    private static List<Region.Ring> rings(ByteBuffer record) {
        int type = record.getInt();
        if (type == 0) {
            return List.of();
        }
        // Types 15 and 25 add heights and measures after the same points.
        Require.that(
                type == POLYGON || type == 15 || type == 25,
                "it is of type " + type + ", points or lines, but a map needs polygons.");
        int parts = record.getInt(36);
        int points = record.getInt(40);
        Objects.checkFromToIndex(0, parts, record.limit() / 4);
        Objects.checkFromToIndex(0, points, record.limit() / 16);
        List<Region.Ring> rings = new ArrayList<>();
        for (int part = 0; part < parts; part++) {
            int from = record.getInt(44 + 4 * part);
            int to = part + 1 < parts ? record.getInt(48 + 4 * part) : points;
            Objects.checkFromToIndex(from, to, points);
            double[] lon = IntStream.range(from, to)
                    .mapToDouble(i -> record.getDouble(44 + 4 * parts + 16 * i))
                    .toArray();
            double[] lat = IntStream.range(from, to)
                    .mapToDouble(i -> record.getDouble(52 + 4 * parts + 16 * i))
                    .toArray();
            if (lon.length >= 3) {
                rings.add(new Region.Ring(lon, lat));
            }
        }
        return rings;
    }

    private static byte[] record(Region region) {
        List<Region.Ring> rings = region.rings();
        if (rings.isEmpty()) {
            return new byte[4];
        }
        int points = rings.stream().mapToInt(Shapefile::closedLength).sum();
        ByteBuffer out =
                ByteBuffer.allocate(44 + 4 * rings.size() + 16 * points).order(ByteOrder.LITTLE_ENDIAN);
        bounds(out.putInt(POLYGON), rings).putInt(rings.size()).putInt(points);
        int start = 0;
        for (Region.Ring ring : rings) {
            out.putInt(start);
            start += closedLength(ring);
        }
        for (Region.Ring ring : rings) {
            // The format tells holes by their running anticlockwise.
            boolean forwards = (ring.signedArea() > 0) == region.isHole(ring);
            int length = closedLength(ring);
            for (int i = 0; i < length; i++) {
                int at = (forwards ? i : length - 1 - i) % ring.lon.length;
                out.putDouble(ring.lon[at]).putDouble(ring.lat[at]);
            }
        }
        return out.array();
    }

    private static int closedLength(Region.Ring ring) {
        int last = ring.lon.length - 1;
        return last + (ring.lon[0] == ring.lon[last] && ring.lat[0] == ring.lat[last] ? 1 : 2);
    }

    private static void header(ByteBuffer file, List<Region.Ring> rings) {
        file.putInt(FILE_CODE).position(24).putInt(file.capacity() / 2);
        bounds(file.order(ByteOrder.LITTLE_ENDIAN).putInt(1000).putInt(POLYGON), rings);
        file.order(ByteOrder.BIG_ENDIAN).position(HEADER);
    }

    private static ByteBuffer bounds(ByteBuffer out, List<Region.Ring> rings) {
        Rectangle2D box = rings.stream()
                .map(ring -> ring.bounds)
                .reduce(Rectangle2D::createUnion)
                .orElseGet(Rectangle2D.Double::new);
        return out.putDouble(box.getX())
                .putDouble(box.getY())
                .putDouble(box.getMaxX())
                .putDouble(box.getMaxY());
    }

    private static Path sibling(Path file, String extension) {
        String name = String.valueOf(file.getFileName());
        String stem = name.replaceFirst("\\.[^.]*$", "");
        return file.resolveSibling(stem + "."
                + (name.endsWith(".SHP") || name.endsWith(".DBF") ? extension.toUpperCase(Locale.ROOT) : extension));
    }

    private static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new StepException(
                    "Cannot read " + file
                            + ". A shapefile is a .shp and a .dbf file of the same name; put both in place.",
                    e);
        }
    }
}
