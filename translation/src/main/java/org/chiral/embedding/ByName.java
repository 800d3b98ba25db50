package org.chiral.embedding;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.chiral.Language;
import org.chiral.Target;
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
import org.chiral.surface.TypeExpr;

/**
 * The call-by-name translation of terms: each becomes a negative pattern. In the equations t, u and v on the right
 * stand for their translations. Override a method to translate one form differently.
 */
public class ByName implements Translator, Term.Visitor<Pattern> {
    private static final Annotation INT = Annotation.fixed(SurfaceType.INT);
    private static final Annotation UNIT = Annotation.fixed(SurfaceType.UNIT);
    private static final Annotation BOOL = Annotation.fixed(SurfaceType.BOOL);

    private final ItemContext context;
    private final ByNameVariables variables;

    public ByName(ItemContext context) {
        this.context = context;
        this.variables = new ByNameVariables(context);
    }

    /** An item synthesises its type. A signature is an ascription. */
    @Override
    public Judgement judgement(Item.WithBody item) {
        List<Declaration> free = variables.declare();
        Term body = item.body();
        if (!(item instanceof Item.Definition definition) || definition.signature() == null) {
            return new Judgement.Synth(free, body.accept(this));
        }
        Annotation type = context.annotation(definition.signature());
        return new Judgement.Synth(
                free,
                definition.recursive()
                        ? recursive(definition.name(), type, body)
                        : ascribe(Core.within(body), thunk(body), type));
    }

    /** {@code μ⁻b. ⟨μ̃⁻x. ⟨b | u⟩ | t⟩}, as for {@code let}. */
    @Override
    public Judgement define(Name name, Judgement definition, Judgement body) {
        Core in = new Core(Place.of(Span.NONE));
        Name b = in.fresh("b");
        Expression rest = in.muTildeMinus(name, in.cut(b, ((Judgement.Synth) body).subject()));
        return new Judgement.Synth(
                body.context(), in.muMinus(b, in.cut(rest, ((Judgement.Synth) definition).subject())));
    }

    /** {@code ⟦x⟧ = x}, unless x is linear. */
    @Override
    public Pattern variable(Term.Variable term) {
        return variables.use(term);
    }

    /** <code>⟦\x. t⟧ = comatch { ⟨k | comatch { ⟨v | match { ↓(x :: A) ⇒ ⟨r | t⟩ }⟩ ⇒ ¬v }⟩ ⇒ [k, r] }</code>. */
    @Override
    public Pattern lambda(Term.Lambda term) {
        Core in = Core.within(term);
        Name k = in.fresh("k");
        Name r = in.fresh("r");
        Annotation type = context.site(term.parameter(), Need.PARAMETER);
        Core.Bound v = bind(term.parameter(), type, () -> run(r, term.body()));
        return Core.of(term).comatchStack(k, r, in.cut(k, in.comatchNot(v.name(), v.body())));
    }

    /** {@code ⟦t u⟧ = μ⁻b. ⟨[¬↓u, b] | t⟩}. */
    @Override
    public Pattern application(Term.Application term) {
        return eliminate(
                term,
                term.function(),
                (in, b) -> Core.of(term.function()).stack(in.not(thunk(term.argument())), in.expression(b)));
    }

    /** <code>⟦/\a. t⟧ = comatch { ⟨r | t⟩ ⇒ inst [a] r }</code>. */
    @Override
    public Pattern typeLambda(Term.TypeLambda term) {
        Core at = Core.of(term);
        Name r = at.fresh("r");
        return at.comatchInst(context.typeVariable(term.variable()), r, run(r, term.body()));
    }

    /** {@code ⟦t [A]⟧ = μ⁻b. ⟨inst [A] b | t⟩}. */
    @Override
    public Pattern typeApplication(Term.TypeApplication term) {
        Type argument = context.type(context.annotation(term.argument()));
        return eliminate(
                term, term.function(), (in, b) -> Core.of(term.function()).inst(argument, in.expression(b)));
    }

    /** <code>⟦(t : A)⟧ = μ⁻b. ⟨↓t | match { ↓(x :: A) ⇒ ⟨b | x⟩ }⟩</code>. */
    @Override
    public Pattern ascription(Term.Ascription term) {
        return ascribe(Core.within(term), thunk(term.term()), context.annotation(term.type()));
    }

    /** {@code ⟦let x = t in u⟧ = μ⁻b. ⟨μ̃⁻x. ⟨b | u⟩ | t⟩}; for a linear x, {@code μ⁻b. ⟨↓t | μ̃⁺x. ⟨b | u⟩⟩}. */
    @Override
    public Pattern let(Term.Let term) {
        Core in = Core.within(term);
        Name b = in.fresh("b");
        Binder binder = term.binder();
        TypeExpr written = binder.annotation();
        if (!isLinear() && written == null) {
            Pattern bound = term.bound().accept(this);
            return in.muMinus(b, in.cut(in.muTildeMinus(context.name(binder.symbol()), run(b, term.body())), bound));
        }
        Expression bound = thunk(term.bound());
        Annotation type = written == null ? context.site(term.bound(), Need.BOUND) : context.annotation(written);
        Core.Bound x = bind(binder, type, () -> run(b, term.body()));
        return in.muMinus(b, in.cut(bound, in.muTildePlus(x.name(), x.body())));
    }

    /** {@code ⟦let rec f : A = t in u⟧ = μ⁻b. ⟨μ̃⁻f. ⟨b | u⟩ | fix (f :: A). t⟩}. */
    @Override
    public Pattern letRec(Term.LetRec term) {
        Core in = Core.within(term);
        Name b = in.fresh("b");
        Pattern function = recursive(term.name(), context.annotation(term.signature()), term.function());
        return in.muMinus(b, in.cut(in.muTildeMinus(context.name(term.name()), run(b, term.body())), function));
    }

    /** {@code ⟦()⟧ = return ⟨⟩}. */
    @Override
    public Pattern unit(Term.Unit term) {
        return returning(term, Core.within(term).unit(), UNIT);
    }

    /** <code>⟦let () = t in u⟧ = μ⁻b. ⟨↑match { ⟨⟩ ⇒ ⟨b | u⟩ } | t⟩</code>. */
    @Override
    public Pattern letUnit(Term.LetUnit term) {
        return match(term, term.bound(), (in, b) -> in.matchUnit(run(b, term.body())));
    }

    /** <code>⟦(t, u)⟧ = comatch { ⟨l | t⟩ ⇒ πL l; ⟨r | u⟩ ⇒ πR r }</code>; a linear pair is {@code return ⟨↓t, ↓u⟩}. */
    @Override
    public Pattern pair(Term.Pair term) {
        if (!isLinear()) {
            return Core.of(term).comatchWith(half("l", term.left()), half("r", term.right()));
        }
        Annotation left = context.site(term.left(), Need.PAIR_HALF);
        Annotation right = context.site(term.right(), Need.PAIR_HALF);
        Annotation type = Annotation.fixed(SurfaceType.of(Former.PRODUCT, left.type(), right.type()));
        return returning(term, Core.within(term).pair(thunk(term.left()), thunk(term.right())), type);
    }

    /** {@code ⟦fst t⟧ = μ⁻b. ⟨πL b | t⟩}. */
    @Override
    public Pattern projection(Term.Projection term) {
        return eliminate(term, term.pair(), (in, b) -> Core.of(term.pair()).project(term.side(), in.expression(b)));
    }

    /**
     * {@code ⟦let (x, y) = t in u⟧ = ⟦let p = t in let x = fst p in let y = snd p in u⟧}; of a linear pair,
     * <code>μ⁻b. ⟨↑match { ⟨x, y⟩ ⇒ ⟨b | u⟩ } | t⟩</code>.
     */
    @Override
    public Pattern letPair(Term.LetPair term) {
        if (isLinear()) {
            List<Annotation> types = Binders.types(
                    context, term.bound(), Need.BOUND, Former.PRODUCT, List.of(term.left(), term.right()));
            BiFunction<Binder, Supplier<Command>, Core.Bound> bind =
                    (binder, scope) -> bind(binder, types.get(binder == term.left() ? 0 : 1), scope);
            return match(term, term.bound(), (in, b) -> Binders.pair(in, term, bind, () -> run(b, term.body())));
        }
        return eliminate(term, term.bound(), (in, b) -> {
            Name p = in.fresh("p");
            Command inner = letHalf(term, p, Side.RIGHT, run(b, term.body()));
            return in.muTildeMinus(p, letHalf(term, p, Side.LEFT, inner));
        });
    }

    /** {@code ⟦inl t⟧ = return ιL ↓t}, at the type {@code ↓A + ↓B}. */
    @Override
    public Pattern injection(Term.Injection term) {
        Annotation type = context.site(term, Need.INJECTION).shaped(Former.SUM);
        return returning(term, Core.within(term).inject(term.side(), thunk(term.payload())), type);
    }

    /** <code>⟦case t of { inl x => u; … }⟧ = μ⁻b. ⟨↑match { ιL v ⇒ ⟨v | match { ↓(x :: A) ⇒ ⟨b | u⟩ }⟩; … } | t⟩</code>. */
    @Override
    public Pattern caseOf(Term.Case term) {
        List<Annotation> types = Binders.types(
                context, term.scrutinee(), Need.SCRUTINEE, Former.SUM, List.of(term.left(), term.right()));
        return match(
                term,
                term.scrutinee(),
                (in, b) -> in.matchSum(
                        Binders.branch(term.ifLeft(), bind(term.left(), types.get(0), () -> run(b, term.ifLeft()))),
                        Binders.branch(
                                term.ifRight(), bind(term.right(), types.get(1), () -> run(b, term.ifRight())))));
    }

    /** <code>⟦absurd t⟧ = μ⁻b. ⟨↑match { } | t⟩</code>. */
    @Override
    public Pattern absurd(Term.Absurd term) {
        return match(term, term.scrutinee(), (in, b) -> in.matchEmpty());
    }

    /** {@code ⟦true⟧ = ⟦inl ()⟧}, at the type {@code Bool}. */
    @Override
    public Pattern truth(Term.Truth term) {
        return returning(term, truthValue(Core.within(term), term.value() ? Side.LEFT : Side.RIGHT), BOOL);
    }

    /** As {@code case}, with both binders unused and of type {@code Unit}. */
    @Override
    public Pattern ifThenElse(Term.If term) {
        return match(
                term,
                term.condition(),
                (in, b) -> in.matchSum(unitBranch(in, b, term.ifTrue()), unitBranch(in, b, term.ifFalse())));
    }

    /** {@code ⟦n⟧ = return n}. */
    @Override
    public Pattern literal(Term.Literal term) {
        return returning(term, Core.within(term).literal(term.value()), INT);
    }

    /** <code>⟦t + u⟧ = comatch { ⟨↑μ̃⁺m. ⟨↑μ̃⁺n. add(m, n | a) | u⟩ | t⟩ ⇒ ↑(a :: Int) }</code>. */
    @Override
    public Pattern arithmetic(Term.Arithmetic term) {
        Core in = Core.within(term);
        Name a = in.fresh("a");
        Name m = in.fresh("m");
        Name n = in.fresh("n");
        boolean test = term.operator().isTest();
        // A test gives I + I, and Bool by name is ↑(↓↑I + ↓↑I).
        Pattern result = !test
                ? in.pattern(a)
                : in.matchSum(
                        Binders.unitBranch(in, term, in.cut(truthValue(in, Side.LEFT), a)),
                        Binders.unitBranch(in, term, in.cut(truthValue(in, Side.RIGHT), a)));
        Command operation = in.primitive(term.operator(), List.of(in.expression(m), in.expression(n)), result);
        Command operands = operand(term.left(), m, operand(term.right(), n, operation));
        return Core.of(term).comatchUp(a, context.type(test ? BOOL : INT).part(0), operands);
    }

    /** <code>⟦print t⟧ = comatch { ⟨↑μ̃⁺n. print(n | a) | t⟩ ⇒ ↑(a :: Int) }</code>. */
    @Override
    public Pattern print(Term.Print term) {
        Core in = Core.within(term);
        Name a = in.fresh("a");
        Name n = in.fresh("n");
        Command operation = in.primitive(Operator.PRINT, List.of(in.expression(n)), in.pattern(a));
        return Core.of(term).comatchUp(a, context.type(INT).part(0), operand(term.operand(), n, operation));
    }

    /** {@code ⟦letcc k in t⟧ = μ⁻k. ⟨k | t⟩}. */
    @Override
    public Pattern letcc(Term.Letcc term) {
        if (context.target() == Target.LNL) {
            context.unsupported(term, "`letcc`", "a label is a negative output, which System LNL cannot copy or drop");
        }
        Name k = context.name(term.label());
        return Core.within(term).muMinus(k, run(k, term.body()));
    }

    /** {@code ⟦throw k t⟧ = μ⁻_. ⟨k | t⟩}. */
    @Override
    public Pattern throwTo(Term.Throw term) {
        Core in = Core.within(term);
        return in.muMinus(in.fresh("_"), run(context.name(term.label()), term.thrown()));
    }

    /** <code>⟦lazy (t, u)⟧ = comatch { ⟨l | t⟩ ⇒ πL l; ⟨r | u⟩ ⇒ πR r }</code>. */
    @Override
    public Pattern lazy(Term.Lazy term) {
        return Core.of(term).comatchWith(half("l", term.left()), half("r", term.right()));
    }

    /** {@code ⟦!t⟧ = return ↓⇑(↓t :: ↓A)}. */
    @Override
    public Pattern bang(Term.Bang term) {
        Annotation body = context.site(term.body(), Need.PROMOTED);
        Core in = Core.within(term).carrying(body);
        Expression box = in.down(in.box(thunk(term.body()), Type.shift(context.type(body))));
        return returning(term, box, Annotation.fixed(SurfaceType.of(Former.BANG, body.type())));
    }

    /**
     * <code>⟦let !x = t in u⟧ = μ⁻b. ⟨↑match { ↓(w :: ⇑↓A) ⇒ ⟨comatch { c ⇒ ⇑v } | w⟩ } | t⟩</code>, where c is
     * <code>⟨v | match { ↓(x :: A) ⇒ ⟨b | u⟩ }⟩</code>.
     */
    @Override
    public Pattern letBang(Term.LetBang term) {
        Annotation type = Binders.types(context, term.bound(), Need.UNBOXED, Former.BANG, List.of(term.binder()))
                .get(0);
        return match(term, term.bound(), (within, b) -> {
            Core in = within.carrying(type);
            Name w = in.fresh("w");
            Core.Bound v = variables.force(in, context.name(term.binder().symbol()), type, run(b, term.body()));
            return in.matchDown(
                    w, Type.adjoint(Type.shift(context.type(type))), in.cut(in.unbox(v.name(), v.body()), w));
        });
    }

    /** The name that receives a binder's thunk, and a command that makes it a variable of the scope. */
    protected final Core.Bound bind(Binder binder, Annotation type, Supplier<Command> scope) {
        return variables.bind(binder, type, scope);
    }

    /** {@code ↓t}. */
    protected final Expression thunk(Term term) {
        return Core.of(term).down(term.accept(this));
    }

    /** {@code ⟨b | t⟩}. */
    protected final Command run(Name b, Term term) {
        return Core.of(term).cut(b, term.accept(this));
    }

    private boolean isLinear() {
        return context.language() == Language.LLAM;
    }

    /** {@code μ⁻b. ⟨e | t⟩}, the shape of every elimination. */
    private Pattern eliminate(Term term, Term scrutinee, BiFunction<Core, Name, Expression> stack) {
        Core in = Core.within(term);
        Name b = in.fresh("b");
        Pattern head = scrutinee.accept(this);
        return in.muMinus(b, in.cut(stack.apply(in, b), head));
    }

    /** {@code μ⁻b. ⟨↑p | t⟩}: runs t, and matches the value that it returns. */
    private Pattern match(Term term, Term scrutinee, BiFunction<Core, Name, Pattern> pattern) {
        return eliminate(term, scrutinee, (in, b) -> Core.of(scrutinee).up(pattern.apply(in, b)));
    }

    /** <code>return e = comatch { ⟨e | a⟩ ⇒ ↑(a :: A) }</code>, where the term's type is ↑A. */
    private Pattern returning(Term term, Expression value, Annotation type) {
        return Core.of(term).carrying(type).returning(value, context.type(type).part(0));
    }

    private Pattern ascribe(Core within, Expression thunk, Annotation type) {
        Core in = within.carrying(type);
        Name b = in.fresh("b");
        Name x = in.fresh("x");
        return in.muMinus(b, in.cut(thunk, in.matchDown(x, context.type(type), in.cut(b, in.pattern(x)))));
    }

    private Pattern recursive(Symbol name, Annotation type, Term function) {
        return Core.of(function).carrying(type).fix(context.name(name), context.type(type), function.accept(this));
    }

    private Core.Bound half(String hint, Term half) {
        Name name = Core.within(half).fresh(hint);
        return new Core.Bound(name, run(name, half));
    }

    /** {@code ⟨μ̃⁻x. c | μ⁻b. ⟨πL b | p⟩⟩}. */
    private Command letHalf(Term.LetPair term, Name p, Side side, Command scope) {
        Binder binder = side.of(term.left(), term.right());
        Core in = Core.within(term);
        Name b = in.fresh("b");
        Pattern half = in.muMinus(b, in.cut(Core.of(term.bound()).project(side, in.expression(b)), p));
        if (binder.annotation() != null) {
            half = ascribe(in, Core.of(binder).down(half), context.annotation(binder.annotation()));
        }
        return in.cut(in.muTildeMinus(context.name(binder.symbol()), scope), half);
    }

    private Core.Bound unitBranch(Core in, Name b, Term branch) {
        return Binders.branch(branch, variables.force(in, in.fresh("_"), UNIT, run(b, branch)));
    }

    /** {@code ιL ↓return ⟨⟩}. */
    private Expression truthValue(Core in, Side side) {
        return in.inject(
                side, in.down(in.returning(in.unit(), context.type(UNIT).part(0))));
    }

    /** {@code ⟨↑μ̃⁺n. c | t⟩}. */
    private Command operand(Term operand, Name n, Command rest) {
        Core at = Core.of(operand);
        return at.cut(at.up(at.muTildePlus(n, rest)), operand.accept(this));
    }
}
