package org.replication.plugin.manifest;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What only the author knows, for the journal's README. Text that is not given is empty, and a certification is false
 * unless the author wrote true.
 *
 * @param exclude globs of the study's files that stay out of the deposit
 */
public record AuthorFacts(
        String overview,
        String depositNumber,
        boolean noExternalData,
        Optional<Boolean> rightToUse,
        Optional<Boolean> rightToPublish,
        String dataLicence,
        String codeLicence,
        String licenceFile,
        Optional<Long> keptForYears,
        Optional<Boolean> willAssist,
        String ethics,
        String preregistration,
        String instruments,
        String omissions,
        Optional<Boolean> allNumbers,
        List<String> setup,
        List<String> references,
        List<Written> exclude) {

    static AuthorFacts read(Fields fields) {
        Function<String, Optional<Boolean>> flag = key -> fields.parsed(key, "true or false", Quantities::flag);
        AuthorFacts facts = new AuthorFacts(
                fields.text("overview"),
                fields.text("depositNumber"),
                fields.flag("noExternalData", false),
                flag.apply("rightToUse"),
                flag.apply("rightToPublish"),
                fields.text("dataLicence"),
                fields.text("codeLicence"),
                fields.text("licenceFile"),
                fields.whole("keptForYears", 0),
                flag.apply("willAssist"),
                fields.text("ethics"),
                fields.text("preregistration"),
                fields.text("instruments"),
                fields.text("omissions"),
                flag.apply("allNumbers"),
                fields.texts("setup"),
                fields.texts("references"),
                fields.paths("exclude"));
        fields.done();
        return facts;
    }
}
