package org.replication.resilience.model;

import java.util.Arrays;
import java.util.Optional;

/** The five hazards, in the order of the paper's exhibits. */
public enum Hazard {
    EARTHQUAKE("Earthquake"),
    FLOOD("Flood"),
    STORM_SURGE("Storm surge"),
    TSUNAMI("Tsunami"),
    WIND("Wind");

    private final String label;

    Hazard(String label) {
        this.label = label;
    }

    /** Its name in the data files. */
    public String label() {
        return label;
    }

    /** Only weather can be forecast, and only its exposure is known by income. */
    public boolean isWeather() {
        return this != EARTHQUAKE && this != TSUNAMI;
    }

    public static Optional<Hazard> named(String name) {
        return Arrays.stream(values())
                .filter(hazard ->
                        hazard.label.equalsIgnoreCase(name) || hazard.name().equalsIgnoreCase(name))
                .findFirst();
    }
}
