package org.replication.plugin.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.replication.plugin.build.Outcome;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.SafeFiles;
import org.replication.plugin.inputs.Caveat;
import org.replication.plugin.inputs.Input;
import org.replication.plugin.manifest.Claim;
import org.replication.plugin.manifest.Expected;
import org.replication.plugin.manifest.Quantities;
import org.replication.plugin.setup.Words;

/** Writes {@code summary.json}, one line to each input, step, claim and exhibit. */
public final class Summary {
    private static final int FORMAT = 1;

    @FunctionalInterface
    private interface Fields<T> {
        void write(T item) throws IOException;
    }

    private final JsonGenerator json;
    private final Layout layout;

    private Summary(JsonGenerator json, Layout layout) {
        this.json = json;
        this.layout = layout;
    }

    public static Path file(Layout layout) {
        return layout.out().resolve("summary.json");
    }

    public static void write(Results results) {
        SafeFiles.refresh(file(results.layout()), out -> {
            try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
                json.setPrettyPrinter(new LinePerItem());
                new Summary(json, results.layout()).all(results);
            }
        });
    }

    private void all(Results results) throws IOException {
        json.writeStartObject();
        json.writeNumberField("format", FORMAT);
        json.writeStringField("study", results.settings().name());
        unlessEmpty("failure", results.failure());
        objects("inputs", results.inputs(), this::input);
        objects("steps", results.steps(), this::step);
        objects("claims", results.claims(), this::claim);
        objects("exhibits", results.exhibits(), this::exhibit);
        objects("problems", results.problems(), text -> json.writeStringField("message", text));
        objects("warnings", results.warnings(), text -> json.writeStringField("message", text));
        json.writeEndObject();
        json.writeRaw('\n');
    }

    private void input(Input input) throws IOException {
        json.writeStringField("id", input.id());
        json.writeStringField("status", Words.label(input.status()));
        unlessEmpty("reason", input.detail());
    }

    private void step(Outcome step) throws IOException {
        json.writeStringField("id", step.task().id());
        json.writeStringField("status", step.status().label());
        json.writeStringField("reason", step.reason());
        json.writeFieldName("seconds");
        json.writeNumber(
                step.seconds() == 0
                        ? "0"
                        : BigDecimal.valueOf(Math.round(step.seconds() * 1000), 3)
                                .toPlainString());
        if (Caveat.isSynthetic(step.caveats())) {
            json.writeBooleanField("synthetic", true);
        }
    }

    private void claim(Verdict verdict) throws IOException {
        Claim claim = verdict.claim();
        json.writeStringField("id", claim.id());
        json.writeStringField("status", Words.label(verdict.status()));
        json.writeStringField("expected", claim.expected().printed());
        Optional<BigDecimal> number = claim.expected() instanceof Expected.Exact
                ? Optional.empty()
                : verdict.actual().flatMap(Quantities::number);
        if (number.isPresent()) {
            json.writeNumberField("actual", number.get());
        } else {
            json.writeStringField("actual", verdict.actual().orElse(null));
        }
        unlessEmpty("where", claim.where());
        json.writeStringField("origin", Words.label(claim.origin()));
        unlessEmpty("commit", claim.commit());
        unlessEmpty("reason", verdict.reason());
    }

    private void exhibit(ExhibitResult exhibit) throws IOException {
        json.writeStringField("id", exhibit.exhibit().id());
        json.writeStringField("status", Words.label(exhibit.status()));
        Stream<String> declared = exhibit.exhibit().files().stream().map(file -> layout.name(file.text()));
        json.writeStringField(
                "file",
                Stream.concat(exhibit.files().stream(), declared)
                        .findFirst()
                        .map(layout::argument)
                        .orElse(null));
        unlessEmpty("reason", exhibit.reason());
    }

    private <T> void objects(String name, List<T> items, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            fields.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void unlessEmpty(String name, String text) throws IOException {
        if (!text.isEmpty()) {
            json.writeStringField(name, text);
        }
    }

    private static final class LinePerItem extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1L;

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
            out.writeRaw(out.getOutputContext().getParent().inRoot() ? ",\n " : ", ");
        }

        @Override
        public void beforeArrayValues(JsonGenerator out) throws IOException {
            out.writeRaw("\n  ");
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(",\n  ");
        }
    }
}
