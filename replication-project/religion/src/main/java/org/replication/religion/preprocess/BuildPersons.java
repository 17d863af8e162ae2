package org.replication.religion.preprocess;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.replication.api.DataFile;
import org.replication.api.Mark;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.religion.census.Denominations;
import org.replication.religion.census.EthnicGroups;
import org.replication.religion.census.PersonWriter;

/** Stage 1 for one country: from its extracts to persons who know their old generation and their place. */
public final class BuildPersons implements Step {
    @Override
    public void run(StepContext context) throws IOException {
        String iso = context.item("iso");
        Extracts extracts = new Extracts(
                iso,
                context.member("edu").orElseThrow(),
                context.member("other").orElseThrow());
        Optional<DataFile> ethnicity = context.member("eth");
        if (ethnicity.isPresent()) {
            extracts.readEthnicity(ethnicity.get(), EthnicGroups.read(context).questions(iso));
        }
        Optional<DataFile> moves = context.member("migyrs");
        if (moves.isPresent()) {
            extracts.readMoves(moves.get(), iso);
        }
        Persons persons = new Persons(
                iso, extracts, Denominations.read(context).religions(iso), geography(context, iso, extracts.roster));
        try (PersonWriter writer = new PersonWriter(context.output("{out}/persons/{iso}.bin"))) {
            persons.writeTo(writer);
        }
        if (persons.kept() == 0) {
            throw new StepException("Nobody of " + iso + " is left: " + String.join("; ", persons.shortfalls())
                    + ". Order its extracts again, with the same samples in each.");
        }
        context.log(persons.kept() + " of " + extracts.roster.size() + " persons kept; " + persons.withoutGeography()
                + " are in no geography file");
        if (!synthetic(context)) {
            persons.shortfalls().forEach(context::caveat);
        }
    }

    private static boolean synthetic(StepContext context) {
        return context.mark().filter(Mark::synthetic).isPresent();
    }

    private static Geography geography(StepContext context, String iso, Roster roster) throws IOException {
        Map<String, DataFile> files = new HashMap<>();
        for (String pattern : List.of("*hrm2*.dta", "corr_{iso}*.dta", "correspondence_{iso}_*.rds")) {
            context.inputs(Geography.FOLDER + pattern)
                    .forEach(file -> files.put(file.path().getFileName().toString(), file));
        }
        Geography geography = new Geography(iso, roster);
        try {
            geography.read(files, context::log);
            return geography;
        } catch (Geography.Mismatch e) {
            if (!synthetic(context)) {
                throw e;
            }
            context.log("No geography: the real files do not describe the stand-in's persons");
            return new Geography(iso, roster);
        }
    }
}
