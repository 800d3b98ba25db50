package org.chiral.internal.embed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chiral.Code;
import org.chiral.Language;
import org.chiral.Target;
import org.chiral.core.Atom;
import org.chiral.core.Judgement;
import org.chiral.core.Name;
import org.chiral.core.Scoping;
import org.chiral.core.Type;
import org.chiral.embedding.Annotation;
import org.chiral.embedding.Embedding;
import org.chiral.embedding.FreeVariable;
import org.chiral.embedding.ItemContext;
import org.chiral.embedding.Need;
import org.chiral.embedding.Place;
import org.chiral.embedding.Translator;
import org.chiral.embedding.internal.Section;
import org.chiral.internal.Finding;
import org.chiral.internal.scope.Global;
import org.chiral.internal.sites.Elaboration;
import org.chiral.internal.sites.KnownType;
import org.chiral.internal.sites.MarkedSite;
import org.chiral.surface.Binder;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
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
    private final Translator translator;
    private final Judgement judgement;
    private @Nullable AliasRefolding refolding;

    /** The types may be shared between items, whose opaque types are then the same atoms. */
    public Translation(Elaboration elaboration, Embedding embedding, Target target, CoreTypes types) {
        this.elaboration = elaboration;
        this.embedding = embedding;
        this.target = elaboration.language() == Language.LLAM ? Target.LNL : target;
        this.types = types;
        this.translator = embedding.translator(new Context());
        this.judgement = translator.judgement(elaboration.item());
        sites.sort(Comparator.comparingInt(site -> site.span().start()));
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

    private final class Context implements ItemContext {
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
            return mark(new MarkedSite.OfTerm(term), need, elaboration.typeOf(term));
        }

        @Override
        public Annotation site(Binder binder, Need need) {
            return mark(new MarkedSite.OfBinder(binder), need, elaboration.typeOf(binder.symbol()));
        }

        @Override
        public Annotation site(FreeVariable open, Need need) {
            return mark(new MarkedSite.OfOpenVariable(open.firstUse()), need, elaboration.inferredAt(open.firstUse()));
        }

        private Annotation mark(MarkedSite.Subject subject, Need need, @Nullable KnownType known) {
            sites.add(new MarkedSite(subject, need, known));
            return known == null ? Annotation.HOLE : known.annotation();
        }

        @Override
        public Optional<Annotation> declared(Term term) {
            return Optional.ofNullable(elaboration.typeOf(term)).map(KnownType::annotation);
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
            return names.computeIfAbsent(symbol, bound -> Name.written(bound.name(), Place.of(bound.span())));
        }

        @Override
        public Name name(Term.Variable occurrence) {
            Global global = elaboration.global(occurrence);
            if (global != null) {
                return global.name();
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
            return free;
        }

        private Optional<Annotation> typeOf(Global global) {
            return global.kind() == Global.Kind.OPEN ? Optional.empty() : Optional.of(global.annotation());
        }

        @Override
        public void unsupported(Term term, String form, String reason) {
            unsupported.add(Finding.error(Code.UNSUPPORTED, term.span(), form + " has no translation here")
                    .noting(embedding.title() + ", " + reason));
        }
    }
}
