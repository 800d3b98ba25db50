package org.chiral.surface.internal;

import java.math.BigInteger;
import java.util.List;
import org.chiral.surface.Binder;
import org.chiral.surface.DataType;
import org.chiral.surface.Span;
import org.chiral.surface.Term;
import org.jspecify.annotations.Nullable;

/**
 * One of the three forms that only flattening makes.
 *
 * @param type the declared type of {@link Form#TAGGED} and {@link Form#CASES}
 * @param number the index of the constructor of {@link Form#TAGGED}, or the integer that {@link Form#SPLIT} tests for
 * @param binders for {@link Form#CASES}, one for each constructor, as there is a branch
 */
public record FlatTerm(
        Span span, Form form, @Nullable DataType type, BigInteger number, List<Binder> binders, List<Term> subterms)
        implements Term.Flat {
    @Override
    public <R> R accept(Term.Visitor<R> visitor) {
        return visitor.flat(this);
    }
}
