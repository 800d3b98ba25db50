package org.chiral.surface.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.chiral.Language;
import org.chiral.surface.Binder;
import org.chiral.surface.SurfacePattern;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.jspecify.annotations.Nullable;

/**
 * A term as its row in the table of forms sees it: what stands in each slot. Each case below names the row, and puts the
 * term together again from its parts, so the same line serves to read a term and to copy it.
 */
public final class Parts implements Term.Visitor<Term> {
    private final boolean linear;
    private final @Nullable UnaryOperator<Term> onSubterm;
    private final @Nullable UnaryOperator<Binder> onBinder;
    private Form form = Form.VARIABLE;
    private List<Term> subterms = List.of();
    private List<Binder> binders = List.of();
    private List<TypeExpr> types = List.of();
    private Term.@Nullable Variable target;
    private @Nullable Term whole;
    private @Nullable TextbookRule rule;

    private Parts(boolean linear, @Nullable UnaryOperator<Term> onSubterm, @Nullable UnaryOperator<Binder> onBinder) {
        this.linear = linear;
        this.onSubterm = onSubterm;
        this.onBinder = onBinder;
    }

    public static Parts of(Term term, Language language) {
        Parts parts = new Parts(language == Language.LLAM, null, null);
        term.accept(parts);
        return parts;
    }

    /** For what holds in both languages. They differ only in the type that {@code fst} and {@code snd} take apart. */
    public static Parts of(Term term) {
        return of(term, Language.LAM);
    }

    /** The same form, with each immediate subterm and each binder of a variable passed through a function. */
    public static Term copy(Term term, UnaryOperator<Term> onSubterm, UnaryOperator<Binder> onBinder) {
        return term.accept(new Parts(false, onSubterm, onBinder));
    }

    public Form form() {
        return form;
    }

    public TextbookRule rule() {
        if (rule == null) {
            rule = switch (form) {
                case MATCH -> DeclaredRules.match((Term.Match) Objects.requireNonNull(whole));
                case CONSTRUCTION -> DeclaredRules.construction((Term.Construction) Objects.requireNonNull(whole));
                case OBJECT -> DeclaredRules.object((Term.Fields) Objects.requireNonNull(whole));
                case OBSERVATION -> DeclaredRules.observation((Term.Observation) Objects.requireNonNull(whole));
                case CASES -> DeclaredRules.cases((FlatTerm) Objects.requireNonNull(whole));
                default -> form.rule();
            };
        }
        return rule;
    }

    public List<Term> subterms() {
        return subterms;
    }

    public Term subterm(int index) {
        return subterms.get(index);
    }

    public Binder binder(int index) {
        return binders.get(index);
    }

    /** Binders of every sort. That of a recursive function has its signature for an annotation. */
    public List<Binder> binders() {
        return binders;
    }

    /** The binders of variables, which may be annotated or not. */
    public List<Binder> variables() {
        List<Binder> variables = List.of();
        for (int i = 0; i < binders.size(); i++) {
            boolean variable = rule().binders().get(i).sort() == Slot.Sort.VARIABLE;
            variables = variable ? plus(variables, binders.get(i)) : variables;
        }
        return variables;
    }

    /** The types that stand in slots of their own. */
    public List<TypeExpr> types() {
        return types;
    }

    /** The use of a label, if the form has a slot for one. */
    public Term.@Nullable Variable target() {
        return target;
    }

    /** Every type that is written in the form itself. */
    public List<TypeExpr> annotations() {
        List<TypeExpr> all = types;
        for (Binder binder : binders) {
            all = binder.annotation() == null ? all : plus(all, binder.annotation());
        }
        return all;
    }

    private Term is(Form row, Term term) {
        form = row;
        whole = term;
        return term;
    }

    private Term term(Term subterm) {
        subterms = plus(subterms, subterm);
        return onSubterm == null ? subterm : onSubterm.apply(subterm);
    }

    private Binder binder(Binder binder) {
        binders = plus(binders, binder);
        return onBinder == null ? binder : onBinder.apply(binder);
    }

    private Symbol name(Symbol symbol, @Nullable TypeExpr signature) {
        binders = plus(binders, new Binder(symbol.span(), symbol, signature));
        return symbol;
    }

    private TypeExpr type(TypeExpr type) {
        types = plus(types, type);
        return type;
    }

    private static <T> List<T> plus(List<T> list, T last) {
        if (list.size() < 2) {
            return list.isEmpty() ? List.of(last) : List.of(list.get(0), last);
        }
        List<T> longer = list.size() == 2 ? new ArrayList<>(list) : list;
        longer.add(last);
        return longer;
    }

    @Override
    public Term variable(Term.Variable t) {
        return is(Form.VARIABLE, t);
    }

    @Override
    public Term ascription(Term.Ascription t) {
        return is(Form.ASCRIPTION, new Term.Ascription(t.span(), term(t.term()), type(t.type())));
    }

    @Override
    public Term let(Term.Let t) {
        return is(Form.LET, new Term.Let(t.span(), binder(t.binder()), term(t.bound()), term(t.body())));
    }

    @Override
    public Term letRec(Term.LetRec t) {
        return is(
                Form.LET_REC,
                new Term.LetRec(
                        t.span(),
                        name(t.name(), t.signature() instanceof TypeExpr.Omitted ? null : t.signature()),
                        t.signature(),
                        term(t.function()),
                        term(t.body())));
    }

    @Override
    public Term lambda(Term.Lambda t) {
        return is(Form.LAMBDA, new Term.Lambda(t.span(), binder(t.parameter()), term(t.body())));
    }

    @Override
    public Term application(Term.Application t) {
        return is(Form.APPLICATION, new Term.Application(t.span(), term(t.function()), term(t.argument())));
    }

    @Override
    public Term typeLambda(Term.TypeLambda t) {
        return is(Form.TYPE_LAMBDA, new Term.TypeLambda(t.span(), name(t.variable(), null), term(t.body())));
    }

    @Override
    public Term typeApplication(Term.TypeApplication t) {
        return is(Form.TYPE_APPLICATION, new Term.TypeApplication(t.span(), term(t.function()), type(t.argument())));
    }

    @Override
    public Term unit(Term.Unit t) {
        return is(Form.UNIT, t);
    }

    @Override
    public Term letUnit(Term.LetUnit t) {
        return is(Form.LET_UNIT, new Term.LetUnit(t.span(), term(t.bound()), term(t.body())));
    }

    @Override
    public Term pair(Term.Pair t) {
        return is(Form.PAIR, new Term.Pair(t.span(), term(t.left()), term(t.right())));
    }

    @Override
    public Term projection(Term.Projection t) {
        Form row = linear
                ? t.side().of(Form.LAZY_FIRST, Form.LAZY_SECOND)
                : t.side().of(Form.FIRST, Form.SECOND);
        return is(row, new Term.Projection(t.span(), t.side(), term(t.pair())));
    }

    @Override
    public Term letPair(Term.LetPair t) {
        return is(
                Form.LET_PAIR,
                new Term.LetPair(t.span(), binder(t.left()), binder(t.right()), term(t.bound()), term(t.body())));
    }

    @Override
    public Term injection(Term.Injection t) {
        return is(t.side().of(Form.LEFT, Form.RIGHT), new Term.Injection(t.span(), t.side(), term(t.payload())));
    }

    @Override
    public Term absurd(Term.Absurd t) {
        return is(Form.ABSURD, new Term.Absurd(t.span(), term(t.scrutinee())));
    }

    @Override
    public Term caseOf(Term.Case t) {
        return is(
                Form.CASE,
                new Term.Case(
                        t.span(),
                        term(t.scrutinee()),
                        binder(t.left()),
                        term(t.ifLeft()),
                        binder(t.right()),
                        term(t.ifRight())));
    }

    @Override
    public Term truth(Term.Truth t) {
        return is(t.value() ? Form.TRUE : Form.FALSE, t);
    }

    @Override
    public Term ifThenElse(Term.If t) {
        return is(Form.IF, new Term.If(t.span(), term(t.condition()), term(t.ifTrue()), term(t.ifFalse())));
    }

    @Override
    public Term literal(Term.Literal t) {
        return is(Form.NUMERAL, t);
    }

    @Override
    public Term arithmetic(Term.Arithmetic t) {
        return is(
                t.operator().isTest() ? Form.TEST : Form.ARITHMETIC,
                new Term.Arithmetic(t.span(), t.operator(), term(t.left()), term(t.right())));
    }

    @Override
    public Term print(Term.Print t) {
        return is(Form.PRINT, new Term.Print(t.span(), term(t.operand())));
    }

    @Override
    public Term letcc(Term.Letcc t) {
        return is(Form.LETCC, new Term.Letcc(t.span(), name(t.label(), null), term(t.body())));
    }

    @Override
    public Term throwTo(Term.Throw t) {
        target = t.label();
        return is(Form.THROW, new Term.Throw(t.span(), t.label(), term(t.thrown())));
    }

    @Override
    public Term lazy(Term.Lazy t) {
        return is(Form.LAZY, new Term.Lazy(t.span(), term(t.left()), term(t.right())));
    }

    @Override
    public Term bang(Term.Bang t) {
        return is(Form.BANG, new Term.Bang(t.span(), term(t.body())));
    }

    @Override
    public Term letBang(Term.LetBang t) {
        return is(Form.LET_BANG, new Term.LetBang(t.span(), binder(t.binder()), term(t.bound()), term(t.body())));
    }

    @Override
    public Term match(Term.Match t) {
        Term scrutinee = term(t.scrutinee());
        List<Term.Row> rows = each(t.rows(), row -> new Term.Row(pattern(row.pattern()), term(row.body())));
        return is(Form.MATCH, new Term.Match(t.span(), scrutinee, rows));
    }

    @Override
    public Term construction(Term.Construction t) {
        return is(
                Form.CONSTRUCTION,
                new Term.Construction(t.span(), t.name(), t.constructor(), each(t.arguments(), this::term)));
    }

    @Override
    public Term fields(Term.Fields t) {
        return is(
                Form.OBJECT,
                new Term.Fields(
                        t.span(),
                        t.type(),
                        each(t.fields(), field -> new Term.Field(field.name(), term(field.body())))));
    }

    @Override
    public Term observation(Term.Observation t) {
        return is(Form.OBSERVATION, new Term.Observation(t.span(), term(t.subject()), t.field()));
    }

    @Override
    public Term flat(Term.Flat flat) {
        FlatTerm t = (FlatTerm) flat;
        return is(
                t.form(),
                new FlatTerm(
                        t.span(),
                        t.form(),
                        t.type(),
                        t.number(),
                        each(t.binders(), this::binder),
                        each(t.subterms(), this::term)));
    }

    private SurfacePattern pattern(SurfacePattern p) {
        if (p instanceof SurfacePattern.Variable variable) {
            return new SurfacePattern.Variable(binder(variable.binder()));
        }
        SurfacePattern copy = withParts(p, each(p.parts(), this::pattern));
        if (p instanceof SurfacePattern.Annotated annotated) {
            type(annotated.type());
        }
        return copy;
    }

    /** The same pattern, over other parts. */
    public static SurfacePattern withParts(SurfacePattern p, List<SurfacePattern> parts) {
        if (p instanceof SurfacePattern.Annotated annotated) {
            return new SurfacePattern.Annotated(p.span(), parts.get(0), annotated.type());
        }
        if (p instanceof SurfacePattern.Injection injection) {
            return new SurfacePattern.Injection(p.span(), injection.side(), parts.get(0));
        }
        if (p instanceof SurfacePattern.Constructor constructor) {
            return new SurfacePattern.Constructor(p.span(), constructor.name(), parts);
        }
        return p instanceof SurfacePattern.Pair ? new SurfacePattern.Pair(p.span(), parts.get(0), parts.get(1)) : p;
    }

    private static <T> List<T> each(List<T> parts, UnaryOperator<T> copy) {
        List<T> copies = new ArrayList<>(parts.size());
        for (T part : parts) {
            copies.add(copy.apply(part));
        }
        return copies;
    }
}
