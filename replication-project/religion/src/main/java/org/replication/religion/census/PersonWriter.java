package org.replication.religion.census;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/**
 * Writes a country's persons, a household at a time, for {@link PersonFile} to read.
 *
 * <p>The file is a working file of this study: the offset of its {@link Coverage}, the households, then the coverage.
 * Text would be twice the size and ten times as slow to read, and each analysis reads 83 million of these records.
 */
public final class PersonWriter implements Closeable {
    static final int HOUSEHOLD_BYTES = 14;
    static final int PERSON_BYTES = 67;

    private final FileChannel channel;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 18).order(ByteOrder.LITTLE_ENDIAN);

    public PersonWriter(Path file) throws IOException {
        channel = FileChannel.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.WRITE);
        buffer.putLong(0);
    }

    public void write(List<Person> household) throws IOException {
        Person.Home home = household.get(0).home();
        room(HOUSEHOLD_BYTES)
                .putInt(household.size())
                .putShort((short) home.year())
                .putLong(home.serial());
        for (Person person : household) {
            room(PERSON_BYTES).putShort((short) person.number()).putDouble(person.weight());
            buffer.put((byte) person.male()).put((byte) person.urban());
            buffer.putShort((short) person.denomination()).putInt(person.ethnicGroup());
            Role role = person.role();
            buffer.putShort((short) role.related())
                    .putShort((short) role.mother())
                    .putShort((short) role.father());
            put(person.own());
            put(person.work());
            Kin kin = person.kin();
            put(kin.old());
            put(kin.oldWork());
            put(kin.mother());
            put(kin.father());
            buffer.put((byte) kin.cohabitation().index()).put((byte) (kin.withRelative() ? 1 : 0));
            Place place = person.place();
            buffer.putInt(place.district())
                    .putInt(place.province())
                    .putInt(place.area())
                    .putInt(place.origin());
            buffer.put((byte) place.yearsSinceMove());
        }
    }

    /** Ends the file. One that was never finished cannot be read. */
    public void finish(Coverage coverage) throws IOException {
        room(HOUSEHOLD_BYTES).put(new byte[HOUSEHOLD_BYTES]);
        flush();
        long offset = channel.position();
        buffer.put(coverage.iso().getBytes(StandardCharsets.US_ASCII), 0, 3);
        buffer.put((byte) (coverage.ethnicity() ? 1 : 0)).put((byte) (coverage.moves() ? 1 : 0));
        buffer.putLong(coverage.persons());
        for (List<Integer> years : List.of(coverage.censuses(), coverage.placed())) {
            buffer.putInt(years.size());
            years.forEach(buffer::putInt);
        }
        buffer.putInt(coverage.districts().size());
        for (District district : coverage.districts()) {
            room(12).putInt(district.number()).putInt(district.province()).putInt(district.covariateKey());
        }
        flush();
        channel.position(0);
        buffer.putLong(offset);
        flush();
    }

    private void put(Profile profile) {
        buffer.putShort((short) profile.age()).put((byte) profile.attainment()).put((byte) profile.years());
        buffer.put((byte) profile.religion().index());
    }

    private void put(Work work) {
        buffer.put((byte) work.industry()).put((byte) work.occupation());
    }

    private ByteBuffer room(int bytes) throws IOException {
        if (buffer.remaining() < bytes) {
            flush();
        }
        return buffer;
    }

    private void flush() throws IOException {
        buffer.flip();
        while (buffer.hasRemaining()) {
            channel.write(buffer);
        }
        buffer.clear();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
