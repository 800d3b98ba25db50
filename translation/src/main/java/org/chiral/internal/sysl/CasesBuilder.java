package org.chiral.internal.sysl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.chiral.Code;
import org.chiral.core.Connective;
import org.chiral.core.Declared;
import org.chiral.core.Pattern;
import org.chiral.core.Polarity;
import org.chiral.core.Tag;
import org.chiral.core.Type;
import org.chiral.core.TypeDefinition;
import org.chiral.embedding.Place;
import org.chiral.internal.Finding;
import org.chiral.surface.Span;
import org.jspecify.annotations.Nullable;

/** Holds the branches of one written match to its declared type: one for each tag, and no other. */
final class CasesBuilder {
    private static final int MOST_NAMED = 5;

    private final Place at;
    private final Polarity polarity;
    private final List<Finding> findings;
    private final List<Pattern.Case> branches = new ArrayList<>();
    private final Map<Tag, Span> met = new HashMap<>();
    private @Nullable TypeDefinition definition;
    private List<Type> arguments = List.of();
    private boolean abandoned;

    CasesBuilder(Place at, Polarity polarity, List<Finding> findings) {
        this.at = at;
        this.polarity = polarity;
        this.findings = findings;
    }

    /** The type in square brackets. */
    void type(Type type, Span span) {
        if (type instanceof Declared declared) {
            definition = declared.definition();
            arguments = declared.parts();
        } else if (!type.is(Connective.HOLE)) {
            refuse(Finding.error(Code.MISMATCH, span, "only a match on a declared type carries its type"));
        }
    }

    /** Whether a branch for this tag may come next. If not, that is reported. */
    boolean admits(Tag tag, Span span) {
        TypeDefinition own = tag.definition();
        Span earlier = met.putIfAbsent(tag, span);
        definition = definition == null && own.polarity() == polarity ? own : definition;
        if (own.polarity() != polarity) {
            String advice = polarity.of("is `codata`, so it takes a `comatch`", "is `data`, so it takes a `match`");
            return refuse(
                    Finding.error(Code.POLARITY, span, "`" + tag + "` is a tag of `" + own + "`, which " + advice));
        } else if (own != definition) {
            return refuse(Finding.error(
                    Code.MISMATCH,
                    span,
                    "`" + tag + "` is a tag of `" + own + "`, but this is a match on `" + definition + "`"));
        }
        return earlier == null
                || refuse(Finding.error(Code.SYNTAX, span, "`" + tag + "` has two branches")
                        .relatedTo(earlier, "the first is here"));
    }

    void add(Pattern.Case branch) {
        branches.add(branch);
    }

    /** Reports a fault, after which no branch is missed. Gives false. */
    boolean refuse(Finding finding) {
        findings.add(finding);
        abandon();
        return false;
    }

    /** After a fault that has been reported. */
    void abandon() {
        abandoned = true;
    }

    /** After an error, a pattern to go on with. */
    Pattern build() {
        TypeDefinition type = definition;
        if (type == null || abandoned || !covers(type)) {
            return new Pattern.Empty(at, polarity);
        }
        if (arguments.isEmpty() && !type.isPlain()) {
            String example = polarity.of("match [", "comatch [") + type
                    + " …".repeat(type.parameters().size()) + "]";
            findings.add(Finding.error(
                            Code.MISSING_ANNOTATION,
                            at.span(),
                            "a match on `" + type + "` has to give its arguments: `" + example + " { … }`")
                    .noting("`" + type
                            + "` is not plain: a parameter stands under a shift or a quantifier, or in a type"
                            + " that is not plain"));
            arguments = type.over(Type::hole).parts();
        }
        return new Pattern.Cases(at, type, arguments, branches);
    }

    private boolean covers(TypeDefinition type) {
        int missing = type.tags().size() - branches.size();
        if (missing > 0) {
            String named = type.tags().stream()
                    .filter(tag -> !met.containsKey(tag))
                    .limit(MOST_NAMED)
                    .map(tag -> "`" + tag + "`")
                    .collect(Collectors.joining(", ", "", missing > MOST_NAMED ? ", …" : ""));
            findings.add(Finding.error(Code.MISSING_CASE, at.span(), "this has no branch for " + named)
                    .noting("a match on `" + type + "` has one branch for each tag"));
        }
        return missing == 0;
    }
}
