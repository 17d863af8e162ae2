package org.replication.resilience.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.replication.api.DataFile;
import org.replication.api.StepException;
import org.replication.formats.Text;
import org.replication.resilience.model.Lever;
import org.replication.resilience.model.Quintile;
import org.replication.resilience.model.Scenario;
import org.replication.resilience.scenario.Settings.Problem;
import org.replication.resilience.scenario.Settings.Range;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;

/** A file of {@code scenarios/}. What it leaves out has the paper's value. */
public record ScenarioFile(String title, Scenario scenario) {
    private static final String LAYOUT = "Write one setting a line, as in \"inequality: 0.9\", with a space after the"
            + " colon. Indent with spaces, not tabs, and quote a title that holds a colon.";

    public static ScenarioFile read(DataFile file) {
        return parse(String.valueOf(file.path().getFileName()), Text.read(file.path()));
    }

    /** Fails with a list of every mistake, each with its line. */
    public static ScenarioFile parse(String fileName, String text) {
        String place = "scenarios/" + fileName;
        List<Problem> problems = new ArrayList<>();
        Settings settings = new Settings(entries(place, text), "", problems);
        String title = settings.text("title", fileName.replaceFirst("\\.\\w+$", ""));
        Scenario scenario = new Scenario(
                new Scenario.Preferences(
                        settings.number("income_elasticity_eta", 1.5, Range.POSITIVE),
                        settings.number("discount_rate_rho", 0.06, Range.FRACTION)),
                assumptions(settings),
                policy(settings),
                support(settings),
                search(settings));
        settings.rejectUnknown();
        if (!problems.isEmpty()) {
            throw new StepException(problems.stream()
                    .sorted(Comparator.comparingInt(Problem::line))
                    .map(problem -> place + ":" + problem.line() + ": " + problem.text())
                    .collect(Collectors.joining("\n")));
        }
        return new ScenarioFile(title, scenario);
    }

    private static List<NodeTuple> entries(String place, String text) {
        Optional<Node> root;
        try {
            // No-break spaces come with lines that are pasted from a web page or a PDF.
            root = new Compose(LoadSettings.builder().build()).composeString(text.replace('\u00a0', ' '));
        } catch (MarkedYamlEngineException e) {
            String line = e.getProblemMark().map(at -> ":" + (at.getLine() + 1)).orElse("");
            throw new StepException(place + line + ": " + e.getProblem() + ". " + LAYOUT, e);
        } catch (YamlEngineException e) {
            throw new StepException(place + ": " + e.getMessage() + ". Save it as plain text in UTF-8.", e);
        }
        if (root.isPresent() && root.get() instanceof MappingNode mapping) {
            return mapping.getValue();
        }
        throw new StepException(place + " holds no settings. " + LAYOUT);
    }

    private static Scenario.Assumptions assumptions(Settings settings) {
        settings.number("resolution", 0.2, new Range("0.2, since the data are by quintile", x -> x == Quintile.SHARE));
        return new Scenario.Assumptions(
                settings.number("axfin_impact", 0.1, Range.FRACTION),
                settings.number("reduction_vul", 0.2, Range.FRACTION),
                settings.number("fa_threshold", 0.99, Range.FRACTION),
                settings.choice("hazard_protection", "FLOPROS", "None").equals("FLOPROS"),
                settings.choice("no_exposure_bias", "false", "true").equals("false"));
    }

    private static Scenario.Policy policy(Settings settings) {
        return new Scenario.Policy(
                lever(settings, "liquidity", Range.NOT_NEGATIVE, false),
                lever(settings, "diversification", Range.NOT_NEGATIVE, false),
                lever(settings, "diversification_floor", "share", 0, Range.FRACTION, false),
                settings.number("inequality", 1, Range.NOT_NEGATIVE),
                lever(settings, "income", Range.POSITIVE, false),
                settings.number("self_employment", 1, Range.NOT_NEGATIVE),
                lever(settings, "vulnerability", Range.NOT_NEGATIVE, true),
                lever(settings, "exposure", Range.NOT_NEGATIVE, true));
    }

    private static Lever lever(Settings settings, String key, Range range, boolean hasForms) {
        return lever(settings, key, "factor", 1, range, hasForms);
    }

    private static Lever lever(
            Settings settings, String key, String amount, double neutral, Range range, boolean hasForms) {
        Optional<Settings> nested = settings.nested(key);
        if (nested.isEmpty()) {
            return new Lever(settings.number(key, neutral, range), Quintile.ALL, false);
        }
        Settings parts = nested.get();
        if (!parts.has(amount)) {
            settings.reject(key, "needs a " + amount + ", as in {" + amount + ": 0.5, quintiles: [q1]}.");
        }
        Lever lever = new Lever(
                parts.number(amount, neutral, range),
                parts.quintiles("quintiles"),
                hasForms && parts.choice("form", "plain", "total").equals("total"));
        parts.rejectUnknown();
        return lever;
    }

    private static Scenario.Support support(Settings settings) {
        Scenario.Variant variant = switch (settings.choice("pds_variant", "no", "unif_poor", "proportional")) {
            case "unif_poor" -> Scenario.Variant.UNIFORM;
            case "proportional" -> Scenario.Variant.PROPORTIONAL;
            default -> Scenario.Variant.NONE;
        };
        double covered = settings.number("covered_loss_share", 0, Range.FRACTION);
        if (variant != Scenario.Variant.NONE && !settings.has("covered_loss_share")) {
            settings.reject("pds_variant", "pays nothing by itself. Add a line such as \"covered_loss_share: 0.2\".");
        }
        if (covered > 0 && !settings.has("pds_variant")) {
            settings.reject(
                    "covered_loss_share", "has no effect by itself. Add pds_variant: unif_poor or proportional.");
        }
        return new Scenario.Support(
                variant,
                covered,
                settings.choice("pds_targeting", "perfect", "data").equals("perfect"),
                switch (settings.choice("pds_borrowing_ability", "unlimited", "lending_rate", "data")) {
                    case "lending_rate" -> Scenario.Budget.SHARE_OF_GDP;
                    case "data" -> Scenario.Budget.BORROWING_ABILITY;
                    default -> Scenario.Budget.UNLIMITED;
                },
                settings.number("pds_lending_rate", 0.05, Range.FRACTION),
                settings.quintiles("pds_scope"));
    }

    private static Scenario.Search search(Settings settings) {
        Scenario.Search search = new Scenario.Search(
                settings.choice("search", "paper", "exact").equals("exact"),
                settings.number("search_tolerance", 0.01, Range.POSITIVE),
                settings.number("min_recovery_rate", 0.05, new Range("a number of 0.001 or more", x -> x >= 0.001)),
                settings.number("max_recovery_rate", 100, Range.POSITIVE),
                settings.number("horizon_years", 50, new Range("a number from 1 to 1000", x -> x >= 1 && x <= 1000)));
        if (search.slowest() >= search.fastest()) {
            settings.reject(
                    settings.has("max_recovery_rate") ? "max_recovery_rate" : "min_recovery_rate",
                    "leaves no rates to choose from: the minimum must be below the maximum.");
        }
        return search;
    }
}
