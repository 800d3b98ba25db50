package org.chiral.internal.embed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chiral.Code;
import org.chiral.Language;
import org.chiral.Target;
import org.chiral.core.Atom;
import org.chiral.core.Judgement;
import org.chiral.core.Name;
import org.chiral.core.Pattern;
import org.chiral.core.Scoping;
import org.chiral.core.Type;
import org.chiral.core.TypeDefinition;
import org.chiral.embedding.Annotation;
import org.chiral.embedding.Embedding;
import org.chiral.embedding.FreeVariable;
import org.chiral.embedding.Need;
import org.chiral.embedding.Place;
import org.chiral.embedding.Translator;
import org.chiral.embedding.internal.FlatContext;
import org.chiral.embedding.internal.Section;
import org.chiral.internal.Finding;
import org.chiral.internal.equations.EvaluationOrder;
import org.chiral.internal.scope.Global;
import org.chiral.internal.sites.Elaboration;
import org.chiral.internal.sites.Flattening;
import org.chiral.internal.sites.KnownType;
import org.chiral.internal.sites.MarkedSite;
import org.chiral.surface.Binder;
import org.chiral.surface.DataType;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Parts;
import org.chiral.surface.internal.UnknownForm;
import org.jspecify.annotations.Nullable;

/** One item under one embedding: its core judgement, and the sites that the embedding marked on the way. */
public final class Translation {
    private final Elaboration elaboration;
    private final Embedding embedding;
    private final Target target;
    private final CoreTypes types;
    private final Map<Symbol, Name> names = new HashMap<>();
    private final List<MarkedSite> sites = new ArrayList<>();
    private final List<Finding> unsupported = new ArrayList<>();
    private final Flattening flattening;

    /** Flattening copies rows, and asks for one type several times; each is one site. */
    private final Set<Term> markedTerms = Collections.newSetFromMap(new IdentityHashMap<>(0));

    private final Set<Symbol> markedBinders = new HashSet<>(0);
    private final Translator translator;
    private final Judgement judgement;
    private @Nullable AliasRefolding refolding;

    /** The types may be shared between items, whose opaque types are then the same atoms. */
    public Translation(Elaboration elaboration, Embedding embedding, Target target, CoreTypes types) {
        this.elaboration = elaboration;
        this.embedding = embedding;
        this.target = elaboration.language() == Language.LLAM ? Target.LNL : target;
        this.types = types;
        this.flattening = new Flattening(
                elaboration, types.style(), EvaluationOrder.of(embedding) == EvaluationOrder.RIGHT_TO_LEFT);
        this.translator = embedding.translator(new Context());
        this.judgement = translated();
        sites.sort(Comparator.comparingInt(site -> site.span().start()));
    }

    /** A plug-in with a visitor of its own need not know the forms of declared types. */
    private Judgement translated() {
        Term body = elaboration.item().body();
        try {
            return translator.judgement(elaboration.item());
        } catch (UnknownForm e) {
            new Context()
                    .unsupported(
                            e.term(), Parts.of(e.term()).form().title(), "the plug-in does not translate this form");
            return new Judgement.Synth(
                    List.of(),
                    new Pattern.Empty(Place.within(body), embedding.strategy().polarity()));
        }
    }

    public Flattening flattening() {
        return flattening;
    }

    public Elaboration elaboration() {
        return elaboration;
    }

    public Embedding embedding() {
        return embedding;
    }

    public CoreTypes types() {
        return types;
    }

    /** The surface type behind a core type of this item, with the user's aliases. */
    public SurfaceType readBack(Type type) {
        if (elaboration.instances().isEmpty()) {
            return types.readBack(type);
        }
        refolding = refolding == null ? new AliasRefolding(types, elaboration.instances()) : refolding;
        return refolding.apply(types.readBack(type));
    }

    public Translator translator() {
        return translator;
    }

    public Judgement judgement() {
        return judgement;
    }

    public Section section() {
        return Section.of(elaboration.language(), target);
    }

    public Scoping scoping() {
        return section().scoping();
    }

    /** In the order of the text. */
    public List<MarkedSite> sites() {
        return sites;
    }

    public List<Finding> unsupported() {
        return unsupported;
    }

    private final class Context implements FlatContext {
        @Override
        public Term flat(Term term) {
            return flattening.flat(term);
        }

        @Override
        public Place place(Term term) {
            return flattening.place(term);
        }

        @Override
        public TypeDefinition definition(DataType type) {
            return types.definition(type);
        }

        @Override
        public Annotation payload(DataType.Member member, Annotation whole) {
            return types.style().payload(member, whole, elaboration.types().substitutions());
        }

        @Override
        public Language language() {
            return elaboration.language();
        }

        @Override
        public Target target() {
            return target;
        }

        @Override
        public Annotation site(Term term, Need need) {
            Flattening.Implied implied = flattening.implied(term);
            return implied != null
                    ? site(implied, need)
                    : mark(new MarkedSite.OfTerm(term), need, elaboration.typeOf(term));
        }

        @Override
        public Annotation site(Binder binder, Need need) {
            Flattening.Implied implied = flattening.implied(binder.symbol());
            return implied != null
                    ? site(implied, need)
                    : mark(new MarkedSite.OfBinder(binder), need, elaboration.typeOf(binder.symbol()));
        }

        /** What flattening made has no text, so its site is the term from which a type would reach it. */
        private Annotation site(Flattening.Implied implied, Need need) {
            KnownType known = implied.type();
            Term source = implied.source();
            if (known != null && !(implied.whole() && elaboration.typeOf(source) != null)) {
                return known.annotation();
            }
            String what = source instanceof Term.Construction
                    ? Form.TAGGED.noun()
                    : source instanceof Term.Match ? "this `case`" : "what this pattern takes apart";
            return mark(new MarkedSite.OfTerm(source), new Need(what, need.reason()), known);
        }

        @Override
        public Annotation site(FreeVariable open, Need need) {
            return mark(new MarkedSite.OfOpenVariable(open.firstUse()), need, elaboration.inferredAt(open.firstUse()));
        }

        private Annotation mark(MarkedSite.Subject subject, Need need, @Nullable KnownType known) {
            boolean first = flattening.isEmpty()
                    || (subject instanceof MarkedSite.OfTerm site
                            ? markedTerms.add(site.term())
                            : !(subject instanceof MarkedSite.OfBinder bound)
                                    || markedBinders.add(bound.binder().symbol()));
            if (first) {
                sites.add(new MarkedSite(subject, need, known));
            }
            return known == null ? Annotation.HOLE : known.annotation();
        }

        @Override
        public Optional<Annotation> declared(Term term) {
            Flattening.Implied implied = flattening.implied(term);
            return Optional.ofNullable(implied == null ? elaboration.typeOf(term) : implied.type())
                    .map(KnownType::annotation);
        }

        @Override
        public Annotation annotation(TypeExpr written) {
            return new Annotation(elaboration.types().resolve(written), written.span(), Optional.of(written));
        }

        @Override
        public Type type(Annotation annotation) {
            return types.translate(annotation.type());
        }

        @Override
        public Atom typeVariable(Symbol variable) {
            return types.atom(elaboration.types().variable(variable).symbol());
        }

        @Override
        public Name name(Symbol symbol) {
            return names.computeIfAbsent(
                    symbol,
                    bound -> flattening.isGenerated(bound)
                            ? Name.generated(bound.name(), Place.of(bound.span()))
                            : Name.written(bound.name(), Place.of(bound.span())));
        }

        @Override
        public Name name(Term.Variable occurrence) {
            Global global = elaboration.global(occurrence);
            if (global != null) {
                return global.name();
            }
            FreeVariable uncovered = flattening.uncovered();
            if (uncovered != null && uncovered.firstUse() == occurrence) {
                return uncovered.name();
            }
            Symbol symbol = occurrence.symbol();
            return symbol == null ? Name.written(occurrence.name(), Place.of(occurrence)) : name(symbol);
        }

        @Override
        public List<FreeVariable> freeVariables() {
            List<FreeVariable> free = new ArrayList<>();
            elaboration
                    .globals()
                    .forEach((global, use) -> free.add(new FreeVariable(global.name(), use, typeOf(global))));
            Optional.ofNullable(flattening.uncovered()).ifPresent(free::add);
            return free;
        }

        private Optional<Annotation> typeOf(Global global) {
            return global.kind() == Global.Kind.OPEN ? Optional.empty() : Optional.of(global.annotation());
        }

        @Override
        public void unsupported(Term term, String form, String reason) {
            Finding finding = Finding.error(Code.UNSUPPORTED, term.span(), form + " has no translation here")
                    .noting(embedding.title() + ", " + reason);
            if (flattening.isEmpty() || !unsupported.contains(finding)) {
                unsupported.add(finding);
            }
        }
    }
}
