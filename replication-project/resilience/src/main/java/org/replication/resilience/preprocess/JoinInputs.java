package org.replication.resilience.preprocess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.resilience.data.CountryFile;
import org.replication.resilience.model.Country;
import org.replication.resilience.model.Hazard;

/** Joins the processed files, and only then limits the run: gaps in the exposure bias are filled from all countries. */
public final class JoinInputs implements Step {
    @Override
    public void run(StepContext context) {
        Map<String, String> dropped = new TreeMap<>();
        List<Country> complete =
                new ProcessedData(context).countries((iso3, file) -> dropped.put(iso3, "it lacks values in " + file));
        for (String iso3 : codes(context, "exclude")) {
            dropped.put(iso3, "the parameter exclude names it");
        }
        dropped.forEach((iso3, reason) -> context.log(iso3 + " is left out: " + reason));
        List<String> chosen = codes(context, "countries");
        for (String iso3 : chosen) {
            if (dropped.containsKey(iso3)
                    || complete.stream().noneMatch(c -> c.iso3().equals(iso3))) {
                throw new StepException("The parameter countries names " + iso3 + ", which is not in the study: "
                        + dropped.getOrDefault(iso3, "wb_data_macro.csv has no such three-letter ISO code") + ".");
            }
        }
        List<Hazard> hazards =
                context.list("hazards").stream().map(JoinInputs::hazard).toList();
        List<Country> countries = complete.stream()
                .filter(country -> !dropped.containsKey(country.iso3()))
                .filter(country -> chosen.isEmpty() || chosen.contains(country.iso3()))
                .map(country -> country.withEvents(event -> hazards.isEmpty() || hazards.contains(event.hazard())))
                .filter(country -> !country.events().isEmpty())
                .toList();
        if (countries.isEmpty()) {
            throw new StepException("No country is left to solve: none of those chosen has complete data and one of the"
                    + " chosen hazards. Widen the parameters countries and hazards.");
        }
        List<String> limits = new ArrayList<>(chosen);
        hazards.forEach(hazard -> limits.add(hazard.label()));
        if (!limits.isEmpty()) {
            context.caveat("the run is limited to " + String.join(", ", limits));
        }
        countries.forEach(country -> CountryFile.write(context, country));
    }

    private static List<String> codes(StepContext context, String param) {
        return context.list(param).stream()
                .map(code -> code.toUpperCase(Locale.ROOT))
                .toList();
    }

    private static Hazard hazard(String name) {
        return Hazard.named(name)
                .orElseThrow(() -> new StepException("The parameter hazards names \"" + name + "\". The hazards are "
                        + String.join(
                                ", ",
                                Arrays.stream(Hazard.values())
                                        .map(Hazard::label)
                                        .toList()) + "."));
    }
}
