package org.replication.stats;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** How many parameters each convention charges for the fixed effects, the constant among them. */
final class AbsorbedDf {
    private final List<Factor> effects;
    private final List<Factor> unnested;
    private final Lazy<Integer> rank;
    private final Map<Convention, Integer> charged = new ConcurrentHashMap<>();

    AbsorbedDf(List<Factor> effects, List<Factor> clusters, Lazy<Crossing> crossing) {
        this.effects = effects;
        unnested = effects.stream()
                .filter(effect -> clusters.stream().noneMatch(effect::isNestedIn))
                .toList();
        rank = new Lazy<>(() -> effects.size() > 2 && crossing.get().smallLevels <= ReducedSystem.MOST_DENSE_LEVELS
                ? new FixedEffects(crossing.get(), null, 1).rank()
                : pairwise(effects));
    }

    boolean anyNested() {
        return unnested.size() < effects.size();
    }

    /** Exact, except for three or more factors whose smaller ones have thousands of levels: then reghdfe's bound. */
    int rank() {
        return rank.get();
    }

    int charged(Convention convention) {
        if (effects.isEmpty()) {
            return 0;
        }
        return charged.computeIfAbsent(convention, unused -> switch (convention) {
            case STATA, CGM, NONE -> rank();
            case REGHDFE -> Math.max(1, pairwise(unnested));
            case FIXEST -> 1 + levels(unnested) - unnested.size();
            case LFE -> anyNested() ? 1 : lfe();
        });
    }

    /** What the convention would charge if nothing were nested in a cluster variable. */
    int uncut(Convention convention) {
        return switch (convention) {
            case STATA, CGM, NONE -> rank();
            case REGHDFE -> pairwise(effects);
            case FIXEST -> levels(effects) - Math.max(0, effects.size() - 1);
            case LFE -> lfe();
        };
    }

    private int lfe() {
        return effects.size() < 2
                ? levels(effects)
                : levels(effects) - effects.get(0).componentsWith(effects.get(1)) - (effects.size() - 2);
    }

    private static int levels(List<Factor> factors) {
        return factors.stream().mapToInt(factor -> factor.levels).sum();
    }

    private static int pairwise(List<Factor> factors) {
        int parameters = levels(factors);
        for (int f = 1; f < factors.size(); f++) {
            parameters -= factors.subList(0, f).stream()
                    .mapToInt(factors.get(f)::componentsWith)
                    .max()
                    .orElseThrow();
        }
        return parameters;
    }
}
