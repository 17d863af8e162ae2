package org.replication.religion.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** What the fixed effects of a rung cost in the small-sample factor of clustered errors, as R's lfe counts it. */
record DegreesOfFreedom(Variant variant, List<Teen> sample, ToIntFunction<Teen> cluster) {
    int ofEffects(Rung rung) {
        if (rung != Rung.RAW && !variant.byProvince()) {
            // The cohort effects are the clusters.
            return 1;
        }
        List<ToIntFunction<Teen>> effects = new ArrayList<>();
        if (rung != Rung.RAW) {
            effects.add(teen -> teen.peers().cohort());
            effects.add(Teen::age);
        }
        if (rung.hasDistrictEffects()) {
            effects.add(Teen::neighbourhood);
        }
        if (variant.ethnicEffects()) {
            effects.add(Teen::ethnicGroup);
        }
        if (effects.stream().anyMatch(this::isNested)) {
            return 1;
        }
        int levels = effects.stream().mapToInt(this::levels).sum();
        return effects.size() < 2 ? levels : levels - cohortAndAgeComponents() - (effects.size() - 2);
    }

    private int levels(ToIntFunction<Teen> effect) {
        BitSet seen = new BitSet();
        sample.forEach(teen -> seen.set(effect.applyAsInt(teen)));
        return seen.cardinality();
    }

    private boolean isNested(ToIntFunction<Teen> effect) {
        Map<Integer, Integer> clusters = new HashMap<>();
        return sample.stream()
                .allMatch(teen -> clusters.computeIfAbsent(effect.applyAsInt(teen), level -> cluster.applyAsInt(teen))
                        == cluster.applyAsInt(teen));
    }

    /** The number of sets into which cohorts fall when those that share an age are joined. */
    private int cohortAndAgeComponents() {
        Map<Integer, BitSet> ages = new HashMap<>();
        sample.forEach(teen -> ages.computeIfAbsent(teen.peers().cohort(), cohort -> new BitSet())
                .set(teen.age()));
        List<BitSet> components = new ArrayList<>();
        for (BitSet own : ages.values()) {
            List<BitSet> touched = components.stream().filter(own::intersects).toList();
            components.removeAll(touched);
            touched.forEach(own::or);
            components.add(own);
        }
        return components.size();
    }
}
