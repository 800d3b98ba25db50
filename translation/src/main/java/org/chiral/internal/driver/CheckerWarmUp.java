package org.chiral.internal.driver;

import java.math.BigInteger;
import java.util.List;
import org.chiral.Language;
import org.chiral.core.Operator;
import org.chiral.embedding.Embedding;
import org.chiral.surface.Binder;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;

/** Loads the embeddings and the checker, with no parser, for a process that is waiting for one. */
public final class CheckerWarmUp {
    private CheckerWarmUp() {}

    /** Checks {@code def f : Int -> Int = \x. let y = 1 in if x < y then x else y}, and {@code eval f 1}. */
    public static void run() {
        Span at = Span.NONE;
        Binder x = new Binder(at, new Symbol("x", at), null);
        Binder y = new Binder(at, new Symbol("y", at), null);
        Term one = new Term.Literal(at, BigInteger.ONE);
        Term choice = new Term.If(at, new Term.Arithmetic(at, Operator.LESS, use(x), use(y)), use(x), use(y));
        TypeExpr number = new TypeExpr.Compound(at, Former.INT, List.of());
        List<Item> items = List.of(
                new Item.Definition(
                        at,
                        new Symbol("f", at),
                        false,
                        new TypeExpr.Compound(at, Former.FUNCTION, List.of(number, number)),
                        new Term.Lambda(at, x, new Term.Let(at, y, one, choice))),
                new Item.Eval(at, new Term.Application(at, new Term.Variable(at, "f", null), one)));
        for (Embedding embedding : Disciplines.BUILT_IN.embeddings()) {
            new Pass(items, embedding, Language.LAM, Settings.DEFAULT, null, null);
        }
    }

    private static Term use(Binder binder) {
        return new Term.Variable(Span.NONE, binder.symbol().name(), binder.symbol());
    }
}
