package org.chiral.surface.internal;

import static org.chiral.surface.SurfaceType.BOOL;
import static org.chiral.surface.SurfaceType.INT;
import static org.chiral.surface.SurfaceType.VOID;
import static org.chiral.surface.internal.Schema.A;
import static org.chiral.surface.internal.Schema.B;
import static org.chiral.surface.internal.Schema.C;
import static org.chiral.surface.internal.Schema.DECLARED;
import static org.chiral.surface.internal.Schema.FORALL;
import static org.chiral.surface.internal.Schema.FUNCTION;
import static org.chiral.surface.internal.Schema.INSTANCE;
import static org.chiral.surface.internal.Schema.PAYLOAD;
import static org.chiral.surface.internal.Schema.PRODUCT;
import static org.chiral.surface.internal.Schema.SUM;
import static org.chiral.surface.internal.Schema.WITH;
import static org.chiral.surface.internal.Slot.body;
import static org.chiral.surface.internal.Slot.branch;
import static org.chiral.surface.internal.Slot.principal;
import static org.chiral.surface.internal.Slot.term;
import static org.chiral.surface.internal.Slot.type;
import static org.chiral.surface.internal.Slot.variable;

import java.util.List;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.internal.Slot.Sort;

/**
 * The table of forms. A row gives a form's syntax, its type, and the type and scope of each part. Traversal, carrying and
 * inference follow from the rows. {@link Parts} says which row a term has.
 */
public enum Form {
    // spotless:off
    VARIABLE("x", A),
    ASCRIPTION("(t : A)", A,
            term("t", A, "this term"),
            type(A)),
    LET("let x = t in u", C,
            variable("x", A),
            principal("t", A, "the term that this `let` binds"),
            body("x")),
    LET_REC("let rec f = t in u", C,
            Slot.of("f", Sort.RECURSIVE, A, "the recursive function"),
            term("t", A, "this recursive function").under("f"),
            body("f")),
    // No program holds these two. Equations give them a meaning, and `let rec` and definitions are put in terms of them.
    REC("rec f. t", A,
            Slot.of("f", Sort.RECURSIVE, A, "the recursive function"),
            term("t", A, "this recursive function").under("f")),
    SHARE("share x = t in u", C,
            variable("x", A),
            principal("t", A, "the term that this `let` binds"),
            body("x")),

    LAMBDA("\\x. t", FUNCTION,
            Slot.of("x", Sort.VARIABLE, A, "the parameter"),
            term("t", B, "the body of this function").under("x")),
    APPLICATION("t u", B,
            principal("t", FUNCTION, "the function in this application"),
            term("u", A, "this argument")),
    TYPE_LAMBDA("/\\a. t", FORALL,
            Slot.of("a", Sort.TYPE_VARIABLE, Schema.VARIABLE, "the type variable"),
            term("t", A, "the body of this type abstraction").under("a")),
    TYPE_APPLICATION("t [B]", INSTANCE,
            principal("t", FORALL, "the term that is given this type argument"),
            type(B)),

    UNIT("()", SurfaceType.UNIT),
    LET_UNIT("let () = t in u", C,
            principal("t", SurfaceType.UNIT, "the term that this `let` binds").as("what this `let` takes apart"),
            body()),
    PAIR("(t, u)", PRODUCT,
            term("t", A, "this half of a pair"),
            term("u", B, "this half of a pair")),
    FIRST("fst t", A,
            principal("t", PRODUCT, "this pair").as("the operand of `fst`")),
    SECOND("snd t", B,
            principal("t", PRODUCT, "this pair").as("the operand of `snd`")),
    LET_PAIR("let (x, y) = t in u", C,
            variable("x", A),
            variable("y", B),
            principal("t", PRODUCT, "the term that this `let` binds").as("what this `let` takes apart"),
            body("x", "y")),

    LEFT("inl t", SUM,
            term("t", A, "the term in this injection")),
    RIGHT("inr t", SUM,
            term("t", B, "the term in this injection")),
    ABSURD("absurd t", C,
            principal("t", VOID, "the operand of this `absurd`").as("the operand of `absurd`")),
    CASE("case t of { inl x => u; inr y => v }", C,
            principal("t", SUM, "the scrutinee of this `case`").as("the scrutinee of `case`"),
            variable("x", A),
            branch("u", C).under("x"),
            variable("y", B),
            branch("v", C).under("y")),

    TRUE("true", BOOL),
    FALSE("false", BOOL),
    IF("if t then u else v", C,
            principal("t", BOOL, "this condition").as("the condition of `if`"),
            branch("u", C),
            branch("v", C)),

    NUMERAL("0", INT),
    ARITHMETIC("t + u", INT,
            term("t", INT, "this operand"),
            term("u", INT, "this operand")),
    TEST("t < u", BOOL,
            term("t", INT, "this operand"),
            term("u", INT, "this operand")),
    PRINT("print t", INT,
            term("t", INT, "this operand").as("the operand of `print`")),

    LETCC("letcc k in t", A,
            Slot.of("k", Sort.LABEL, A, "the label"),
            term("t", A, "the body of this `letcc`").under("k")),
    THROW("throw k t", C,
            Slot.of("k", Sort.TARGET, A, "the label"),
            term("t", A, "what is thrown here")),

    LAZY("lazy (t, u)", WITH,
            term("t", A, "this half of a lazy pair"),
            term("u", B, "this half of a lazy pair")),
    LAZY_FIRST("fst t", A,
            principal("t", WITH, "this lazy pair").as("the operand of `fst`")),
    LAZY_SECOND("snd t", B,
            principal("t", WITH, "this lazy pair").as("the operand of `snd`")),
    BANG("!t", Schema.BANG,
            term("t", A, "the term under this `!`")),
    LET_BANG("let !x = t in u", C,
            variable("x", A),
            principal("t", Schema.BANG, "the term that this `let !` opens").as("what this `let` takes apart"),
            body("x")),

    // The rule of a term with one of these four forms depends on its declaration or patterns: see DeclaredRules.
    MATCH("case t of { p => u; … }", C),
    CONSTRUCTION("K t … t", C),
    OBJECT("{ d = t; … }", DECLARED,
            term("t", PAYLOAD, "this field")),
    OBSERVATION("t.d", PAYLOAD,
            principal("t", DECLARED, "this object")),
    // Flattening puts the first two in terms of these. A `…` repeats the slots before it, for each constructor or field.
    TAGGED("K t", DECLARED,
            term("t", PAYLOAD, "this field")),
    CASES("case t of { K x => u; … }", C,
            principal("t", DECLARED, "the scrutinee of this `case`").as("the scrutinee of `case`"),
            variable("x", PAYLOAD),
            branch("u", C).under("x")),
    SPLIT("case t of { 0 => u; x => v }", C,
            principal("t", INT, "the scrutinee of this `case`").as("the scrutinee of `case`"),
            branch("u", C),
            variable("x", INT),
            branch("v", C).under("x"));
    // spotless:on

    private final String syntax;
    private final TextbookRule rule;

    Form(String syntax, SurfaceType type, Slot... slots) {
        this.syntax = syntax;
        this.rule = new TextbookRule(type, List.of(slots));
    }

    /** The form, written with the names of its slots. */
    public String syntax() {
        return syntax;
    }

    /** What a message calls the form. */
    public String title() {
        return switch (this) {
            case TYPE_APPLICATION -> "a type application";
            case TYPE_LAMBDA -> "`/\\`";
            case MATCH, CASES, SPLIT -> "a `case` with these patterns";
            case CONSTRUCTION, TAGGED -> "a constructor";
            case OBJECT -> "an object";
            case OBSERVATION -> "a field";
            case BANG -> "`!`";
            case LET_BANG -> "`let !`";
            case FIRST, SECOND, LAZY_FIRST, LAZY_SECOND, LEFT, RIGHT, CASE, ABSURD, LAZY, LETCC, THROW ->
                "`" + syntax.substring(0, syntax.indexOf(' ')) + "`";
            default -> "`" + syntax + "`";
        };
    }

    /** What a request for its type calls a term of this form. */
    public String noun() {
        return switch (this) {
            case LEFT, RIGHT -> "this injection";
            case TAGGED -> "this constructor";
            case OBJECT -> "this object";
            default -> "this term";
        };
    }

    public TextbookRule rule() {
        return rule;
    }

    /** Whether the form's {@code …} repeats a slot of its rule. */
    public boolean repeats(Slot slot) {
        return this == OBJECT || (this == CASES && slot.sort() != Sort.PRINCIPAL);
    }

    /** Whether the form is one of those for declared types and patterns that have equations. */
    public boolean isDeclared() {
        return compareTo(OBJECT) >= 0;
    }

    /** Whether the last subterm must be an atom, as an argument must. */
    public boolean endsInAtom() {
        return switch (this) {
            case APPLICATION, FIRST, SECOND, LEFT, RIGHT, ABSURD, PRINT, THROW, LAZY_FIRST, LAZY_SECOND, BANG -> true;
            default -> false;
        };
    }
}
