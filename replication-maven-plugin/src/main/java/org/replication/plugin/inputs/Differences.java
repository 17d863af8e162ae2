package org.replication.plugin.inputs;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipException;
import org.replication.plugin.files.Layout;
import org.replication.plugin.manifest.InputSpec;

/** Says how a file differs from the paper's. */
final class Differences {
    private final Layout layout;
    private final Memo memo;

    Differences(Layout layout, Memo memo) {
        this.layout = layout;
        this.memo = memo;
    }

    /** A phrase with no path in it, since it is printed on results; empty if the file is the paper's. */
    String of(InputFile file) {
        String name = file.name();
        String found = file.found();
        InputSpec.DeclaredFile declared = file.declared();
        if (Locator.isOtherRelease(name, found)) {
            return Locator.fileName(found) + " is a newer release than the paper's " + Locator.fileName(name);
        }
        if (!declared.pinned()) {
            return "";
        }
        String checksum = "the checksum of " + Locator.fileName(found);
        if (Locator.isGzipped(name) && !Locator.isGzipped(found)) {
            return checksum + " cannot be compared, since the packed " + Locator.fileName(name) + " is pinned";
        }
        return switch (match(found, !Locator.isGzipped(name) && Locator.isGzipped(found), declared)) {
            case SAME -> "";
            case PINNED_WITH_LF -> checksum + " differs only through its line endings, which were LF";
            case PINNED_WITH_CRLF -> checksum + " differs only through its line endings, which were CRLF";
            case DIFFERENT -> checksum + " differs";
        };
    }

    /** What to do about a difference. */
    String advice(InputFile file) {
        if (file.modified().contains("line endings")) {
            return "Git or an editor has converted them. Get the file again, and mark it -text in .gitattributes.";
        }
        if (Locator.isOtherRelease(file.name(), file.found())) {
            return "Check that it is the same survey.";
        }
        return file.declared().sha256().isEmpty()
                ? "Its gitBlob is not the pinned " + file.declared().gitBlob() + "."
                : "Its sha256 is " + memo.sha256(file.found()) + ".";
    }

    private Pin.Match match(String found, boolean gzipped, InputSpec.DeclaredFile declared) {
        String sha256 = memo.sha256(found);
        if (sha256.equals(declared.sha256())) {
            return Pin.Match.SAME;
        }
        Pin pin = new Pin(declared);
        String question = "pin " + found;
        String basis = sha256 + " " + pin.pinned() + " " + gzipped;
        Optional<List<String>> known = memo.recall(question, basis);
        if (known.isPresent()) {
            return Pin.Match.valueOf(known.get().get(0));
        }
        try {
            Pin.Match match = pin.compare(layout.path(found), gzipped);
            memo.keep(question, basis, List.of(match.name()));
            return match;
        } catch (ZipException | EOFException damaged) {
            return Pin.Match.DIFFERENT;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
