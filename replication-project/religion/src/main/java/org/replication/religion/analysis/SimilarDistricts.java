package org.replication.religion.analysis;

import static org.replication.religion.census.Codes.known;

import java.io.IOException;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.religion.census.Censuses;
import org.replication.religion.table.Results;

/** Writes the rankings of {@link Similarity}: for teenagers, as the gap regressions use it, and for all ages. */
public final class SimilarDistricts implements Step {
    @Override
    public void run(StepContext context) throws IOException {
        Censuses censuses = Censuses.of(context);
        if (!Needs.geography(context, censuses)) {
            return;
        }
        Similarity teens = new Similarity();
        Similarity everybody = new Similarity();
        censuses.forEachPerson(person -> {
            if (person.own().aged(14, 18)) {
                teens.add(person);
            }
            if (known(person.age())) {
                everybody.add(person);
            }
        });
        Results.write(context, "similarity", teens.rows("1418"));
        Results.write(context, "similarity_all_ages", everybody.rows("all"));
    }
}
