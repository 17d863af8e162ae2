package org.replication.plugin.manifest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.replication.api.StepException;
import org.replication.formats.Text;
import org.replication.plugin.files.Template;
import org.replication.plugin.setup.Words;

/** Reads a study's manifest. What it returns may be used despite problems, so that more of them can be found. */
public final class ManifestReader {
    private static final int FORMAT = 1;

    private ManifestReader() {}

    /** Empty if too little of it can be read to go on. */
    public static Optional<Manifest> read(Path study, Problems problems) {
        Path file = study.resolve(Manifest.FILE);
        if (!Files.isRegularFile(file)) {
            String[] others = study.toFile().list();
            problems.error("There is no " + Manifest.FILE + " in " + study + "."
                    + Words.nearest(Manifest.FILE, others == null ? List.of() : List.of(others))
                            .map(other -> " Rename " + other + ".")
                            .orElse(" Write one, or have one drafted: mvn replication:init."));
            return Optional.empty();
        }
        try {
            return Yaml.parse(Manifest.FILE, Text.read(file), problems)
                    .flatMap(root -> read(study, new Fields("the manifest", root.place(), root, problems), problems));
        } catch (StepException unreadable) {
            problems.error(String.valueOf(unreadable.getMessage()));
            return Optional.empty();
        }
    }

    private static Optional<Manifest> read(Path study, Fields top, Problems problems) {
        long format = top.whole("format", 1).orElse((long) FORMAT);
        if (format > FORMAT) {
            top.error(
                    "format",
                    "it is in format " + format + ", but this plugin reads format " + FORMAT
                            + ". Use a newer version of the plugin.");
            return Optional.empty();
        }
        Paper paper = Paper.read(top.fields("paper"));
        long seed = top.whole("seed", 0).orElse(1L);
        Map<String, Source> sources = each(top, "sources", "source", Source::read);
        Map<String, String> params = top.textMap("params");
        params.keySet().stream()
                .filter(Template::isFolder)
                .forEach(name -> top.error(
                        "params", "{" + name + "} already stands for a folder. Give the parameter another name."));
        StepReader stepReader = new StepReader(params.keySet());
        InputReader inputReader = new InputReader(study, sources, problems);
        Map<String, InputSpec> inputs =
                each(top, "inputs", "input", (id, fields) -> inputReader.read(id, fields, stepReader));
        inputs.values().forEach(input -> checkLinks(input, inputs.keySet(), problems));
        Map<String, StepSpec> steps =
                each(top, "steps", "step", (name, fields) -> stepReader.read(name, fields, inputs));
        Map<String, Claim> claims = each(top, "claims", "claim", ClaimReader::read);
        for (Written file : top.paths("claimFiles")) {
            for (Claim claim : ListFile.read(study, file, ClaimReader.NUMERIC, problems)
                    .map(table -> ClaimReader.read(file, table, problems))
                    .orElse(List.of())) {
                Claim earlier = claims.putIfAbsent(claim.id(), claim);
                if (earlier != null) {
                    problems.error(
                            claim.place(),
                            "claim \"" + claim.id() + "\" is already given at " + earlier.place()
                                    + ". Rename or remove one.");
                }
            }
        }
        Map<String, Exhibit> exhibits = each(top, "exhibits", "exhibit", Exhibit::read);
        AuthorFacts readme = AuthorFacts.read(top.fields("readme", "\"readme\""));
        List<String> files = new ArrayList<>(List.of(Manifest.FILE));
        top.paths("claimFiles").forEach(file -> files.add(file.text()));
        inputs.values().stream().filter(InputSpec::listed).forEach(input -> files.add(input.list()));
        top.done();
        return Optional.of(new Manifest(
                paper,
                seed,
                sources,
                inputs,
                params,
                steps,
                List.copyOf(claims.values()),
                List.copyOf(exhibits.values()),
                readme,
                top.node("seed").map(Node::place),
                files));
    }

    private static <T> Map<String, T> each(
            Fields top, String section, String noun, BiFunction<String, Fields, T> reader) {
        Fields entries = top.fields(section, "\"" + section + "\"");
        Map<String, T> read = new LinkedHashMap<>();
        entries.keys().forEach(id -> read.put(id, reader.apply(id, entries.fields(id, noun + " \"" + id + "\""))));
        return read;
    }

    private static void checkLinks(InputSpec input, Set<String> ids, Problems problems) {
        BiConsumer<String, Place> check = (other, place) -> {
            if (!other.isEmpty() && !ids.contains(other)) {
                problems.error(
                        place,
                        "input \"" + input.id() + "\" refers to the input \"" + other + "\", which is not declared."
                                + Words.suggest(other, ids));
            }
        };
        input.standIn()
                .ifPresent(standIn ->
                        check.accept(standIn.onlyWith(), standIn.step().place()));
        input.rules().references().forEach(reference -> check.accept(reference.input(), reference.place()));
    }
}
