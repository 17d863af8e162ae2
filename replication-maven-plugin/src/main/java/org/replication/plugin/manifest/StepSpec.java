package org.replication.plugin.manifest;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A step as the manifest writes it, before {@code foreach} is expanded.
 *
 * @param params those that it lists, and those in its placeholders
 * @param env the variables that it reads, each with the value to set if there is one
 * @param tools programs, or commands that print a version
 * @param publishable the outputs that may be deposited whatever they rest on
 */
public record StepSpec(
        String name,
        Place place,
        Stage stage,
        Action action,
        List<Written> needs,
        List<Written> optionalNeeds,
        List<Written> makes,
        Foreach foreach,
        Set<String> params,
        String when,
        Map<String, Optional<String>> env,
        List<List<String>> tools,
        Resources resources,
        boolean local,
        String about,
        List<Written> publishable) {}
