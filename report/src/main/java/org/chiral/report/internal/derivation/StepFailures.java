package org.chiral.report.internal.derivation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiral.Code;
import org.chiral.core.Derivation;
import org.chiral.core.Name;
import org.chiral.core.Origin;
import org.chiral.core.Pattern;
import org.chiral.core.Type;
import org.chiral.core.TypeError;
import org.chiral.core.Typing;
import org.chiral.core.internal.print.CorePrinter;
import org.chiral.embedding.Place;
import org.chiral.internal.Finding;
import org.chiral.surface.Span;

/** The rules at which a derivation stops, and why. */
final class StepFailures {

    private static final int FINDINGS = 100;

    private final CorePrinter printer;
    private final Map<Derivation, List<TypeError>> errors = new IdentityHashMap<>();
    private final Map<Derivation, List<Finding>> others = new IdentityHashMap<>();

    /** A hole fits every type, so the checker has no error for a missing annotation or an unknown name: a finding has. */
    StepFailures(Typing typing, List<Finding> findings, CorePrinter printer) {
        this.printer = printer;
        if (typing.errors().isEmpty() && findings.isEmpty()) {
            return;
        }
        Index index = new Index(typing.derivation().orElseThrow());
        for (TypeError error : typing.errors()) {
            errors.computeIfAbsent(index.of(error), unused -> new ArrayList<>()).add(error);
        }
        findings.stream()
                .filter(finding -> finding.code() == Code.MISSING_ANNOTATION
                        || typing.errors().isEmpty())
                .limit(FINDINGS)
                .forEach(finding -> others.computeIfAbsent(index.about(finding.span()), unused -> new ArrayList<>())
                        .add(finding));
    }

    List<TypeError> errorsAt(Derivation step) {
        return errors.getOrDefault(step, List.of());
    }

    Optional<String> at(Derivation step) {
        return Stream.concat(
                        errorsAt(step).stream().map(this::describe),
                        others.getOrDefault(step, List.of()).stream().map(Finding::message))
                .reduce((earlier, later) -> earlier + "; " + later);
    }

    /** The steps by what they are about. Premises are entered first, so the first of each kind is the innermost. */
    private static final class Index {
        private final Derivation root;
        private final Map<TypeError, Derivation> recording = new IdentityHashMap<>();
        private final Map<Name, Derivation> binding = new IdentityHashMap<>();
        private final Map<Origin, Derivation> innermost = new IdentityHashMap<>();
        private final Map<Span, Derivation> annotating = new HashMap<>();
        private final Map<Span, Derivation> outermost = new LinkedHashMap<>();

        Index(Derivation root) {
            this.root = root;
            enter(root);
        }

        private void enter(Derivation step) {
            step.premises().forEach(this::enter);
            step.errors().forEach(error -> recording.putIfAbsent(error, step));
            step.bindings().forEach(bound -> binding.putIfAbsent(bound.name(), step));
            Origin origin = step.subject().origin();
            innermost.putIfAbsent(origin, step);
            Span span = origin instanceof Place place ? place.span() : Span.NONE;
            outermost.put(span, step);
            if (step.subject() instanceof Pattern.Shift || step.subject() instanceof Pattern.Adjoint) {
                annotating.putIfAbsent(span, step);
            }
        }

        /** Scoping is a pass of its own, so its errors are in no step's record. */
        Derivation of(TypeError error) {
            Derivation scoping = error instanceof TypeError.Dropped dropped
                    ? binding.getOrDefault(dropped.name(), root)
                    : innermost.getOrDefault(error.at(), root);
            return recording.getOrDefault(error, scoping);
        }

        /** The shift that a term's annotation belongs to; else the outermost rule of the innermost term around the span. */
        Derivation about(Span span) {
            return Optional.ofNullable(annotating.get(span))
                    .or(() -> outermost.entrySet().stream()
                            .filter(term -> term.getKey().contains(span))
                            .map(Map.Entry::getValue)
                            .findFirst())
                    .orElse(root);
        }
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
        return printer.type(type, DerivationStep.TYPE);
    }
}
