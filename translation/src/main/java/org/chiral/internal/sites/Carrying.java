package org.chiral.internal.sites;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.chiral.Language;
import org.chiral.Site;
import org.chiral.internal.scope.Global;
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
final class Carrying implements Term.Visitor<@Nullable Known> {
    final Map<Term, Known> terms = new IdentityHashMap<>();
    final Map<Symbol, Known> variables = new HashMap<>();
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
            Known signature = written(definition.signature());
            under(definition.name(), signature, () -> ascribe(item.body(), signature));
        } else {
            ascribe(item.body(), written(definition.signature()));
        }
    }

    private @Nullable Known declared(Term term) {
        Known declared = term.accept(this);
        if (declared != null) {
            terms.putIfAbsent(term, declared);
        }
        return declared == null ? null : declared.carried();
    }

    /** Visits a term under an ascription, if there is one. */
    private @Nullable Known ascribe(Term term, @Nullable Known type) {
        if (type != null) {
            terms.put(term, type);
        }
        return declared(term);
    }

    /** One part of what is ascribed to an introduction. */
    private @Nullable Known ascribedPart(Term introduction, Former head, int index) {
        return part(terms.get(introduction), head, index);
    }

    private static @Nullable Known part(@Nullable Known whole, Former head, int index) {
        return whole == null ? null : whole.part(head, index);
    }

    private Known written(TypeExpr annotation) {
        return Known.written(annotation, types.resolve(annotation));
    }

    /** A binder's own annotation comes before the type that it receives. */
    private @Nullable Known under(Binder binder, @Nullable Known received, Supplier<@Nullable Known> scope) {
        return under(binder.symbol(), binder.annotation() == null ? received : written(binder.annotation()), scope);
    }

    private @Nullable Known under(Symbol variable, @Nullable Known type, Supplier<@Nullable Known> scope) {
        if (type != null) {
            variables.put(variable, type);
        }
        names.enter(variable);
        Known declared = scope.get();
        names.leave();
        return declared;
    }

    /** For a form that neither takes an ascription apart nor binds. */
    private @Nullable Known plain(Term term, @Nullable SurfaceType evident) {
        for (Term subterm : term.subterms()) {
            declared(subterm);
        }
        return evident == null ? null : Known.evident(term, evident);
    }

    /** Rule 1, for a form with one subterm for each part of its type. */
    private @Nullable Known distribute(Term introduction, Former head) {
        List<Term> parts = introduction.subterms();
        for (int i = 0; i < parts.size(); i++) {
            ascribe(parts.get(i), ascribedPart(introduction, head, i));
        }
        return null;
    }

    @Override
    public @Nullable Known variable(Term.Variable term) {
        Global global = names.value(term);
        if (global == null) {
            Known type = variables.get(term.symbol());
            return type == null ? null : type.carried();
        }
        // A name with an error has had its diagnostic, and must not leave a site missing as well.
        if (global.blocks()) {
            return Known.evident(term, SurfaceType.HOLE);
        }
        return global.type() == null || global.declaration() == null
                ? null
                : new Known(global.type(), Site.Status.CARRIED, global.declaration(), term.span(), null);
    }

    @Override
    public @Nullable Known ascription(Term.Ascription term) {
        Known type = written(term.type());
        ascribe(term.term(), type);
        return type;
    }

    @Override
    public @Nullable Known lambda(Term.Lambda term) {
        Known result = ascribedPart(term, Former.FUNCTION, 1);
        under(term.parameter(), ascribedPart(term, Former.FUNCTION, 0), () -> ascribe(term.body(), result));
        return null;
    }

    @Override
    public @Nullable Known typeLambda(Term.TypeLambda term) {
        Known ascribed = terms.get(term);
        SurfaceType variable = types.enter(term.variable(), ascribed == null ? null : ascribed.type());
        ascribe(term.body(), ascribed == null ? null : ascribed.instance(variable, types.substitutions()));
        types.leave();
        return null;
    }

    @Override
    public @Nullable Known pair(Term.Pair term) {
        return distribute(term, Former.PRODUCT);
    }

    @Override
    public @Nullable Known lazy(Term.Lazy term) {
        return distribute(term, Former.WITH);
    }

    @Override
    public @Nullable Known bang(Term.Bang term) {
        return distribute(term, Former.BANG);
    }

    @Override
    public @Nullable Known injection(Term.Injection term) {
        ascribe(term.payload(), ascribedPart(term, Former.SUM, term.side().index()));
        return null;
    }

    @Override
    public @Nullable Known application(Term.Application term) {
        Known function = declared(term.function());
        declared(term.argument());
        return part(function, Former.FUNCTION, 1);
    }

    @Override
    public @Nullable Known typeApplication(Term.TypeApplication term) {
        Known function = declared(term.function());
        SurfaceType argument = types.resolve(term.argument());
        return function == null ? null : function.instance(argument, types.substitutions());
    }

    @Override
    public @Nullable Known projection(Term.Projection term) {
        Former head = language == Language.LLAM ? Former.WITH : Former.PRODUCT;
        return part(declared(term.pair()), head, term.side().index());
    }

    @Override
    public @Nullable Known let(Term.Let term) {
        TypeExpr annotation = term.binder().annotation();
        Known bound = ascribe(term.bound(), annotation == null ? null : written(annotation));
        return under(term.binder(), bound, () -> declared(term.body()));
    }

    @Override
    public @Nullable Known letRec(Term.LetRec term) {
        Known signature = written(term.signature());
        return under(term.name(), signature, () -> {
            ascribe(term.function(), signature);
            return declared(term.body());
        });
    }

    @Override
    public @Nullable Known letUnit(Term.LetUnit term) {
        declared(term.bound());
        return declared(term.body());
    }

    @Override
    public @Nullable Known letPair(Term.LetPair term) {
        Known pair = declared(term.bound());
        return under(
                term.left(),
                part(pair, Former.PRODUCT, 0),
                () -> under(term.right(), part(pair, Former.PRODUCT, 1), () -> declared(term.body())));
    }

    @Override
    public @Nullable Known letBang(Term.LetBang term) {
        return under(term.binder(), part(declared(term.bound()), Former.BANG, 0), () -> declared(term.body()));
    }

    @Override
    public @Nullable Known caseOf(Term.Case term) {
        Known sum = declared(term.scrutinee());
        under(term.left(), part(sum, Former.SUM, 0), () -> declared(term.ifLeft()));
        under(term.right(), part(sum, Former.SUM, 1), () -> declared(term.ifRight()));
        return null;
    }

    @Override
    public @Nullable Known letcc(Term.Letcc term) {
        names.enterLabel(term.label());
        declared(term.body());
        names.leave();
        return null;
    }

    @Override
    public @Nullable Known throwTo(Term.Throw term) {
        names.label(term.label());
        return plain(term, null);
    }

    @Override
    public @Nullable Known ifThenElse(Term.If term) {
        return plain(term, null);
    }

    @Override
    public @Nullable Known absurd(Term.Absurd term) {
        return plain(term, null);
    }

    @Override
    public @Nullable Known unit(Term.Unit term) {
        return plain(term, SurfaceType.UNIT);
    }

    @Override
    public @Nullable Known truth(Term.Truth term) {
        return plain(term, SurfaceType.BOOL);
    }

    @Override
    public @Nullable Known literal(Term.Literal term) {
        return plain(term, SurfaceType.INT);
    }

    @Override
    public @Nullable Known arithmetic(Term.Arithmetic term) {
        return plain(term, term.operator().isTest() ? SurfaceType.BOOL : SurfaceType.INT);
    }

    @Override
    public @Nullable Known print(Term.Print term) {
        return plain(term, SurfaceType.INT);
    }
}
