package org.chiral.internal.direct;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chiral.Code;
import org.chiral.Verdict;
import org.chiral.embedding.Annotation;
import org.chiral.embedding.Need;
import org.chiral.internal.Finding;
import org.chiral.internal.blame.MissingSites;
import org.chiral.internal.blame.MissingTypeAbstractions;
import org.chiral.internal.blame.Phrases;
import org.chiral.internal.blame.Wording;
import org.chiral.internal.embed.TypeOrder;
import org.chiral.internal.judge.Outcome;
import org.chiral.internal.scope.Global;
import org.chiral.internal.sites.Elaboration;
import org.chiral.internal.sites.KnownType;
import org.chiral.internal.sites.MarkedSite;
import org.chiral.internal.verdict.Verdicts;
import org.chiral.surface.Binder;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfacePattern;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Parts;

/** One item under a direct discipline: the side conditions of the rules, and the sites and findings that they leave. */
final class SideConditions {
    private static final String RECURS = "a recursive name is used before its body has given it a type";
    private static final String AGREE = "the type that a term has must fit the one that it is checked against";

    final Elaboration elaboration;
    final TypeOrder order;
    private final DirectDiscipline discipline;
    private final Wording wording;
    private final List<Finding> findings;
    private final List<MarkedSite> sites = new ArrayList<>();

    SideConditions(DirectDiscipline discipline, Elaboration elaboration) {
        this.discipline = discipline;
        this.elaboration = elaboration;
        this.wording = new Wording(elaboration.types().scope(), elaboration.language());
        this.order = new TypeOrder(elaboration.language());
        this.findings = new ArrayList<>(elaboration.findings());
    }

    Outcome run(DirectRules rules) {
        Item.WithBody item = elaboration.item();
        Term body = item.body();
        if (discipline.has(elaboration.language())) {
            refuse(body, rules, new HashSet<>());
        } else {
            report(
                    Finding.error(
                            Code.UNSUPPORTED,
                            body.span(),
                            "the linear calculus has no " + discipline.name() + " discipline"),
                    "every rule shares its whole context, so nothing counts the uses of a variable");
        }
        boolean checkable = Verdicts.of(findings).compareTo(Verdict.ILL_TYPED) >= 0;
        TypeExpr declared = body instanceof Term.Ascription ascription ? ascription.type() : null;
        SurfaceType found = SurfaceType.HOLE;
        if (item instanceof Item.Definition definition && definition.signature() != null) {
            declared = definition.signature();
            if (checkable) {
                written(body, declared, Need.DEFINITION, rules);
                rules.recursive(definition.name(), annotation(declared));
                rules.checkItem(annotation(declared), body);
            }
        } else if (checkable && item instanceof Item.Definition definition && definition.recursive()) {
            missing(body, new Need(Need.DEFINITION.what(), RECURS));
            rules.recursive(definition.name(), Annotation.HOLE);
            rules.checkItem(Annotation.HOLE, body);
        } else if (checkable) {
            found = rules.synthesiseItem(body).type();
        }
        Verdict verdict = Verdicts.of(findings);
        SurfaceType type =
                declared != null ? annotation(declared).type() : verdict == Verdict.OK ? found : SurfaceType.HOLE;
        sites.sort(Comparator.comparingInt(site -> site.span().start()));
        return new Outcome(
                item,
                verdict,
                type.hasHoles() ? null : type,
                declared == null ? null : declared.span(),
                verdict == Verdict.OK ? rules.context() : Map.of(),
                List.copyOf(sites),
                Verdicts.inOrder(findings));
    }

    /** Reports the first form that is lacking for each reason. */
    private void refuse(Term term, DirectRules rules, Set<String> reasons) {
        Form form = Parts.of(term).form();
        rules.lacks(form)
                .filter(reasons::add)
                .ifPresent(reason -> report(
                        Finding.error(Code.UNSUPPORTED, term.span(), "there is no rule for " + form.title()), reason));
        for (Term subterm : term.subterms()) {
            refuse(subterm, rules, reasons);
        }
    }

    /** For a form that {@link DirectRules#lacks} has kept away from the rules. */
    static IllegalStateException refused(Parts term) {
        return new IllegalStateException("there is no rule for " + term.form().title());
    }

    /** Marks a site where an upshift is written, if the term under it needs one. */
    void written(Term term, Need need, DirectRules rules) {
        if (term instanceof Term.Ascription ascription) {
            written(ascription.term(), ascription.type(), need, rules);
        }
    }

    private void written(Term term, TypeExpr type, Need need, DirectRules rules) {
        if (!rules.synthesises(term)) {
            sites.add(new MarkedSite(
                    new MarkedSite.OfTerm(term),
                    need,
                    KnownType.written(type, annotation(type).type())));
        }
    }

    /** The type of a local recursive function, which is a site. */
    Annotation signature(Binder name) {
        if (name.annotation() != null) {
            return annotation(name.annotation());
        }
        mark(new MarkedSite(new MarkedSite.OfBinder(name), new Need("the recursive function", RECURS), null));
        return Annotation.HOLE;
    }

    void missing(Term term, Need need) {
        mark(new MarkedSite(new MarkedSite.OfTerm(term), need, null));
    }

    /** Where Γ is an input, each open variable is a site. */
    void assumeOpenVariables(Map<Symbol, Annotation> gamma) {
        elaboration.globals().forEach((global, use) -> {
            if (global.kind() == Global.Kind.OPEN) {
                KnownType known = elaboration.inferredAt(use);
                mark(new MarkedSite(new MarkedSite.OfOpenVariable(use), Need.OPEN_VARIABLE, known));
                gamma.put(global.symbol(), known == null ? Annotation.HOLE : known.annotation());
            }
        });
    }

    private void mark(MarkedSite site) {
        sites.add(site);
        if (site.known() == null) {
            report(MissingSites.at(site, elaboration), site.need().reason());
        }
    }

    Annotation lookUp(Term.Variable use, Map<Symbol, Annotation> gamma) {
        Global global = elaboration.global(use);
        return global == null
                ? gamma.getOrDefault(use.symbol(), Annotation.HOLE)
                : gamma.getOrDefault(global.symbol(), global.annotation());
    }

    Annotation annotation(TypeExpr written) {
        return new Annotation(elaboration.types().resolve(written), written.span(), Optional.of(written));
    }

    SurfaceType variable(Parts abstraction) {
        return elaboration.types().variable(abstraction.binder(0).symbol());
    }

    /** The body of a {@code forall}, with a type for its variable. */
    Annotation instance(Annotation forall, SurfaceType argument) {
        Annotation body = forall.part(Former.FORALL, 0);
        if (forall.type().former() != Former.FORALL) {
            return body;
        }
        return new Annotation(
                elaboration.types().substitutions().instantiate(forall.type(), argument), body.source(), body.syntax());
    }

    static Annotation evident(Term term, SurfaceType type) {
        return new Annotation(type, term.span(), Optional.empty());
    }

    /** An introduction is checked against a type with its own head. */
    Annotation introduce(Term term, Former head, Annotation expected) {
        if (expected.type().former() != head) {
            agree(term, Annotation.HOLE.shaped(head), expected);
        }
        return expected;
    }

    /** An eliminated term has synthesised a type with the right head. */
    void eliminate(Term term, Annotation found, Former head) {
        if (found.type().former() != head) {
            agree(term, found, Annotation.HOLE.shaped(head));
        }
    }

    Annotation agree(Term term, Annotation found, Annotation expected) {
        if (!order.fits(found.type(), expected.type())) {
            mismatch(term, found, expected, AGREE);
        }
        return expected;
    }

    void agree(Binder binder, Annotation received, Annotation written) {
        if (!order.fits(received.type(), written.type())) {
            String message = "this variable is annotated " + show(written.type()) + ", but the value that it receives "
                    + has(received.type());
            report(
                    mismatch(binder.span(), message, received, written),
                    "an annotated binder must agree with the type that it is given");
        }
    }

    void agree(SurfacePattern pattern, Annotation received, Annotation own) {
        if (!order.fits(received.type(), own.type())) {
            String message =
                    Phrases.excerpt(pattern.span())
                                    .map(text -> "the pattern `" + text + "`")
                                    .orElse("this pattern") + " is for " + show(own.type())
                            + ", but the value that it receives " + has(received.type());
            report(
                    mismatch(pattern.span(), message, own, received),
                    "a pattern is checked against the type of what it takes apart");
        }
    }

    /** The type of a choice whose branches synthesise. */
    Annotation either(Term later, Annotation found, Annotation earlier) {
        Optional<SurfaceType> join = order.join(earlier.type(), found.type());
        if (join.isEmpty()) {
            mismatch(later, found, earlier, "the branches of a choice must synthesise the same type");
        }
        return join.map(type -> new Annotation(type, earlier.source(), Optional.empty()))
                .orElse(Annotation.HOLE);
    }

    private void mismatch(Term term, Annotation found, Annotation expected, String reason) {
        String message = Phrases.quote(term) + " " + has(found.type()) + ", but here it must "
                + (Phrases.noun(expected.type()).isPresent() ? "be " : "have type ") + show(expected.type());
        report(
                MissingTypeAbstractions.advise(
                        mismatch(term.span(), message, found, expected), term, expected.type(), elaboration),
                reason);
    }

    private Finding mismatch(Span span, String message, Annotation found, Annotation expected) {
        Finding finding = Finding.error(Code.MISMATCH, span, message)
                .labelled("expected " + show(expected.type()) + ", found " + show(found.type()));
        return relate(relate(finding, expected, "this asks for "), found, "this makes it ");
    }

    private Finding relate(Finding finding, Annotation party, String role) {
        Span source = party.source();
        return source == Span.NONE
                        || source.contains(finding.span())
                        || finding.span().contains(source)
                ? finding
                : finding.relatedTo(source, role + show(party.type()));
    }

    private String has(SurfaceType type) {
        return (Phrases.noun(type).isPresent() ? "is " : "has type ") + show(type);
    }

    String show(SurfaceType type) {
        return wording.show(type);
    }

    void report(Finding finding, String reason) {
        findings.add(wording.finish(finding).noting("in the " + discipline.name() + " discipline, " + reason));
    }
}
