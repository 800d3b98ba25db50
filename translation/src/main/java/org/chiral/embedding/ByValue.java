package org.chiral.embedding;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.chiral.core.Command;
import org.chiral.core.Expression;
import org.chiral.core.Judgement;
import org.chiral.core.Name;
import org.chiral.core.Pattern;
import org.chiral.embedding.internal.CompiledEquations;
import org.chiral.embedding.internal.EquationTranslator;
import org.chiral.surface.Binder;
import org.chiral.surface.Item;
import org.chiral.surface.Term;

/**
 * The call-by-value translation of terms: each becomes a positive expression. Each method applies the form's equation in
 * {@code cbv.emb}. A plug-in overrides a method to translate one form differently.
 */
public class ByValue implements Translator, Term.Visitor<Expression> {
    private final ItemContext context;
    private final EquationTranslator equations;

    public ByValue(ItemContext context) {
        this.context = context;
        this.equations = CompiledEquations.BY_VALUE.translator(context, this);
    }

    @Override
    public Judgement judgement(Item.WithBody item) {
        return equations.judgement(item);
    }

    @Override
    public Judgement define(Name name, Judgement definition, Judgement body) {
        return equations.define(name, definition, body);
    }

    /** The name that receives a binder's value, and a command that ascribes or boxes it before the scope. */
    protected final Core.Bound bind(Binder binder, Supplier<Command> scope) {
        return equations.bind(binder, scope);
    }

    /** <code>comatch { ↑(a :: A) ⇐ ⟨t | a⟩ }</code>. The shift needs A, so t is a site. */
    protected final Pattern returning(Term term, Need need) {
        Annotation type = context.site(term, need);
        return Core.of(term).carrying(type).returning(term.accept(this), context.type(type));
    }

    /** <code>μ⁺a. ⟨t | match { ↓(f :: N) ⇒ ⟨S[↑a] | f⟩ }⟩</code>: runs the thunk t, of type ↓N, on the stack S. */
    protected final Expression force(Term term, Term thunk, Annotation type, UnaryOperator<Expression> stack) {
        Core in = Core.within(term);
        Name a = in.fresh("a");
        Name f = in.fresh("f");
        Expression head = thunk.accept(this);
        Command call = in.cut(stack.apply(Core.of(term).up(in.pattern(a))), f);
        return in.muPlus(
                a,
                in.cut(head, in.carrying(type).matchDown(f, context.type(type).part(0), call)));
    }

    private Expression expand(Term term) {
        return (Expression) equations.expand(term);
    }

    @Override
    public Expression variable(Term.Variable term) {
        return expand(term);
    }

    @Override
    public Expression lambda(Term.Lambda term) {
        return expand(term);
    }

    @Override
    public Expression application(Term.Application term) {
        return expand(term);
    }

    @Override
    public Expression ascription(Term.Ascription term) {
        return expand(term);
    }

    @Override
    public Expression unit(Term.Unit term) {
        return expand(term);
    }

    @Override
    public Expression letUnit(Term.LetUnit term) {
        return expand(term);
    }

    @Override
    public Expression pair(Term.Pair term) {
        return expand(term);
    }

    @Override
    public Expression projection(Term.Projection term) {
        return expand(term);
    }

    @Override
    public Expression letPair(Term.LetPair term) {
        return expand(term);
    }

    @Override
    public Expression injection(Term.Injection term) {
        return expand(term);
    }

    @Override
    public Expression caseOf(Term.Case term) {
        return expand(term);
    }

    @Override
    public Expression absurd(Term.Absurd term) {
        return expand(term);
    }

    @Override
    public Expression let(Term.Let term) {
        return expand(term);
    }

    @Override
    public Expression letRec(Term.LetRec term) {
        return expand(term);
    }

    @Override
    public Expression truth(Term.Truth term) {
        return expand(term);
    }

    @Override
    public Expression ifThenElse(Term.If term) {
        return expand(term);
    }

    @Override
    public Expression literal(Term.Literal term) {
        return expand(term);
    }

    @Override
    public Expression arithmetic(Term.Arithmetic term) {
        return expand(term);
    }

    @Override
    public Expression print(Term.Print term) {
        return expand(term);
    }

    @Override
    public Expression letcc(Term.Letcc term) {
        return expand(term);
    }

    @Override
    public Expression throwTo(Term.Throw term) {
        return expand(term);
    }

    @Override
    public Expression typeLambda(Term.TypeLambda term) {
        return expand(term);
    }

    @Override
    public Expression typeApplication(Term.TypeApplication term) {
        return expand(term);
    }

    @Override
    public Expression lazy(Term.Lazy term) {
        return expand(term);
    }

    @Override
    public Expression bang(Term.Bang term) {
        return expand(term);
    }

    @Override
    public Expression letBang(Term.LetBang term) {
        return expand(term);
    }

    @Override
    public Expression match(Term.Match term) {
        return expand(term);
    }

    @Override
    public Expression construction(Term.Construction term) {
        return expand(term);
    }

    @Override
    public Expression fields(Term.Fields term) {
        return expand(term);
    }

    @Override
    public Expression observation(Term.Observation term) {
        return expand(term);
    }

    @Override
    public Expression flat(Term.Flat term) {
        return expand(term);
    }
}
