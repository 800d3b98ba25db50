package org.chiral.internal.sites;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.chiral.Language;
import org.chiral.Site;
import org.chiral.internal.scope.Global;
import org.chiral.internal.types.Opening;
import org.chiral.surface.Binder;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.jspecify.annotations.Nullable;

/**
 * The two syntactic rules that carry annotations to sites, so that nobody writes a type twice.
 *
 * <ol>
 *   <li>Downwards, an ascription distributes over introductions.
 *   <li>Upwards, a declared type follows eliminations and bindings. Each case returns its term's declared type.
 * </ol>
 */
final class Carrying implements Term.Visitor<Optional<Known>> {
    final Map<Term, Known> terms = new IdentityHashMap<>();
    final Map<Symbol, Known> variables = new HashMap<>();
    final List<SurfaceType> instances = new ArrayList<>(0);

    private final Language language;
    private final TypeResolver types;
    private final Names names;

    Carrying(Language language, TypeResolver types, Names names) {
        this.language = language;
        this.types = types;
        this.names = names;
    }

    void item(Item.WithBody item) {
        if (!(item instanceof Item.Definition definition) || definition.signature() == null) {
            declared(item.body());
        } else if (definition.recursive()) {
            Optional<Known> signature = written(definition.signature());
            under(definition.name(), signature, () -> ascribe(item.body(), signature));
        } else {
            ascribe(item.body(), written(definition.signature()));
        }
    }

    private Optional<Known> declared(Term term) {
        Optional<Known> declared = term.accept(this);
        declared.ifPresent(type -> terms.putIfAbsent(term, type));
        return declared.map(Known::carried);
    }

    /** Visits a term under an ascription, if there is one. */
    private Optional<Known> ascribe(Term term, Optional<Known> type) {
        type.ifPresent(ascribed -> terms.put(term, ascribed));
        return declared(term);
    }

    /** One part of what is ascribed to an introduction. */
    private Optional<Known> ascribedPart(Term introduction, Former head, int index) {
        return part(Optional.ofNullable(terms.get(introduction)), head, index);
    }

    private static Optional<Known> part(Optional<Known> whole, Former head, int index) {
        return whole.map(type -> type.part(head, index));
    }

    private Optional<Known> written(@Nullable TypeExpr annotation) {
        return annotation == null
                ? Optional.empty()
                : Optional.of(Known.written(annotation, types.resolve(annotation)));
    }

    /** A binder's own annotation comes before the type that it receives. */
    private Optional<Known> under(Binder binder, Optional<Known> received, Supplier<Optional<Known>> scope) {
        return under(binder.symbol(), binder.annotation() == null ? received : written(binder.annotation()), scope);
    }

    private Optional<Known> under(Symbol variable, Optional<Known> type, Supplier<Optional<Known>> scope) {
        type.ifPresent(known -> variables.put(variable, known));
        names.enter(variable);
        Optional<Known> declared = scope.get();
        names.leave();
        return declared;
    }

    /** For a form that neither takes an ascription apart nor binds. */
    private Optional<Known> plain(Term term, @Nullable SurfaceType evident) {
        for (Term subterm : term.subterms()) {
            declared(subterm);
        }
        return evident == null ? Optional.empty() : Optional.of(Known.evident(term, evident));
    }

    /** Rule 1, for a form with one subterm for each part of its type. */
    private Optional<Known> distribute(Term introduction, Former head) {
        List<Term> parts = introduction.subterms();
        for (int i = 0; i < parts.size(); i++) {
            ascribe(parts.get(i), ascribedPart(introduction, head, i));
        }
        return Optional.empty();
    }

    @Override
    public Optional<Known> variable(Term.Variable term) {
        Global global = names.value(term);
        if (global == null) {
            return Optional.ofNullable(variables.get(term.symbol())).map(Known::carried);
        }
        // A name with an error has had its diagnostic, and must not leave a site missing as well.
        if (global.blocks()) {
            return Optional.of(Known.evident(term, SurfaceType.HOLE));
        }
        return global.type() == null || global.declaration() == null
                ? Optional.empty()
                : Optional.of(new Known(
                        global.type(),
                        Site.Status.CARRIED,
                        global.declaration(),
                        term.span(),
                        global.annotation().syntax().orElse(null)));
    }

    @Override
    public Optional<Known> ascription(Term.Ascription term) {
        Optional<Known> type = written(term.type());
        ascribe(term.term(), type);
        return type;
    }

    @Override
    public Optional<Known> lambda(Term.Lambda term) {
        Optional<Known> result = ascribedPart(term, Former.FUNCTION, 1);
        under(term.parameter(), ascribedPart(term, Former.FUNCTION, 0), () -> ascribe(term.body(), result));
        return Optional.empty();
    }

    @Override
    public Optional<Known> typeLambda(Term.TypeLambda term) {
        Optional<Known> ascribed = Optional.ofNullable(terms.get(term));
        // Inferred types already speak of this variable, so an inferred forall must not change which atom it is.
        SurfaceType variable = types.enter(
                term.variable(),
                ascribed.filter(type -> type.status() != Site.Status.INFERRED)
                        .map(Known::type)
                        .orElse(null));
        ascribe(
                term.body(),
                ascribed.map(
                        type -> type.instance(forall -> Opening.body(term, variable, forall, types.substitutions()))));
        types.leave();
        return Optional.empty();
    }

    @Override
    public Optional<Known> pair(Term.Pair term) {
        return distribute(term, Former.PRODUCT);
    }

    @Override
    public Optional<Known> lazy(Term.Lazy term) {
        return distribute(term, Former.WITH);
    }

    @Override
    public Optional<Known> bang(Term.Bang term) {
        return distribute(term, Former.BANG);
    }

    @Override
    public Optional<Known> injection(Term.Injection term) {
        ascribe(term.payload(), ascribedPart(term, Former.SUM, term.side().index()));
        return Optional.empty();
    }

    @Override
    public Optional<Known> application(Term.Application term) {
        Optional<Known> function = declared(term.function());
        declared(term.argument());
        return part(function, Former.FUNCTION, 1);
    }

    @Override
    public Optional<Known> typeApplication(Term.TypeApplication term) {
        Optional<Known> function = declared(term.function());
        SurfaceType argument = types.resolve(term.argument());
        Optional<Known> instance = function.map(
                type -> type.instance(forall -> types.substitutions().instantiate(forall, argument)));
        instance.ifPresent(known -> instances.add(known.type()));
        return instance;
    }

    @Override
    public Optional<Known> projection(Term.Projection term) {
        Former head = language == Language.LLAM ? Former.WITH : Former.PRODUCT;
        return part(declared(term.pair()), head, term.side().index());
    }

    @Override
    public Optional<Known> let(Term.Let term) {

        Optional<Known> bound = ascribe(term.bound(), written(term.binder().annotation()));
        return under(term.binder(), bound, () -> declared(term.body()));
    }

    @Override
    public Optional<Known> letRec(Term.LetRec term) {
        Optional<Known> signature = written(term.signature());
        return under(term.name(), signature, () -> {
            ascribe(term.function(), signature);
            return declared(term.body());
        });
    }

    @Override
    public Optional<Known> letUnit(Term.LetUnit term) {
        declared(term.bound());
        return declared(term.body());
    }

    @Override
    public Optional<Known> letPair(Term.LetPair term) {
        Optional<Known> pair = declared(term.bound());
        return under(
                term.left(),
                part(pair, Former.PRODUCT, 0),
                () -> under(term.right(), part(pair, Former.PRODUCT, 1), () -> declared(term.body())));
    }

    @Override
    public Optional<Known> letBang(Term.LetBang term) {
        return under(term.binder(), part(declared(term.bound()), Former.BANG, 0), () -> declared(term.body()));
    }

    @Override
    public Optional<Known> caseOf(Term.Case term) {
        Optional<Known> sum = declared(term.scrutinee());
        under(term.left(), part(sum, Former.SUM, 0), () -> declared(term.ifLeft()));
        under(term.right(), part(sum, Former.SUM, 1), () -> declared(term.ifRight()));
        return Optional.empty();
    }

    @Override
    public Optional<Known> letcc(Term.Letcc term) {
        names.enterLabel(term.label());
        declared(term.body());
        names.leave();
        return Optional.empty();
    }

    @Override
    public Optional<Known> throwTo(Term.Throw term) {
        names.label(term.label());
        return plain(term, null);
    }

    @Override
    public Optional<Known> ifThenElse(Term.If term) {
        return plain(term, null);
    }

    @Override
    public Optional<Known> absurd(Term.Absurd term) {
        return plain(term, null);
    }

    @Override
    public Optional<Known> unit(Term.Unit term) {
        return plain(term, SurfaceType.UNIT);
    }

    @Override
    public Optional<Known> truth(Term.Truth term) {
        return plain(term, SurfaceType.BOOL);
    }

    @Override
    public Optional<Known> literal(Term.Literal term) {
        return plain(term, SurfaceType.INT);
    }

    @Override
    public Optional<Known> arithmetic(Term.Arithmetic term) {
        return plain(term, term.operator().isTest() ? SurfaceType.BOOL : SurfaceType.INT);
    }

    @Override
    public Optional<Known> print(Term.Print term) {
        return plain(term, SurfaceType.INT);
    }
}
