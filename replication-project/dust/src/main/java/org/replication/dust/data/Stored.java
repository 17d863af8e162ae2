package org.replication.dust.data;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.replication.api.DataFile;
import org.replication.api.StepException;
import org.replication.formats.FormatException;
import org.replication.formats.RFiles;
import org.replication.formats.RObject;

/** An object in one of the authors' R files. It knows its place, so that a fault can be shown as R would write it. */
public final class Stored {
    private final RObject object;
    private final String file;
    private final String path;

    private Stored(RObject object, String file, String path) {
        this.object = object;
        this.file = file;
        this.path = path;
    }

    public static Stored read(DataFile file) {
        return new Stored(RFiles.read(file), String.valueOf(file.path().getFileName()), "");
    }

    public Stored get(String name) {
        return new Stored(ask(list -> list.get(name)), file, path.isEmpty() ? name : path + "$" + name);
    }

    public Stored slot(String name) {
        return new Stored(ask(owner -> owner.slot(name)), file, path + "@" + name);
    }

    public List<Stored> items() {
        List<RObject> elements = ask(RObject::elements);
        return IntStream.range(0, elements.size())
                .mapToObj(i -> new Stored(elements.get(i), file, path + "[[" + (i + 1) + "]]"))
                .toList();
    }

    public List<String> names() {
        return object.names();
    }

    public List<String> texts() {
        return ask(RObject::strings);
    }

    /** NaN where missing. */
    public double[] numbers() {
        return ask(RObject::doubles);
    }

    public double number() {
        if (numbers().length != 1) {
            throw unexpected("one number");
        }
        return numbers()[0];
    }

    /** Two or more numbers, none of them missing. */
    public double[] draws() {
        double[] draws = numbers();
        if (draws.length < 2 || !Arrays.stream(draws).allMatch(Double::isFinite)) {
            throw unexpected("two or more numbers, none of them missing");
        }
        return draws;
    }

    /** Column 0 or 1 of a complete matrix with two columns. */
    public double[] column(int index) {
        int[] extents = object.dim();
        if (extents.length != 2 || extents[1] != 2) {
            throw unexpected("a matrix with two columns");
        }
        return Arrays.copyOfRange(draws(), index * extents[0], (index + 1) * extents[0]);
    }

    public StepException unexpected(String expected) {
        return fault("Expected " + expected + ".");
    }

    private <T> T ask(Function<RObject, T> question) {
        try {
            return question.apply(object);
        } catch (FormatException e) {
            throw fault(String.valueOf(e.getMessage()));
        }
    }

    private StepException fault(String sentence) {
        return new StepException(file + (path.isEmpty() ? "" : ", " + path) + ": " + sentence
                + " Compare it with the file in the authors' package.");
    }
}
