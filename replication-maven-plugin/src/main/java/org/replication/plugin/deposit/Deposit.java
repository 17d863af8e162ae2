package org.replication.plugin.deposit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.SafeFiles;
import org.replication.plugin.inputs.Input;
import org.replication.plugin.manifest.AuthorFacts;
import org.replication.plugin.readme.Readme;
import org.replication.plugin.report.Lineage;
import org.replication.plugin.report.Results;
import org.replication.plugin.setup.Console;
import org.replication.plugin.setup.ReplicationFailure;
import org.replication.plugin.setup.Words;

/** The archive that an author uploads to a journal's repository. */
public final class Deposit {
    private static final List<String> LICENCES =
            List.of("LICENSE.txt", "LICENSE", "LICENSE.md", "LICENCE.txt", "LICENCE", "LICENCE.md", "COPYING");

    private Deposit() {}

    public static Path file(Results results) {
        return results.layout()
                .out()
                .resolve("deposit")
                .resolve(SafeFiles.fileName(results.settings().name()) + ".zip");
    }

    /**
     * Writes it, and tells what stayed out and what an editor would query.
     *
     * @param kit what makes it run elsewhere: its POM, and the plugin
     * @param above the folders above the study's whose licence covers it too
     */
    public static void write(Results results, Map<String, Item> kit, List<Path> above, Console console) {
        Selection selection = new Selection(results);
        SortedMap<String, Item> items = selection.choose();
        // A deposit that is made from an unpacked one gets these anew.
        items.keySet().removeIf(name -> name.equals("SHA256SUMS") || Layout.within(name, Readme.REPOSITORY));
        items.putAll(kit);
        Readme readme = new Readme(results, selection.lineage());
        readme.files().forEach((name, bytes) -> {
            for (String own :
                    items.keySet().stream().filter(name::equalsIgnoreCase).toList()) {
                items.put(own.replaceFirst("\\.", "-authors."), Objects.requireNonNull(items.remove(own)));
            }
            items.put(name, new Item.Made(bytes));
        });
        Item licence = licence(results, above, console);
        items.entrySet()
                .removeIf(item ->
                        LICENCES.contains(item.getKey()) && item.getValue().equals(licence));
        items.put("LICENSE.txt", licence);
        Archive.write(file(results), items);

        selection
                .leftOut()
                .forEach((reason, names) -> console.info("  Left out " + Words.count(names.size(), "file") + ", "
                        + reason + ": " + Words.some(names, 4)));
        EditorChecks.of(items).forEach(warning -> console.warn("  " + warning));
        for (Input input : results.inputs()) {
            if (!Lineage.mayBeShared(input)
                    && !input.spec().optional()
                    && input.spec().standIn().isEmpty()) {
                console.warn(
                        "  Without the input " + input.id()
                                + " the deposit stops at validate. Mark it optional, or give it a standIn, so that an editor can run the rest.");
            }
        }
        if (!results.caution().isEmpty()) {
            console.warn("  " + results.caution() + " They are not in the deposit.");
        }
        if (!readme.gaps().isEmpty()) {
            console.warn("  The README lacks " + Words.count(readme.gaps().size(), "fact")
                    + " that only the author knows. Add to replication.yaml:");
            readme.gaps().forEach(gap -> console.warn("    " + gap));
        }
        console.info(
                "  Deposit: " + results.layout().locate(file(results)) + " (" + Words.count(items.size() + 1L, "file")
                        + ", " + Words.bytes(file(results).toFile().length()) + ")");
    }

    /** A licence is the author's to choose; without one, the file says only what the manifest does. */
    private static Item licence(Results results, List<Path> above, Console console) {
        AuthorFacts facts = results.manifest().orElseThrow().readme();
        Path study = results.layout().study();
        if (!facts.licenceFile().isEmpty()) {
            Path named = study.resolve(facts.licenceFile()).normalize();
            if (!Files.isRegularFile(named)) {
                throw new ReplicationFailure("readme.licenceFile names " + facts.licenceFile()
                        + ", which does not exist. Correct it in replication.yaml.");
            }
            return new Item.OnDisk(named);
        }
        Optional<Path> found = Stream.concat(Stream.of(study), above.stream())
                .flatMap(folder -> LICENCES.stream().map(folder::resolve))
                .filter(Files::isRegularFile)
                .findFirst();
        if (found.isPresent()) {
            return new Item.OnDisk(found.get());
        }
        console.warn("  There is no LICENSE.txt in the study's folder. Put the licence's full text there.");
        UnaryOperator<String> named =
                licence -> licence.isEmpty() ? "the authors have not yet stated a licence" : licence;
        return new Item.Made(
                "Code: " + named.apply(facts.codeLicence()) + "\nData: " + named.apply(facts.dataLicence()) + "\n");
    }
}
