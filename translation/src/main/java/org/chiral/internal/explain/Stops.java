package org.chiral.internal.explain;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chiral.Code;
import org.chiral.core.Derivation;
import org.chiral.core.Pattern;
import org.chiral.core.Type;
import org.chiral.core.TypeError;
import org.chiral.core.Typing;
import org.chiral.core.internal.print.CorePrinter;
import org.chiral.embedding.Place;
import org.chiral.internal.Finding;
import org.chiral.surface.Span;

/** The rules at which a derivation stops, and why. */
final class Stops {

    private static final int FINDINGS = 100;

    private final CorePrinter printer;
    private final Map<Derivation, List<TypeError>> errors = new IdentityHashMap<>();
    private final Map<Derivation, List<Finding>> others = new IdentityHashMap<>();

    /** A hole fits every type, so the checker has no error for a missing annotation or an unknown name: a finding has. */
    Stops(Typing typing, List<Finding> findings, CorePrinter printer) {
        this.printer = printer;
        List<Derivation> steps = new ArrayList<>();
        premisesFirst(typing.derivation().orElseThrow(), steps);
        for (TypeError error : typing.errors()) {
            Derivation step = first(
                    steps, rule -> rule.errors().stream().anyMatch(own -> own == error), rule -> scopes(rule, error));
            errors.computeIfAbsent(step, unused -> new ArrayList<>()).add(error);
        }
        findings.stream()
                .filter(finding -> finding.code() == Code.MISSING_ANNOTATION
                        || typing.errors().isEmpty())
                .limit(FINDINGS)
                .forEach(finding -> {
                    Derivation step = about(steps, finding.span());
                    others.computeIfAbsent(step, unused -> new ArrayList<>()).add(finding);
                });
    }

    Optional<String> at(Derivation step) {
        return Stream.concat(
                        errors.getOrDefault(step, List.of()).stream().map(this::describe),
                        others.getOrDefault(step, List.of()).stream().map(Finding::message))
                .reduce((earlier, later) -> earlier + "; " + later);
    }

    private static void premisesFirst(Derivation step, List<Derivation> steps) {
        step.premises().forEach(premise -> premisesFirst(premise, steps));
        steps.add(step);
    }

    /** The first step that passes the better test, or else the other; failing both, the root. */
    private static Derivation first(List<Derivation> steps, Predicate<Derivation> best, Predicate<Derivation> good) {
        return steps.stream()
                .filter(best)
                .findFirst()
                .or(() -> steps.stream().filter(good).findFirst())
                .orElse(steps.get(steps.size() - 1));
    }

    /** The shift that a term's annotation belongs to; else the outermost rule of the innermost term around the span. */
    private static Derivation about(List<Derivation> steps, Span span) {
        Derivation step =
                first(steps, rule -> annotates(rule, span), rule -> span(rule).contains(span));
        return annotates(step, span)
                ? step
                : steps.stream()
                        .filter(rule -> span(rule).equals(span(step)))
                        .reduce((inner, outer) -> outer)
                        .orElse(step);
    }

    /** Scoping is a pass of its own, so its errors are in no step's record. */
    private static boolean scopes(Derivation step, TypeError error) {
        return error instanceof TypeError.Dropped dropped
                ? step.bindings().stream().anyMatch(binding -> binding.name() == dropped.name())
                : error.at() == step.subject().origin();
    }

    private static boolean annotates(Derivation step, Span span) {
        return (step.subject() instanceof Pattern.Shift || step.subject() instanceof Pattern.Adjoint)
                && span(step).equals(span);
    }

    private static Span span(Derivation step) {
        return step.subject().origin() instanceof Place place ? place.span() : Span.NONE;
    }

    private String describe(TypeError error) {
        if (error instanceof TypeError.Mismatch mismatch) {
            return "expected " + show(mismatch.expected().type()) + ", but found "
                    + show(mismatch.found().type());
        } else if (error instanceof TypeError.ConflictingUses conflict) {
            return printer.name(conflict.name()) + " is used as "
                    + show(conflict.earlier().type()) + " and as "
                    + show(conflict.later().type());
        } else if (error instanceof TypeError.Escape escape) {
            return show(escape.variable()) + " escapes in the type of " + printer.name(escape.name());
        } else if (error instanceof TypeError.Copied copied) {
            return "no linear cover: " + printer.name(copied.name()) + " is used twice";
        } else if (error instanceof TypeError.Dropped dropped) {
            return "no linear thinning: " + printer.name(dropped.name()) + " is not used";
        } else if (error instanceof TypeError.UnevenBranches uneven) {
            return "only the other branch uses " + printer.name(uneven.name());
        } else if (error instanceof TypeError.Promoted promoted) {
            return printer.name(promoted.name()) + " is linear, and inside a strict promotion";
        }
        return error instanceof TypeError.WrongPolarity
                ? "the wrong polarity"
                : error instanceof TypeError.WrongSort ? "the wrong sort" : "the name is not bound";
    }

    private String show(Type type) {
        return printer.type(type, Step.TYPE);
    }
}
