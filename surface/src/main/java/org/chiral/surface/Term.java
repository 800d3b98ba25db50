package org.chiral.surface;

import java.math.BigInteger;
import java.util.List;
import org.chiral.core.Operator;
import org.chiral.core.Side;
import org.chiral.surface.internal.Parts;
import org.chiral.surface.internal.UnknownForm;
import org.jspecify.annotations.Nullable;

/**
 * A surface term. A span leaves out the brackets that group the term. {@code \x y. t} is two abstractions, and the
 * inner one's span starts at its binder. Nodes are told apart by identity: key them in an {@code IdentityHashMap}.
 */
public sealed interface Term {
    Span span();

    <R> R accept(Visitor<R> visitor);

    /** The immediate subterms, in the order of the text. */
    default List<Term> subterms() {
        return Parts.of(this).subterms();
    }

    /** {@code x}. With no symbol, it names an earlier item or is unbound. */
    record Variable(Span span, String name, @Nullable Symbol symbol) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.variable(this);
        }
    }

    /** {@code \x. t}. */
    record Lambda(Span span, Binder parameter, Term body) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.lambda(this);
        }
    }

    /** {@code t u}. */
    record Application(Span span, Term function, Term argument) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.application(this);
        }
    }

    /** {@code (t : T)}, with its brackets. */
    record Ascription(Span span, Term term, TypeExpr type) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.ascription(this);
        }
    }

    /** {@code ()}. */
    record Unit(Span span) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.unit(this);
        }
    }

    /** {@code let () = t in u}. */
    record LetUnit(Span span, Term bound, Term body) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.letUnit(this);
        }
    }

    /** {@code (t, u)}, with its brackets. */
    record Pair(Span span, Term left, Term right) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.pair(this);
        }
    }

    /** {@code fst t} or {@code snd t}. */
    record Projection(Span span, Side side, Term pair) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.projection(this);
        }
    }

    /** {@code let (x, y) = t in u}. */
    record LetPair(Span span, Binder left, Binder right, Term bound, Term body) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.letPair(this);
        }
    }

    /** {@code inl t} or {@code inr t}. */
    record Injection(Span span, Side side, Term payload) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.injection(this);
        }
    }

    /** {@code case t of { inl x => u; inr y => v }}. */
    record Case(Span span, Term scrutinee, Binder left, Term ifLeft, Binder right, Term ifRight) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.caseOf(this);
        }
    }

    /** {@code absurd t}. */
    record Absurd(Span span, Term scrutinee) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.absurd(this);
        }
    }

    /** {@code let x = t in u}; in {@code let x : T = t in u} the binder holds T. */
    record Let(Span span, Binder binder, Term bound, Term body) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.let(this);
        }
    }

    /** {@code let rec f : T = t in u}, where t is a {@link Lambda} or a {@link TypeLambda}. */
    record LetRec(Span span, Symbol name, TypeExpr signature, Term function, Term body) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.letRec(this);
        }
    }

    /** {@code true} or {@code false}. */
    record Truth(Span span, boolean value) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.truth(this);
        }
    }

    /** {@code if t then u else v}. */
    record If(Span span, Term condition, Term ifTrue, Term ifFalse) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.ifThenElse(this);
        }
    }

    /** {@code 42}. */
    record Literal(Span span, BigInteger value) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.literal(this);
        }
    }

    /** {@code t + u}, {@code t - u}, {@code t * u}, {@code t == u} or {@code t < u}. */
    record Arithmetic(Span span, Operator operator, Term left, Term right) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.arithmetic(this);
        }
    }

    /** {@code print t}. */
    record Print(Span span, Term operand) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.print(this);
        }
    }

    /** {@code letcc k in t}. */
    record Letcc(Span span, Symbol label, Term body) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.letcc(this);
        }
    }

    /** {@code throw k t}. The label is not a subterm. */
    record Throw(Span span, Variable label, Term thrown) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.throwTo(this);
        }
    }

    /** {@code /\a. t}. */
    record TypeLambda(Span span, Symbol variable, Term body) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.typeLambda(this);
        }
    }

    /** {@code t [T]}. */
    record TypeApplication(Span span, Term function, TypeExpr argument) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.typeApplication(this);
        }
    }

    /** {@code lazy (t, u)}. */
    record Lazy(Span span, Term left, Term right) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.lazy(this);
        }
    }

    /** {@code !t}. */
    record Bang(Span span, Term body) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.bang(this);
        }
    }

    /** {@code let !x = t in u}. */
    record LetBang(Span span, Binder binder, Term bound, Term body) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.letBang(this);
        }
    }

    /** <code>case t of { p => u; … }</code>, unless it is a {@link Case}; also {@code let p = t in u}. */
    record Match(Span span, Term scrutinee, List<Row> rows) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.match(this);
        }
    }

    /** {@code K t … t}, with at most as many arguments as K has fields. As it is read, that is a variable, applied. */
    record Construction(Span span, Span name, DataType.Member constructor, List<Term> arguments) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.construction(this);
        }
    }

    /** <code>{ d = t; … }</code>: an object. Its type is null until its fields have been looked up. */
    record Fields(Span span, @Nullable DataType type, List<Field> fields) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.fields(this);
        }
    }

    /** {@code t.d}. */
    record Observation(Span span, Term subject, MemberName field) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.observation(this);
        }
    }

    /** {@code p => t}. */
    record Row(SurfacePattern pattern, Term body) {}

    /** {@code d = t}. */
    record Field(MemberName name, Term body) {}

    /** The name of a constructor or a field, and once it has been looked up, what it names. */
    record MemberName(Span span, String text, DataType.@Nullable Member member) {}

    /** What constructors and nested patterns become before an embedding sees them. No program holds one. */
    non-sealed interface Flat extends Term {}

    /** One case for each form. A visitor that is to meet declared types overrides those that have defaults. */
    interface Visitor<R> {
        R variable(Variable term);

        R lambda(Lambda term);

        R application(Application term);

        R ascription(Ascription term);

        R unit(Unit term);

        R letUnit(LetUnit term);

        R pair(Pair term);

        R projection(Projection term);

        R letPair(LetPair term);

        R injection(Injection term);

        R caseOf(Case term);

        R absurd(Absurd term);

        R let(Let term);

        R letRec(LetRec term);

        R truth(Truth term);

        R ifThenElse(If term);

        R literal(Literal term);

        R arithmetic(Arithmetic term);

        R print(Print term);

        R letcc(Letcc term);

        R throwTo(Throw term);

        R typeLambda(TypeLambda term);

        R typeApplication(TypeApplication term);

        R lazy(Lazy term);

        R bang(Bang term);

        R letBang(LetBang term);

        default R match(Match term) {
            throw new UnknownForm(term);
        }

        default R construction(Construction term) {
            throw new UnknownForm(term);
        }

        default R fields(Fields term) {
            throw new UnknownForm(term);
        }

        default R observation(Observation term) {
            throw new UnknownForm(term);
        }

        default R flat(Flat term) {
            throw new UnknownForm(term);
        }
    }
}
