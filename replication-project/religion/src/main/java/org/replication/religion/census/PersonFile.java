package org.replication.religion.census;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.replication.api.StepException;

/** One pass over a file that {@link PersonWriter} wrote, in constant memory. */
final class PersonFile implements Closeable {
    private static final Religion[] RELIGIONS = Religion.values();
    private static final Cohabitation[] COHABITATIONS = Cohabitation.values();

    private final Path file;
    private final FileChannel channel;
    private final ByteBuffer buffer =
            ByteBuffer.allocate(1 << 18).order(ByteOrder.LITTLE_ENDIAN).limit(0);

    PersonFile(Path file) throws IOException {
        this.file = file;
        channel = FileChannel.open(file);
    }

    Coverage coverage() throws IOException {
        long offset = next(8).getLong();
        if (offset <= 0) {
            throw damaged();
        }
        channel.position(offset);
        buffer.limit(0);
        byte[] code = new byte[3];
        next(13).get(code);
        String iso = new String(code, StandardCharsets.US_ASCII);
        boolean ethnicity = buffer.get() == 1;
        boolean moves = buffer.get() == 1;
        long persons = buffer.getLong();
        List<Integer> censuses = years();
        List<Integer> placed = years();
        List<District> districts = new ArrayList<>();
        for (int left = next(4).getInt(); left > 0; left--) {
            districts.add(new District(iso, next(12).getInt(), buffer.getInt(), buffer.getInt()));
        }
        return new Coverage(iso, ethnicity, moves, persons, censuses, placed, districts);
    }

    private List<Integer> years() throws IOException {
        List<Integer> years = new ArrayList<>();
        for (int left = next(4).getInt(); left > 0; left--) {
            years.add(next(4).getInt());
        }
        return years;
    }

    /** Hands over each household in key order, with its district renumbered. */
    void read(String iso, IntUnaryOperator districtNumber, Consumer<List<Person>> action) throws IOException {
        next(8).getLong();
        for (int size = nextSize(); size > 0; size = nextSize()) {
            Person.Home home = new Person.Home(iso, buffer.getShort(), buffer.getLong());
            List<Person> household = new ArrayList<>(size);
            for (int member = 0; member < size; member++) {
                household.add(person(home, next(PersonWriter.PERSON_BYTES), districtNumber));
            }
            action.accept(household);
        }
    }

    private int nextSize() throws IOException {
        return next(PersonWriter.HOUSEHOLD_BYTES).getInt();
    }

    private Person person(Person.Home home, ByteBuffer in, IntUnaryOperator districtNumber) {
        return new Person(
                home,
                in.getShort(),
                in.getDouble(),
                in.get(),
                in.get(),
                in.getShort(),
                in.getInt(),
                Role.of(in.getShort(), in.getShort(), in.getShort()),
                profile(),
                work(),
                new Kin(profile(), work(), profile(), profile(), COHABITATIONS[in.get()], in.get() == 1),
                new Place(districtNumber.applyAsInt(in.getInt()), in.getInt(), in.getInt(), in.getInt(), in.get()));
    }

    private Profile profile() {
        return new Profile(buffer.getShort(), buffer.get(), buffer.get(), RELIGIONS[buffer.get()]);
    }

    private Work work() {
        return new Work(buffer.get(), buffer.get());
    }

    private ByteBuffer next(int bytes) throws IOException {
        if (buffer.remaining() < bytes) {
            buffer.compact();
            while (buffer.position() < bytes) {
                if (channel.read(buffer) < 0) {
                    throw damaged();
                }
            }
            buffer.flip();
        }
        return buffer;
    }

    private StepException damaged() {
        return new StepException(file + " is incomplete. Delete it and build again.");
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
