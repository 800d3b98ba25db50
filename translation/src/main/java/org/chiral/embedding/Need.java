package org.chiral.embedding;

/**
 * Why a place is a site, in the words of the {@code missing-annotation} message.
 *
 * @param what what needs a type, as in "the body of this function"; a variable's name is put after it
 * @param reason why, as a clause that follows "by value, " or "by name, "
 */
public record Need(String what, String reason) {
    public static final Need DEFINITION = new Need(
            "the body of this definition", "a term is checked against a type, so a definition has to be given one");
    public static final Need BODY = new Need(
            "the body of this function",
            "a function finds its parameter's type from its uses, but not its result type");
    public static final Need TYPE_BODY = new Need(
            "the body of this type abstraction",
            "a type abstraction is a function, and has to be told its result type");
    public static final Need HEAD = new Need(
            "the function in this application", "a function is a suspended computation, and calling it needs its type");
    public static final Need TYPE_HEAD = new Need(
            "the term that is given this type argument",
            "a polymorphic term is a suspended computation, and instantiating it needs its type");
    public static final Need PARAMETER =
            new Need("the parameter", "a function finds its result type from its body, but not its parameter's type");
    public static final Need INJECTION = new Need(
            "this injection", "every term has to show its whole type, and an injection shows only one side of its sum");
    public static final Need SCRUTINEE = new Need(
            "the scrutinee of this `case`", "the branches bind suspended terms, and their types have to be given");
    public static final Need OPEN_VARIABLE =
            new Need("the open variable", "a variable's type is looked up in the context, never found from its uses");
    public static final Need BOXED = new Need(
            "the variable",
            "a variable that is not used exactly once is boxed in System LNL, and a box needs its type");
    public static final Need DROPPED_HALF = new Need(
            "this pair",
            "the other half of a projected pair is boxed in System LNL to be dropped, and a box needs its type");
    public static final Need LAZY_HALF =
            new Need("this half of a lazy pair", "each half is a suspended computation, and has to be told its type");
    public static final Need LAZY_PAIR =
            new Need("this lazy pair", "a lazy pair is a suspended computation, and projecting from it needs its type");
    public static final Need PAIR_HALF =
            new Need("this half of a pair", "a linear pair holds suspended terms, and has to be told their types");
    public static final Need PROMOTED =
            new Need("the term under this `!`", "`!` boxes a term, and a box needs its type");
    public static final Need UNBOXED = new Need("the term that this `let !` opens", "opening a box needs its type");
    public static final Need BOUND = new Need(
            "the term that this `let` binds", "a linear variable names a suspended term, and each use needs its type");
}
