package org.replication.plugin.init;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.replication.plugin.document.Html;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.Resource;
import org.replication.plugin.files.SafeFiles;
import org.replication.plugin.files.Sha256;
import org.replication.plugin.files.Template;
import org.replication.plugin.manifest.Manifest;
import org.replication.plugin.run.Tools;
import org.replication.plugin.setup.Console;
import org.replication.plugin.setup.ReplicationFailure;
import org.replication.plugin.setup.Settings;

/** Writes what a folder lacks to be a study. It never overwrites. */
public final class Init {
    private final Settings settings;
    private final Layout layout;
    private final Console console;

    public Init(Settings settings, Console console) {
        this.settings = settings;
        this.layout = new Layout(settings.study(), settings.data(), settings.out(), settings.startedIn());
        this.console = console;
    }

    public void run() {
        try {
            Draft draft = new Draft(layout);
            boolean hadPom = Files.exists(layout.path("pom.xml"));
            boolean hadManifest = Files.exists(layout.path(Manifest.FILE));
            Map<String, String> files =
                    new LinkedHashMap<>(Map.of("pom.xml", pom(hadManifest ? "" : draft.dataDirectory())));
            if (draft.isEmpty() && !hadManifest) {
                files.putAll(starter());
            } else {
                files.put(Manifest.FILE, hadManifest ? "" : draft.manifest());
            }
            files.put(".gitignore", "target/\n.replication/\n");
            for (Map.Entry<String, String> file : files.entrySet()) {
                write(file.getKey(), file.getValue());
            }
            if (hadPom
                    && !Files.readString(layout.path("pom.xml"), StandardCharsets.ISO_8859_1)
                            .contains("replication-maven-plugin")) {
                console.warn("Add this to the <plugins> of pom.xml:");
                pom("").replaceAll("(?s).*?(    <plugin>.*</plugin>).*", "$1")
                        .lines()
                        .forEach(console::warn);
            }
            console.info(
                    draft.isEmpty() || hadManifest
                            ? "Next: mvn verify"
                            : "Next: read the draft in " + Manifest.FILE
                                    + ", add the paper's claims, and run mvn verify");
        } catch (IOException e) {
            throw ReplicationFailure.of(e);
        } catch (UncheckedIOException e) {
            throw ReplicationFailure.of(e);
        }
    }

    private void write(String name, String text) throws IOException {
        Path file = layout.path(name);
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            console.info("Kept " + name + ", which was already there");
        } else {
            SafeFiles.createParent(file);
            Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
            console.info("Wrote " + name);
        }
    }

    private String pom(String data) {
        String name = Normalizer.normalize(settings.name(), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9_]+", "-")
                .replaceAll("^-|-$", "");
        String configuration = data.isEmpty()
                ? ""
                : "\n      <configuration><dataDirectory>" + new Html().text(data) + "</dataDirectory></configuration>";
        return fill(
                "pom.xml",
                Map.of(
                        "name",
                        name.isEmpty() ? "study" : name,
                        "version",
                        Resource.pluginVersion(),
                        "configuration",
                        configuration));
    }

    /** In the first of R, Python and Java that this machine has, so that it runs at once. */
    private Map<String, String> starter() {
        Tools tools = new Tools(layout, settings.environment());
        String program = Stream.of("Rscript", "python3")
                .filter(name -> tools.find(name).isPresent())
                .findFirst()
                .orElse("java");
        String script = Map.of("Rscript", "fit.R", "python3", "fit.py").getOrDefault(program, "Fit.java");
        Map<String, String> files = new LinkedHashMap<>();
        files.put(
                Manifest.FILE,
                fill(
                        Manifest.FILE,
                        Map.of(
                                "program",
                                program,
                                "script",
                                script,
                                "sha256",
                                Sha256.of(fill("points.csv", Map.of())))));
        files.put("code/" + script, fill(script, Map.of()));
        files.put("data/points.csv", fill("points.csv", Map.of()));
        return files;
    }

    private static String fill(String template, Map<String, String> values) {
        return Template.fill(Resource.text(Init.class, template + ".template"), values::get);
    }
}
