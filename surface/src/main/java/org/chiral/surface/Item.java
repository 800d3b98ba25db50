package org.chiral.surface;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One top-level entry of a program. It sees the items before it, and may shadow them. */
public sealed interface Item {
    Span span();

    /** {@code embedding cbv}: the file's own discipline. */
    record Header(Span span, String embedding) implements Item {}

    /** {@code infer}: the file is always checked with inference. */
    record Infer(Span span) implements Item {}

    /** {@code data D a = K T … T | …}, or <code>codata D a = { d : T; … }</code>. */
    record Data(Span span, boolean codata, Symbol name, List<Symbol> parameters, List<Member> members) implements Item {
        /** A constructor with the types of its fields, or a field with its one type. */
        public record Member(Symbol name, List<TypeExpr> types) {}
    }

    /** {@code type A}. */
    record Opaque(Span span, Symbol name) implements Item {}

    /** {@code type A a b = T}. */
    record Alias(Span span, Symbol name, List<Symbol> parameters, TypeExpr body) implements Item {}

    /** {@code assume x : T}, a postulate; or {@code assume x}, an open variable. */
    record Assume(Span span, Symbol name, @Nullable TypeExpr type) implements Item {}

    /** An item with a term to check. */
    sealed interface WithBody extends Item {
        Term body();
    }

    /** {@code def x : T = t}. In a {@code def rec}, the body's uses of the name are linked to its symbol. */
    record Definition(
            Span span,
            Symbol name,
            boolean recursive,
            @Nullable TypeExpr signature,
            Term body) implements WithBody {}

    /** {@code eval t}. */
    record Eval(Span span, Term body) implements WithBody {}

    /** An item that does not parse. What is left of it keeps later items from being blamed for it. */
    record Broken(
            Span span,
            Kind kind,
            @Nullable Symbol name,
            @Nullable TypeExpr signature) implements Item {
        /** What the item set out to be. */
        public enum Kind {
            TYPE,
            VALUE,
            EVAL,
            OTHER
        }
    }
}
