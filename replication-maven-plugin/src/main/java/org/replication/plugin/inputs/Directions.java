package org.replication.plugin.inputs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.replication.plugin.files.Layout;
import org.replication.plugin.manifest.InputSpec;
import org.replication.plugin.manifest.Source;
import org.replication.plugin.setup.Words;

/** Tells a person, briefly and source by source, how to get inputs that they lack and where the files go. */
public final class Directions {
    private static final int WIDTH = 110;
    private static final int PLACES = 10;

    private final Layout layout;
    private final List<String> lines = new ArrayList<>();
    private boolean abridged;

    private Directions(Layout layout) {
        this.layout = layout;
    }

    public static List<String> to(Collection<Input> lacking, Layout layout) {
        List<String> toFetch = new ArrayList<>();
        Map<String, List<Input>> bySource = new LinkedHashMap<>();
        for (Input input : lacking) {
            for (Input.Lacking gap : input.lacking()) {
                if (isFetched(input, gap)) {
                    toFetch.add(layout.name(gap.file().path()));
                }
            }
            if (!byHand(input).isEmpty()) {
                bySource.computeIfAbsent(input.spec().source().map(Source::id).orElse(""), id -> new ArrayList<>())
                        .add(input);
            }
        }
        Directions directions = new Directions(layout);
        directions.download(toFetch);
        bySource.values().forEach(directions::source);
        if (directions.abridged) {
            directions.lines.add("Every file, and which are there: " + layout.locate(Checklist.file(layout)));
        }
        return directions.lines;
    }

    /** What a source asks of a person, such as "Census (needs registration): https://...". */
    static String heading(Source source) {
        String access = switch (source.access()) {
            case PUBLIC -> "";
            case REGISTRATION -> " (needs registration)";
            case CONFIDENTIAL -> " (confidential)";
        };
        String address =
                source.url().isEmpty() && !source.doi().isEmpty() ? "https://doi.org/" + source.doi() : source.url();
        return source.title() + access + (address.isEmpty() ? "" : ": " + address);
    }

    /** Breaks at spaces, so that addresses and paths stay whole. */
    static List<String> wrap(String text, String indent) {
        List<String> wrapped = new ArrayList<>();
        for (String paragraph : text.strip().lines().toList()) {
            String rest = paragraph.strip();
            while (rest.length() > WIDTH && rest.lastIndexOf(' ', WIDTH) > 0) {
                int cut = rest.lastIndexOf(' ', WIDTH);
                wrapped.add(indent + rest.substring(0, cut));
                rest = rest.substring(cut + 1);
            }
            wrapped.add(indent + rest);
        }
        return wrapped;
    }

    static boolean isSpare(Input input) {
        return input.spec().optional() && input.spec().standIn().isEmpty();
    }

    private static boolean isFetched(Input input, Input.Lacking gap) {
        return gap.member().inPaper() && input.spec().canFetch(gap.file());
    }

    /** What no download brings. A glob that matches too few files lacks nothing by name. */
    private static List<Input.Lacking> byHand(Input input) {
        if (input.lacking().isEmpty()) {
            return input.spec().members().stream()
                    .filter(InputSpec.Member::inPaper)
                    .limit(1)
                    .flatMap(member -> member.files().stream().map(file -> new Input.Lacking(member, file)))
                    .toList();
        }
        return input.lacking().stream().filter(gap -> !isFetched(input, gap)).toList();
    }

    private void download(List<String> files) {
        if (files.isEmpty()) {
            return;
        }
        String folder = Locator.folder(files.get(0));
        for (String file : files) {
            while (!Layout.within(file, folder) && !folder.equals(Locator.folder(folder))) {
                folder = Locator.folder(folder);
            }
        }
        lines.add("mvn verify -Dreplication.download fetches "
                + (files.size() == 1
                        ? "the public file " + layout.locate(files.get(0))
                        : files.size() + " public files into " + layout.locate(folder) + "/"));
    }

    private void source(List<Input> inputs) {
        List<String> ids = inputs.stream().map(Input::id).toList();
        boolean optional = inputs.stream().allMatch(Directions::isSpare);
        lines.add((optional ? "Optional: " : "")
                + inputs.get(0).spec().source().map(Directions::heading).orElse("For " + Words.some(ids, 4) + ":"));
        inputs.get(0).spec().source().ifPresent(source -> lines.addAll(wrap(source.instructions(), "  ")));
        Set<String> places = new LinkedHashSet<>();
        for (Input input : inputs) {
            if (input.spec().listed() && !input.lacking().isEmpty()) {
                listed(input, places);
            } else {
                byHand(input).forEach(gap -> places.add(place(gap.file()) + share(input)));
            }
        }
        if (places.size() == 1) {
            String only = places.iterator().next();
            lines.add("  Put " + (only.contains("*") || only.endsWith("/") ? "the files" : "it") + " at " + only);
        } else if (!places.isEmpty()) {
            lines.add("  Put the files at:");
            places.stream().limit(PLACES).forEach(place -> lines.add("    " + place));
            if (places.size() > PLACES) {
                lines.add("    and " + (places.size() - PLACES) + " more");
                abridged = true;
            }
        }
    }

    private void listed(Input input, Set<String> places) {
        List<Input.Lacking> gaps = byHand(input);
        Set<String> there = new LinkedHashSet<>();
        input.members().stream().filter(InputSpec.Member::inPaper).forEach(member -> there.add(member.id()));
        List<String> toGet = gaps.stream()
                .map(gap -> gap.member().id())
                .distinct()
                .filter(id -> !there.contains(id))
                .toList();
        long paper = input.spec().members().stream()
                .filter(InputSpec.Member::inPaper)
                .count();
        lines.add("  " + input.id() + (isSpare(input) ? " (optional): " : ": ") + there.size() + " of " + paper + " "
                + input.spec().unit() + " here"
                + (there.isEmpty() ? "" : " (" + Words.some(there, 3) + ")")
                + (toGet.isEmpty() ? "" : "; to get: " + Words.some(toGet, 4)));
        if (gaps.size() <= PLACES) {
            gaps.forEach(gap -> places.add(place(gap.file())));
            return;
        }
        gaps.stream()
                .filter(gap ->
                        !isSpare(input) && !toGet.isEmpty() && gap.member().id().equals(toGet.get(0)))
                .findFirst()
                .ifPresent(gap -> lines.add("    " + toGet.get(0) + ", for one, goes at " + place(gap.file())));
        abridged = true;
    }

    private static String share(Input input) {
        return input.spec()
                .count()
                .map(count -> " (" + input.files().size() + " of " + count + " "
                        + input.spec().unit() + " here)")
                .orElse("");
    }

    private String place(InputSpec.DeclaredFile file) {
        return layout.locate(layout.name(file.path())) + (file.path().endsWith("/") ? "/" : "");
    }
}
