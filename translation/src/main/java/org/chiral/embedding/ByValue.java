package org.chiral.embedding;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.chiral.Language;
import org.chiral.core.Command;
import org.chiral.core.Declaration;
import org.chiral.core.Expression;
import org.chiral.core.Judgement;
import org.chiral.core.Name;
import org.chiral.core.Operator;
import org.chiral.core.Pattern;
import org.chiral.core.Side;
import org.chiral.core.Type;
import org.chiral.surface.Binder;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;

/**
 * The call-by-value translation of terms: each becomes a positive expression. In the equations t, u and v on the right
 * stand for their translations. Override a method to translate one form differently.
 */
public class ByValue implements Translator, Term.Visitor<Expression> {
    private final ItemContext context;
    private final ByValueVariables variables;

    public ByValue(ItemContext context) {
        this.context = context;
        this.variables = new ByValueVariables(context);
    }

    /** A definition is checked against its type, and an {@code eval} against Top unless its type is declared. */
    @Override
    public Judgement judgement(Item.WithBody item) {
        Term body = item.body();
        List<Declaration> free = variables.declare(body);
        Annotation type = item instanceof Item.Definition
                ? context.site(body, Need.DEFINITION)
                : context.declared(body).orElse(Annotation.fixed(SurfaceType.UNCONSTRAINED));
        Expression value = item instanceof Item.Definition definition && definition.recursive()
                ? recursive(definition.name(), type, body)
                : body.accept(this);
        return new Judgement.Check(free, context.type(type), Place.within(body).carrying(type), value);
    }

    /** {@code μ⁺a. ⟨t | μ̃⁺x. ⟨u | a⟩⟩}, as for an annotated {@code let}. */
    @Override
    public Judgement define(Name name, Judgement definition, Judgement body) {
        Judgement.Check bound = (Judgement.Check) definition;
        Judgement.Check rest = (Judgement.Check) body;
        Core in = new Core(Place.of(Span.NONE));
        Name a = in.fresh("a");
        Core.Bound x = variables.bindFreely(in, name, bound.type(), () -> in.cut(rest.subject(), a));
        Expression let = in.muPlus(a, in.cut(bound.subject(), in.muTildePlus(x.name(), x.body())));
        return new Judgement.Check(rest.context(), rest.type(), rest.typeOrigin(), let);
    }

    /** {@code ⟦x⟧ = x}, unless x is boxed or recursive. */
    @Override
    public Expression variable(Term.Variable term) {
        return variables.use(term);
    }

    /** <code>⟦\x. t⟧ = ↓comatch { ⟨k | comatch { ⟨r | return t⟩ ⇒ ¬x }⟩ ⇒ [k, r] }</code>. */
    @Override
    public Expression lambda(Term.Lambda term) {
        Core in = Core.within(term);
        Name k = in.fresh("k");
        Name r = in.fresh("r");
        Core.Bound x = bind(term.parameter(), () -> in.cut(r, returning(term.body(), Need.BODY)));
        return Core.of(term).down(in.comatchStack(k, r, in.cut(k, in.comatchNot(x.name(), x.body()))));
    }

    /** <code>⟦t u⟧ = μ⁺a. ⟨t | match { ↓(f :: ¬A ⅋ ↑B) ⇒ ⟨[¬u, ↑a] | f⟩ }⟩</code>. */
    @Override
    public Expression application(Term.Application term) {
        Core in = Core.within(term);
        Annotation type = context.site(term.function(), Need.HEAD).shaped(Former.FUNCTION);
        return force(
                term,
                term.function(),
                type,
                result -> in.stack(in.not(term.argument().accept(this)), result));
    }

    /** <code>⟦/\a. t⟧ = ↓comatch { ⟨r | return t⟩ ⇒ inst [a] r }</code>. */
    @Override
    public Expression typeLambda(Term.TypeLambda term) {
        Core in = Core.within(term);
        Name r = in.fresh("r");
        Command body = in.cut(r, returning(term.body(), Need.TYPE_BODY));
        return Core.of(term).down(in.comatchInst(context.typeVariable(term.variable()), r, body));
    }

    /** <code>⟦t [A]⟧ = μ⁺a. ⟨t | match { ↓(f :: ∀b. ↑B) ⇒ ⟨inst [A] ↑a | f⟩ }⟩</code>. */
    @Override
    public Expression typeApplication(Term.TypeApplication term) {
        Annotation type = context.site(term.function(), Need.TYPE_HEAD).shaped(Former.FORALL);
        Type argument = context.type(context.annotation(term.argument()));
        return force(term, term.function(), type, result -> Core.within(term).inst(argument, result));
    }

    /** <code>⟦(t : A)⟧ = μ⁺a. ⟨↑a | comatch { ⟨t | b⟩ ⇒ ↑(b :: A) }⟩</code>. */
    @Override
    public Expression ascription(Term.Ascription term) {
        Core in = Core.within(term);
        Name a = in.fresh("a");
        Pattern ascribed = returning(term.term(), context.annotation(term.type()));
        return in.muPlus(a, in.cut(Core.of(term).up(in.pattern(a)), ascribed));
    }

    /** {@code ⟦let x = t in u⟧ = μ⁺a. ⟨t | μ̃⁺x. ⟨u | a⟩⟩}. */
    @Override
    public Expression let(Term.Let term) {
        return eliminate(term, term.bound(), (in, a) -> {
            Core.Bound x = bind(term.binder(), () -> send(term.body(), a));
            return in.muTildePlus(x.name(), x.body());
        });
    }

    /** {@code ⟦let rec f : A = t in u⟧ = μ⁺a. ⟨↓fix (f :: N). p | μ̃⁺f. ⟨u | a⟩⟩}, where t is ↓p and A is ↓N. */
    @Override
    public Expression letRec(Term.LetRec term) {
        Annotation type = context.annotation(term.signature());
        Core in = Core.within(term).carrying(type);
        Name a = in.fresh("a");
        Expression function = recursive(term.name(), type, term.function());
        Core.Bound f =
                variables.bindFreely(in, context.name(term.name()), context.type(type), () -> send(term.body(), a));
        return in.muPlus(a, in.cut(function, in.muTildePlus(f.name(), f.body())));
    }

    /** {@code ⟦()⟧ = ⟨⟩}. */
    @Override
    public Expression unit(Term.Unit term) {
        return Core.of(term).unit();
    }

    /** <code>⟦let () = t in u⟧ = μ⁺a. ⟨t | match { ⟨⟩ ⇒ ⟨u | a⟩ }⟩</code>. */
    @Override
    public Expression letUnit(Term.LetUnit term) {
        return eliminate(term, term.bound(), (in, a) -> in.matchUnit(send(term.body(), a)));
    }

    /** {@code ⟦(t, u)⟧ = ⟨t, u⟩}. */
    @Override
    public Expression pair(Term.Pair term) {
        return Core.of(term).pair(term.left().accept(this), term.right().accept(this));
    }

    /**
     * <code>⟦fst t⟧ = μ⁺a. ⟨t | match { ⟨x, y⟩ ⇒ ⟨x | a⟩ }⟩</code>, where System LNL boxes y to drop it. Of a lazy pair,
     * <code>⟦fst t⟧ = μ⁺a. ⟨t | match { ↓(f :: ↑A × ↑B) ⇒ ⟨πL ↑a | f⟩ }⟩</code>.
     */
    @Override
    public Expression projection(Term.Projection term) {
        Side side = term.side();
        if (context.language() == Language.LLAM) {
            Annotation type = context.site(term.pair(), Need.LAZY_PAIR).shaped(Former.WITH);
            return force(term, term.pair(), type, result -> Core.within(term).project(side, result));
        }
        return eliminate(term, term.pair(), (in, a) -> {
            Name kept = in.fresh("x");
            Core.Bound dropped =
                    new Core.Bound(in.fresh("_"), in.cut(Core.of(term).expression(kept), a));
            if (variables.boxesOnDemand()) {
                Annotation half = context.site(term.pair(), Need.DROPPED_HALF).part(Former.PRODUCT, side.of(1, 0));
                dropped = variables.box(in, dropped.name(), context.type(half), dropped::body);
            }
            return in.matchPair(side.of(kept, dropped.name()), side.of(dropped.name(), kept), dropped.body());
        });
    }

    /** <code>⟦let (x, y) = t in u⟧ = μ⁺a. ⟨t | match { ⟨x, y⟩ ⇒ ⟨u | a⟩ }⟩</code>. */
    @Override
    public Expression letPair(Term.LetPair term) {
        return eliminate(term, term.bound(), (in, a) -> Binders.pair(in, term, this::bind, () -> send(term.body(), a)));
    }

    /** {@code ⟦inl t⟧ = ιL t}. */
    @Override
    public Expression injection(Term.Injection term) {
        return Core.of(term).inject(term.side(), term.payload().accept(this));
    }

    /** <code>⟦case t of { inl x => u; inr y => v }⟧ = μ⁺a. ⟨t | match { ιL x ⇒ ⟨u | a⟩; ιR y ⇒ ⟨v | a⟩ }⟩</code>. */
    @Override
    public Expression caseOf(Term.Case term) {
        return eliminate(
                term,
                term.scrutinee(),
                (in, a) -> in.matchSum(
                        Binders.branch(term.ifLeft(), bind(term.left(), () -> send(term.ifLeft(), a))),
                        Binders.branch(term.ifRight(), bind(term.right(), () -> send(term.ifRight(), a)))));
    }

    /** <code>⟦absurd t⟧ = μ⁺a. ⟨t | match { }⟩</code>. */
    @Override
    public Expression absurd(Term.Absurd term) {
        return eliminate(term, term.scrutinee(), (in, a) -> in.matchEmpty());
    }

    /** {@code ⟦true⟧ = ιL ⟨⟩}. */
    @Override
    public Expression truth(Term.Truth term) {
        return Core.of(term)
                .inject(term.value() ? Side.LEFT : Side.RIGHT, Core.within(term).unit());
    }

    /** As {@code case}, where each branch first matches its {@code ⟨⟩}. */
    @Override
    public Expression ifThenElse(Term.If term) {
        return eliminate(
                term,
                term.condition(),
                (in, a) -> in.matchSum(
                        Binders.unitBranch(in, term.ifTrue(), send(term.ifTrue(), a)),
                        Binders.unitBranch(in, term.ifFalse(), send(term.ifFalse(), a))));
    }

    /** {@code ⟦n⟧ = n}. */
    @Override
    public Expression literal(Term.Literal term) {
        return Core.of(term).literal(term.value());
    }

    /** {@code ⟦t + u⟧ = μ⁺a. add(t, u | a)}. */
    @Override
    public Expression arithmetic(Term.Arithmetic term) {
        return primitive(term, term.operator());
    }

    /** {@code ⟦print t⟧ = μ⁺a. print(t | a)}. */
    @Override
    public Expression print(Term.Print term) {
        return primitive(term, Operator.PRINT);
    }

    /** {@code ⟦letcc k in t⟧ = μ⁺k. ⟨t | k⟩}. */
    @Override
    public Expression letcc(Term.Letcc term) {
        Name k = context.name(term.label());
        return Core.within(term).muPlus(k, send(term.body(), k));
    }

    /** {@code ⟦throw k t⟧ = μ⁺_. ⟨t | k⟩}. */
    @Override
    public Expression throwTo(Term.Throw term) {
        Core in = Core.within(term);
        Pattern label = Core.of(term.label()).pattern(context.name(term.label()));
        return in.muPlus(in.fresh("_"), in.cut(term.thrown().accept(this), label));
    }

    /** <code>⟦lazy (t, u)⟧ = ↓comatch { ⟨l | return t⟩ ⇒ πL l; ⟨r | return u⟩ ⇒ πR r }</code>. */
    @Override
    public Expression lazy(Term.Lazy term) {
        return Core.of(term).down(Core.within(term).comatchWith(half("l", term.left()), half("r", term.right())));
    }

    /** {@code ⟦!t⟧ = ↓⇑(t :: A)}. */
    @Override
    public Expression bang(Term.Bang term) {
        Annotation type = context.site(term.body(), Need.PROMOTED);
        return Core.of(term)
                .down(Core.within(term).carrying(type).box(term.body().accept(this), context.type(type)));
    }

    /** <code>⟦let !x = t in u⟧ = μ⁺a. ⟨t | match { ↓(x :: ⇑A) ⇒ ⟨u | a⟩ }⟩</code>, and x is a box. */
    @Override
    public Expression letBang(Term.LetBang term) {
        Annotation type = Binders.types(context, term.bound(), Need.UNBOXED, Former.BANG, List.of(term.binder()))
                .get(0);
        Name x = context.name(term.binder().symbol());
        return eliminate(term, term.bound(), (in, a) -> {
            Command body = variables.asBox(x, () -> send(term.body(), a));
            return in.carrying(type).matchDown(x, Type.adjoint(context.type(type)), body);
        });
    }

    /** The name that receives a binder's value, and a command that ascribes or boxes it before the scope. */
    protected final Core.Bound bind(Binder binder, Supplier<Command> scope) {
        return variables.bind(binder, scope);
    }

    /** <code>return t = comatch { ⟨t | a⟩ ⇒ ↑(a :: A) }</code>. The shift needs A, so t is a site. */
    protected final Pattern returning(Term term, Need need) {
        return returning(term, context.site(term, need));
    }

    private Pattern returning(Term term, Annotation type) {
        return Core.of(term).carrying(type).returning(term.accept(this), context.type(type));
    }

    /** <code>μ⁺a. ⟨t | match { ↓(f :: N) ⇒ ⟨S[↑a] | f⟩ }⟩</code>: runs the thunk t, of type ↓N, on the stack S. */
    protected final Expression force(Term term, Term thunk, Annotation type, UnaryOperator<Expression> stack) {
        return eliminate(term, thunk, (in, a) -> {
            Name f = in.fresh("f");
            Command call = in.cut(stack.apply(Core.of(term).up(in.pattern(a))), f);
            return in.carrying(type).matchDown(f, context.type(type).part(0), call);
        });
    }

    /** {@code μ⁺a. ⟨t | p⟩}, the shape of every elimination. */
    private Expression eliminate(Term term, Term scrutinee, BiFunction<Core, Name, Pattern> pattern) {
        Core in = Core.within(term);
        Name a = in.fresh("a");
        return in.muPlus(a, in.cut(scrutinee.accept(this), pattern.apply(in, a)));
    }

    /** {@code ⟨t | a⟩}. */
    private Command send(Term term, Name a) {
        return Core.of(term).cut(term.accept(this), a);
    }

    private Core.Bound half(String hint, Term half) {
        Core in = Core.within(half);
        Name name = in.fresh(hint);
        return new Core.Bound(name, in.cut(name, returning(half, Need.LAZY_HALF)));
    }

    private Expression primitive(Term term, Operator operator) {
        Core at = Core.of(term);
        Name a = at.fresh("a");
        List<Expression> operands = new ArrayList<>(2);
        for (Term operand : term.subterms()) {
            operands.add(operand.accept(this));
        }
        return at.muPlus(a, at.primitive(operator, List.copyOf(operands), at.pattern(a)));
    }

    /** {@code ↓fix (f :: N). p}, where the function is ↓p and its type is ↓N. */
    private Expression recursive(Symbol name, Annotation signature, Term function) {
        Name f = context.name(name);
        Annotation type = signature.shaped(function instanceof Term.Lambda ? Former.FUNCTION : Former.FORALL);
        Expression.Shift thunk = (Expression.Shift) variables.asRecursive(f, () -> function.accept(this));
        Core at = Core.of(function);
        return at.down(at.carrying(type).fix(f, context.type(type).part(0), thunk.body()));
    }
}
