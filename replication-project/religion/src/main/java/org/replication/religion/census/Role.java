package org.replication.religion.census;

import static org.replication.religion.census.Codes.MISSING;

/**
 * A member's place in the household.
 *
 * @param related the IPUMS code of the relationship to the head
 * @param generation counted from the head's, downwards: children are 1 and parents -1
 * @param mother the mother's person number, or 0
 * @param father the father's person number, or 0
 */
public record Role(int related, int generation, boolean family, int mother, int father) {
    public static final int NO_GENERATION = 9;
    private static final int NOT_FAMILY = 10;
    private static final int UNLISTED = 11;

    public static Role of(int related, int mother, int father) {
        int generation = classify(related);
        return new Role(related, Math.min(generation, NO_GENERATION), generation <= NO_GENERATION, mother, father);
    }

    /** Whether the method says what this relationship means. */
    public static boolean isListed(int related) {
        return classify(related) != UNLISTED;
    }

    private static int classify(int related) {
        return switch (related) {
            case 4100, 4110 -> 2;
            case 3000, 3100, 3200, 3300, 4300, 4810, 5330 -> 1;
            case 1000, 2000, 2100, 4400, 4410, 4430, 4820 -> 0;
            case 4200, 4210, 4220, 4600, 4700 -> -1;
            case 4500 -> -2;
            case 4000, 4900 -> NO_GENERATION;
            case 5000, 5100, 5120, 5200, 5210, 5600, 5900, 6000, 9999, MISSING -> NOT_FAMILY;
            default -> UNLISTED;
        };
    }

    public boolean hasGeneration() {
        return generation != NO_GENERATION;
    }

    /** Whether the other member belongs to the generation just before this one's. */
    public boolean follows(Role other) {
        return hasGeneration() && other.hasGeneration() && other.generation == generation - 1;
    }

    public int parentsPresent() {
        return (mother > 0 ? 1 : 0) + (father > 0 ? 1 : 0);
    }
}
