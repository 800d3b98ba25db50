package org.chiral.semantics.internal.verify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.chiral.Language;
import org.chiral.core.Atom;
import org.chiral.core.Command;
import org.chiral.core.Expression;
import org.chiral.core.Name;
import org.chiral.core.Operator;
import org.chiral.core.Origin;
import org.chiral.core.Pattern;
import org.chiral.core.Side;
import org.chiral.core.Type;
import org.chiral.embedding.ByName;
import org.chiral.embedding.ByValue;
import org.chiral.embedding.CallByName;
import org.chiral.embedding.CallByValue;
import org.chiral.embedding.Core;
import org.chiral.embedding.Embedding;
import org.chiral.embedding.ItemContext;
import org.chiral.embedding.Strategy;
import org.chiral.embedding.Translator;
import org.chiral.semantics.internal.TestEmbeddings;
import org.chiral.surface.Binder;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.internal.FlatTerm;
import org.chiral.surface.internal.Form;

/** Embeddings that each make one mistake. */
final class WrongEmbeddings {
    private WrongEmbeddings() {}

    /** Mistakes about declared types and patterns. Each keeps the types, so that only a run can show it. */
    static List<Embedding> onDeclaredTypes() {
        return List.of(
                byValue("swapped fields of a constructor", context -> new ByValue(context) {
                    @Override
                    public Expression flat(Term.Flat term) {
                        FlatTerm it = (FlatTerm) term;
                        List<SurfaceType> fields = it.form() == Form.TAGGED
                                ? fieldTypes(it, it.number().intValue())
                                : List.of();
                        return super.flat(
                                fields.size() == 2
                                                && fields.get(0) == fields.get(1)
                                                && it.subterms().get(0) instanceof Term.Pair pair
                                        ? with(
                                                it,
                                                it.binders(),
                                                List.of(new Term.Pair(pair.span(), pair.right(), pair.left())))
                                        : it);
                    }
                }),
                byValue("swapped branches of a case", context -> new ByValue(context) {
                    @Override
                    public Expression flat(Term.Flat term) {
                        FlatTerm it = (FlatTerm) term;
                        return super.flat(
                                it.binders().size() > 1
                                                && it.type().parameters().isEmpty()
                                                && fieldTypes(it, 0).equals(fieldTypes(it, 1))
                                        ? with(it, swapped(it.binders(), 0), swapped(it.subterms(), 1))
                                        : it);
                    }
                }),
                byName("a field that is eager by name", context -> new ByName(context) {
                    @Override
                    public Pattern flat(Term.Flat term) {
                        FlatTerm it = (FlatTerm) term;
                        if (context.language() == Language.LLAM
                                || it.form() != Form.TAGGED
                                || !fieldTypes(it, it.number().intValue()).equals(List.of(SurfaceType.INT))) {
                            return super.flat(it);
                        }
                        Core at = Core.of(it);
                        Name b = at.fresh("b");
                        Expression then = at.up(at.muTildePlus(at.fresh("n"), at.cut(b, super.flat(it))));
                        return at.muMinus(b, at.cut(then, it.subterms().get(0).accept(this)));
                    }
                }),
                equations("an integer that is evaluated for each literal", "cbn", """
                        term case t of { 0 => u; x => v } ~>
                          mu- b. <mu~- w. <up mu~+ m. split(m, 0 | match {
                            inl () => <b | u>; inr n => <mu~- x. <b | v> | w> }) | w> | t>
                        """),
                equations("a literal that is always 1", "cbv", """
                        term case t of { 0 => u; x => v } ~>
                          mu+ a. split(t, 1 | match { inl () => <u | a>; inr x => <v | a> })
                        """),
                equations("a field that runs twice", "cbv", """
                        term t.d ~> mu+ a. <t | match { down (f :: N) => <d up mu~+ y. <d up a | f> | f> }>
                          needs t : D
                          where D = down N
                        """));
    }

    private static List<SurfaceType> fieldTypes(FlatTerm term, int constructor) {
        return term.type().members().get(constructor).types();
    }

    private static FlatTerm with(FlatTerm term, List<Binder> binders, List<Term> subterms) {
        return new FlatTerm(term.span(), term.form(), term.type(), term.number(), binders, subterms);
    }

    private static <T> List<T> swapped(List<T> list, int first) {
        List<T> copy = new ArrayList<>(list);
        Collections.swap(copy, first, first + 1);
        return copy;
    }

    private static Embedding equations(String name, String base, String equation) {
        return TestEmbeddings.of(
                "wrong.emb", "embedding wrong \"" + name + "\" extends " + base + "\nfor lam\n" + equation);
    }

    static List<Embedding> all() {
        return List.of(
                byValue("right to left", context -> new ByValue(context) {
                    @Override
                    public Expression arithmetic(Term.Arithmetic term) {
                        return super.arithmetic(
                                term.operator() == Operator.ADD
                                        ? new Term.Arithmetic(term.span(), Operator.ADD, term.right(), term.left())
                                        : term);
                    }
                }),
                byName("a silent print", context -> new ByName(context) {
                    @Override
                    public Pattern print(Term.Print term) {
                        return term.operand().accept(this);
                    }
                }),
                byValue("swapped projections", context -> new ByValue(context) {
                    @Override
                    public Expression projection(Term.Projection term) {
                        return super.projection(
                                new Term.Projection(term.span(), term.side().of(Side.RIGHT, Side.LEFT), term.pair()));
                    }
                }),
                byName("swapped branches", context -> new ByName(context) {
                    @Override
                    public Pattern ifThenElse(Term.If term) {
                        return super.ifThenElse(
                                new Term.If(term.span(), term.condition(), term.ifFalse(), term.ifTrue()));
                    }
                }),
                byValue("a captured name", context -> new ByValue(context) {
                    private final Name shared = Name.generated("m", Origin.NONE);

                    @Override
                    public Expression arithmetic(Term.Arithmetic term) {
                        Core at = Core.of(term);
                        Name a = at.fresh("a");
                        Command operation = at.primitive(
                                term.operator(), List.of(at.expression(shared), at.expression(shared)), at.pattern(a));
                        Command second = at.cut(term.right().accept(this), at.muTildePlus(shared, operation));
                        return at.muPlus(a, at.cut(term.left().accept(this), at.muTildePlus(shared, second)));
                    }
                }),
                byValue("a dropped ascription", context -> new ByValue(context) {
                    @Override
                    public Expression ascription(Term.Ascription term) {
                        return term.term().accept(this);
                    }
                }),
                byValue("a lost source range", context -> new ByValue(context) {
                    @Override
                    public Expression literal(Term.Literal term) {
                        return new Expression.Literal(Origin.NONE, term.value());
                    }
                }),
                byName("a throw that does not jump", context -> new ByName(context) {
                    @Override
                    public Pattern throwTo(Term.Throw term) {
                        return term.thrown().accept(this);
                    }
                }),
                byValue("a dropped effect", context -> new ByValue(context) {
                    @Override
                    public Expression letUnit(Term.LetUnit term) {
                        return term.body().accept(this);
                    }
                }),
                byName("a captured type variable", context -> new ByName(context) {
                    @Override
                    public Pattern typeLambda(Term.TypeLambda term) {
                        Core at = Core.of(term);
                        Name r = at.fresh("r");
                        Atom own = context.typeVariable(term.variable());
                        outermost = outermost == null ? own : outermost;
                        return at.comatchInst(outermost, r, run(r, term.body()));
                    }

                    private Atom outermost;
                }),
                byValue("a let that is evaluated by name", context -> new ByValue(context) {
                    private final Map<Symbol, Term> bound = new HashMap<>();

                    @Override
                    public Expression let(Term.Let term) {
                        bound.put(term.binder().symbol(), term.bound());
                        return term.body().accept(this);
                    }

                    @Override
                    public Expression variable(Term.Variable term) {
                        return bound.containsKey(term.symbol())
                                ? bound.get(term.symbol()).accept(this)
                                : super.variable(term);
                    }
                }));
    }

    private static Embedding byValue(String name, Function<ItemContext, Translator> translator) {
        return new Wrong(name, new CallByValue(), translator);
    }

    private static Embedding byName(String name, Function<ItemContext, Translator> translator) {
        return new Wrong(name, new CallByName(), translator);
    }

    private record Wrong(String name, Embedding right, Function<ItemContext, Translator> wrong) implements Embedding {
        @Override
        public String title() {
            return name;
        }

        @Override
        public Strategy strategy() {
            return right.strategy();
        }

        @Override
        public Type type(Language language, Former former, List<Type> parts) {
            return right.type(language, former, parts);
        }

        @Override
        public Type forall(Atom variable, Type body) {
            return right.forall(variable, body);
        }

        @Override
        public Translator translator(ItemContext context) {
            return wrong.apply(context);
        }
    }
}
