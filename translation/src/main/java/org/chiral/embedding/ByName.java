package org.chiral.embedding;

import java.util.function.Supplier;
import org.chiral.Language;
import org.chiral.core.Command;
import org.chiral.core.Expression;
import org.chiral.core.Judgement;
import org.chiral.core.Name;
import org.chiral.core.Pattern;
import org.chiral.core.Type;
import org.chiral.embedding.internal.CompiledEquations;
import org.chiral.embedding.internal.EquationTranslator;
import org.chiral.surface.Binder;
import org.chiral.surface.Item;
import org.chiral.surface.Term;

/**
 * The call-by-name translation of terms: each becomes a negative pattern. Each method applies the form's equation in
 * {@code cbn.emb}. A plug-in overrides a method to translate one form differently.
 */
public class ByName implements Translator, Term.Visitor<Pattern> {
    private final ItemContext context;
    private final EquationTranslator equations;

    public ByName(ItemContext context) {
        this.context = context;
        this.equations = CompiledEquations.BY_NAME.translator(context, this);
    }

    @Override
    public Judgement judgement(Item.WithBody item) {
        return equations.judgement(item);
    }

    @Override
    public Judgement define(Name name, Judgement definition, Judgement body) {
        return equations.define(name, definition, body);
    }

    /** The name that receives a binder's thunk, and a command that makes it a variable of the scope. */
    protected final Core.Bound bind(Binder binder, Annotation type, Supplier<Command> scope) {
        Core at = Core.of(binder).carrying(type);
        Name x = context.name(binder.symbol());
        Name v = at.fresh("v");
        equations.holdAsParameter(binder, type);
        if (context.language() != Language.LLAM) {
            return new Core.Bound(v, at.cut(v, at.matchDown(x, context.type(type), scope.get())));
        }
        // A linear variable names the thunk itself, to which an annotation is ascribed.
        return binder.annotation() == null
                ? new Core.Bound(x, scope.get())
                : new Core.Bound(
                        v,
                        at.cut(
                                at.up(at.muTildePlus(x, scope.get())),
                                at.returning(at.expression(v), Type.shift(context.type(type)))));
    }

    /** {@code ↓t}. */
    protected final Expression thunk(Term term) {
        return Core.of(term).down(term.accept(this));
    }

    /** {@code ⟨b | t⟩}. */
    protected final Command run(Name b, Term term) {
        return Core.of(term).cut(b, term.accept(this));
    }

    private Pattern expand(Term term) {
        return (Pattern) equations.expand(term);
    }

    @Override
    public Pattern variable(Term.Variable term) {
        return expand(term);
    }

    @Override
    public Pattern lambda(Term.Lambda term) {
        return expand(term);
    }

    @Override
    public Pattern application(Term.Application term) {
        return expand(term);
    }

    @Override
    public Pattern ascription(Term.Ascription term) {
        return expand(term);
    }

    @Override
    public Pattern unit(Term.Unit term) {
        return expand(term);
    }

    @Override
    public Pattern letUnit(Term.LetUnit term) {
        return expand(term);
    }

    @Override
    public Pattern pair(Term.Pair term) {
        return expand(term);
    }

    @Override
    public Pattern projection(Term.Projection term) {
        return expand(term);
    }

    @Override
    public Pattern letPair(Term.LetPair term) {
        return expand(term);
    }

    @Override
    public Pattern injection(Term.Injection term) {
        return expand(term);
    }

    @Override
    public Pattern caseOf(Term.Case term) {
        return expand(term);
    }

    @Override
    public Pattern absurd(Term.Absurd term) {
        return expand(term);
    }

    @Override
    public Pattern let(Term.Let term) {
        return expand(term);
    }

    @Override
    public Pattern letRec(Term.LetRec term) {
        return expand(term);
    }

    @Override
    public Pattern truth(Term.Truth term) {
        return expand(term);
    }

    @Override
    public Pattern ifThenElse(Term.If term) {
        return expand(term);
    }

    @Override
    public Pattern literal(Term.Literal term) {
        return expand(term);
    }

    @Override
    public Pattern arithmetic(Term.Arithmetic term) {
        return expand(term);
    }

    @Override
    public Pattern print(Term.Print term) {
        return expand(term);
    }

    @Override
    public Pattern letcc(Term.Letcc term) {
        return expand(term);
    }

    @Override
    public Pattern throwTo(Term.Throw term) {
        return expand(term);
    }

    @Override
    public Pattern typeLambda(Term.TypeLambda term) {
        return expand(term);
    }

    @Override
    public Pattern typeApplication(Term.TypeApplication term) {
        return expand(term);
    }

    @Override
    public Pattern lazy(Term.Lazy term) {
        return expand(term);
    }

    @Override
    public Pattern bang(Term.Bang term) {
        return expand(term);
    }

    @Override
    public Pattern letBang(Term.LetBang term) {
        return expand(term);
    }

    @Override
    public Pattern match(Term.Match term) {
        return expand(term);
    }

    @Override
    public Pattern construction(Term.Construction term) {
        return expand(term);
    }

    @Override
    public Pattern fields(Term.Fields term) {
        return expand(term);
    }

    @Override
    public Pattern observation(Term.Observation term) {
        return expand(term);
    }

    @Override
    public Pattern flat(Term.Flat term) {
        return expand(term);
    }
}
