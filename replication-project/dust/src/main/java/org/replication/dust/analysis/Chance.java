package org.replication.dust.analysis;

import java.util.Optional;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.dust.data.Rows;
import org.replication.stats.Resampling;

/** The two parameters that govern the random procedures. */
final class Chance {
    private static final int MOST_ROUNDS = 20_000;

    private Chance() {}

    static int rounds(StepContext context) {
        int rounds = context.integer("rounds");
        if (rounds < 2 || rounds > MOST_ROUNDS) {
            throw new StepException(
                    "Parameter rounds is " + rounds + ". Choose from 2 to 20000; the authors used 1000.");
        }
        return rounds;
    }

    /** @param stream tells apart the procedures of one step */
    static Resampling resampling(StepContext context, int rounds, int stream) {
        return Resampling.of(rounds, (context.seed() << 8) + stream).threads(context.cpus());
    }

    /** The new draws in this file if the user asked for them; empty if the authors' stored draws are to be used. */
    static Optional<Rows> freshDraws(StepContext context, String file) {
        if (!context.flag("fresh_draws")) {
            return Optional.empty();
        }
        context.caveat("it uses new random draws, not those that the authors stored");
        return Optional.of(Rows.read(context, file));
    }
}
