package org.replication.plugin.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.replication.plugin.build.Outcome;
import org.replication.plugin.build.StepRecord;
import org.replication.plugin.claims.Verdict;
import org.replication.plugin.document.Html;
import org.replication.plugin.files.Digest;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.SafeFiles;
import org.replication.plugin.inputs.Caveat;

/**
 * Provenance as a Process Run Crate 0.5, whose root is {@code {out}}. A file outside it is described, with its checksum,
 * but is no part of the crate.
 */
final class Crate {
    private static final String FILE = "ro-crate-metadata.json";
    private static final String PROFILE = "https://w3id.org/ro/wfrun/process/0.5";

    private final Results results;
    private final Map<String, Map<String, Object>> graph = new LinkedHashMap<>();
    private final List<Object> parts = new ArrayList<>();

    private Crate(Results results) {
        this.results = results;
    }

    static void write(Results results) {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put(
                "@context",
                List.of("https://w3id.org/ro/crate/1.1/context", "https://w3id.org/ro/terms/workflow-run/context"));
        document.put("@graph", new Crate(results).entities());
        SafeFiles.write(results.layout().out().resolve(FILE), out -> {
            try (JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
                write(json, document);
            }
        });
    }

    private List<Map<String, Object>> entities() {
        entity(FILE, "CreativeWork", "conformsTo", link("https://w3id.org/ro/crate/1.1"), "about", link("./"));
        String licence = results.manifest().orElseThrow().readme().dataLicence();
        Map<String, Object> root = entity(
                "./",
                "Dataset",
                "conformsTo",
                link(PROFILE),
                "name",
                "Results for: " + results.title(),
                "description",
                (Verdict.tally(results.claims()) + ". " + results.caution()).strip(),
                "datePublished",
                results.lastRun(),
                "license",
                licence.isEmpty() ? "Not stated by the author" : licence);
        entity(PROFILE, "CreativeWork", "name", "Process Run Crate", "version", "0.5");
        List<Object> actions = new ArrayList<>();
        for (StepGroup group : StepGroup.of(results.steps())) {
            group.items().forEach(step -> step.record().ifPresent(record -> actions.add(action(step, record, group))));
        }
        root.put("hasPart", parts);
        root.put("mentions", actions);
        return List.copyOf(graph.values());
    }

    private Object action(Outcome step, StepRecord record, StepGroup group) {
        String tool = "#program/" + Html.encodePath(group.name());
        entity(
                tool,
                "SoftwareApplication",
                "name",
                group.program(),
                "description",
                group.spec().about(),
                "softwareVersion",
                record.tools().entrySet().stream()
                        .map(used -> used.getKey() + ": " + used.getValue())
                        .collect(Collectors.joining("; ")));
        List<Object> read = new ArrayList<>();
        step.read().values().forEach(file -> read.add(file(file.location(), Set.of())));
        record.params()
                .forEach((name, value) -> read.add(link((String)
                        entity("#parameter/" + Html.encodePath(name), "PropertyValue", "name", name, "value", value)
                                .getOrDefault("@id", ""))));
        String id = "#run/" + Html.encodePath(step.task().id());
        entity(
                id,
                "CreateAction",
                "name",
                step.task().id(),
                "description",
                String.join(" ", step.task().command()),
                "instrument",
                link(tool),
                "startTime",
                Instant.parse(record.ended())
                        .minusMillis(Math.round(record.seconds() * 1000))
                        .toString(),
                "endTime",
                record.ended(),
                "actionStatus",
                link("http://schema.org/CompletedActionStatus"),
                "object",
                read,
                "result",
                record.made().keySet().stream()
                        .sorted()
                        .map(name -> file(name, step.caveats()))
                        .toList());
        return link(id);
    }

    private Object file(String name, Set<Caveat> caveats) {
        boolean inside = Layout.within(name, Layout.OUT);
        String id = inside
                ? Html.encodePath(name.substring(Layout.OUT.length() + 1))
                : "#file/" + Html.encodePath(Layout.contained(name));
        if (!graph.containsKey(id)) {
            entity(
                    id,
                    inside ? "File" : "CreativeWork",
                    "name",
                    results.layout().show(name),
                    "sha256",
                    results.digests().of(name).map(Digest::sha256).orElse(""));
            if (inside) {
                parts.add(link(id));
            }
        }
        Caveat.mark(caveats)
                .ifPresent(mark -> Objects.requireNonNull(graph.get(id)).put("description", mark.text()));
        return link(id);
    }

    /** {@code properties} are names and values in turn; empty text is left out. */
    private Map<String, Object> entity(String id, String type, Object... properties) {
        Map<String, Object> entity = new LinkedHashMap<>();
        entity.put("@id", id);
        entity.put("@type", type);
        for (int i = 0; i < properties.length; i += 2) {
            if (!"".equals(properties[i + 1])) {
                entity.put(properties[i].toString(), properties[i + 1]);
            }
        }
        graph.put(id, entity);
        return entity;
    }

    private static Object link(String id) {
        return Map.of("@id", id);
    }

    private static void write(JsonGenerator json, Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(entry.getKey().toString());
                write(json, entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                write(json, item);
            }
            json.writeEndArray();
        } else {
            json.writeString(value.toString());
        }
    }
}
