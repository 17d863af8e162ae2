package org.replication.religion.census;

import java.util.List;

/**
 * What a country's files held.
 *
 * @param censuses the years in which somebody's religion is known
 * @param placed the years for which there was geography
 * @param districts in ascending order
 */
public record Coverage(
        String iso,
        boolean ethnicity,
        boolean moves,
        long persons,
        List<Integer> censuses,
        List<Integer> placed,
        List<District> districts) {}
