package org.replication.stats;

import java.util.List;
import org.replication.api.StepException;

/**
 * These data cannot give this estimate. A study may catch it to skip an exhibit; a mistake in the model itself, such as
 * an unknown column, is a plain {@link StepException}.
 */
public final class EstimationException extends StepException {
    private static final long serialVersionUID = 1L;

    /** Why there is no estimate. */
    public enum Reason {
        TOO_FEW_OBSERVATIONS,
        NOT_IDENTIFIED,
        SEPARATION,
        NOT_CONVERGED
    }

    private final Reason reason;

    public EstimationException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }

    static EstimationException tooFew(String message) {
        return new EstimationException(Reason.TOO_FEW_OBSERVATIONS, message);
    }

    static EstimationException notIdentified(String message) {
        return new EstimationException(Reason.NOT_IDENTIFIED, message);
    }

    static EstimationException nothingVaries(List<Regressor> regressors) {
        return notIdentified("No regressor varies in the rows used, beyond what any fixed effects explain: "
                + String.join(", ", Regressor.names(regressors)) + ".");
    }

    static EstimationException notConverged(String message) {
        return new EstimationException(Reason.NOT_CONVERGED, message);
    }
}
