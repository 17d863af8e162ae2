package org.replication.religion.census;

/**
 * A district in which somebody lives.
 *
 * @param number its id in the geography files while a country is preprocessed, and from then on its place among the
 *     districts of all countries, counted from 1
 * @param covariateKey its id in the file of district covariates
 */
public record District(String iso, int number, int province, int covariateKey) {}
