package org.chiral.internal.blame;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chiral.Code;
import org.chiral.core.TypeError;
import org.chiral.embedding.Place;
import org.chiral.internal.Finding;
import org.chiral.internal.embed.Translation;
import org.chiral.internal.sites.MarkedSite;
import org.chiral.surface.Span;
import org.chiral.surface.Term;
import org.jspecify.annotations.Nullable;

/** Turns the checker's errors and the missing sites of one item into findings. */
public final class Explanations {
    private record Fault(Code code, Span span) {}

    private Explanations() {}

    /** One finding for each fault. */
    public static List<Finding> of(Translation translation, List<TypeError> errors) {
        List<MarkedSite> missing = new ArrayList<>();
        for (MarkedSite site : translation.sites()) {
            if (site.known() == null) {
                missing.add(site);
            }
        }
        if (errors.isEmpty() && missing.isEmpty()) {
            return List.of();
        }
        MessageContext context = new MessageContext(translation);
        List<Finding> findings = new ArrayList<>();
        Set<Fault> seen = new HashSet<>();
        for (TypeError error : errors) {
            Finding bare = explain(context, error);
            Finding finding = bare == null ? null : context.wording.finish(bare);
            // A translation may test one term twice, as `let (x, y)` does by name. A branch may lack several names.
            if (finding != null
                    && (seen.add(new Fault(finding.code(), finding.span()))
                            || finding.code() == Code.LINEAR_BRANCHES)) {
                findings.add(finding);
            }
        }
        for (MarkedSite site : missing) {
            findings.add(MissingSites.explain(context, site));
        }
        return findings;
    }

    /** The span that each error is reported at, unless it is not reported. */
    public static Map<TypeError, Span> spans(Translation translation, List<TypeError> errors) {
        Map<TypeError, Span> spans = new IdentityHashMap<>();
        MessageContext context = new MessageContext(translation);
        for (TypeError error : errors) {
            Optional.ofNullable(explain(context, error))
                    .ifPresent(finding ->
                            spans.put(error, context.wording.finish(finding).span()));
        }
        return spans;
    }

    private static @Nullable Finding explain(MessageContext context, TypeError error) {
        if (error instanceof TypeError.Mismatch mismatch) {
            return Mismatches.explain(context, mismatch);
        }
        if (error instanceof TypeError.ConflictingUses conflict) {
            return Conflicts.explain(context, conflict);
        }
        if (error instanceof TypeError.Escape escape) {
            // A name that is not defined has had its diagnostic.
            Span name = context.span(escape.name().origin());
            return context.translation.elaboration().findings().stream()
                            .anyMatch(fault -> fault.span().equals(name))
                    ? null
                    : escape(context, escape);
        }
        if (error instanceof TypeError.Unbound
                || error instanceof TypeError.WrongSort
                || error instanceof TypeError.WrongPolarity) {
            return illFormed(context, error);
        }
        return LinearFaults.explain(context, error);
    }

    private static Finding escape(MessageContext context, TypeError.Escape escape) {
        String variable = "`" + context.show(context.surface(escape.variable())) + "`";
        String name =
                escape.name().isGenerated() ? "this term" : "`" + escape.name().text() + "`";
        Place binder = context.place(escape.binder());
        Span bound = binder.term().orElse(null) instanceof Term.TypeLambda lambda
                ? lambda.variable().span()
                : binder.span();
        String type = context.show(context.surface(escape.type()));
        return Finding.error(
                        Code.ESCAPE,
                        context.span(escape.at()),
                        "the type variable " + variable + " would escape its scope in the type of " + name)
                .labelled(context.byValue() ? "used as " + type + " here" : "has type " + type)
                .relatedTo(bound, variable + " is bound here")
                .relatedTo(context.span(escape.name().origin()), name + " is bound outside it, here")
                .noting(context.because((context.byValue()
                                ? "a variable gets its type from its uses"
                                : "a label gets its type from what is thrown to it")
                        + ", and that type must make sense where it is bound"));
    }

    /** A label that the surface does not bind has had its diagnostic. Anything else here is the embedding's fault. */
    private static @Nullable Finding illFormed(MessageContext context, TypeError error) {
        if (!context.translation.elaboration().findings().isEmpty()) {
            return null;
        }
        Span span = context.span(error.at());
        String embedding = "the embedding `" + context.translation.embedding().name() + "` ";
        Finding finding;
        if (error instanceof TypeError.Unbound unbound) {
            finding = Finding.error(Code.UNBOUND, span, embedding + "uses `" + unbound.name() + "` outside its scope");
        } else if (error instanceof TypeError.WrongSort sort) {
            finding = Finding.error(Code.WRONG_SORT, span, embedding + "uses `" + sort.name() + "` at the wrong sort");
        } else {
            finding = Finding.error(Code.POLARITY, span, embedding + "gives this term the wrong polarity");
        }
        return finding.noting("the fault is in the embedding, not in the program: `chiral translate` shows its output");
    }
}
