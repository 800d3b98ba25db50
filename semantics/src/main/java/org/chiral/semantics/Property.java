package org.chiral.semantics;

/** What {@code verify} holds an embedding to. */
public enum Property {
    COMPLETE("a well-typed, annotated program translates to a core term of the translated type"),
    SOUND("what the core accepts is well typed on the surface"),
    AGREES("the machine gives the interpreter's value and output"),
    PRESERVES("each step of the machine keeps the command well typed"),
    PLACED("every diagnostic lies inside its item"),
    TOTAL("the embedding throws no exception");

    private final String statement;

    Property(String statement) {
        this.statement = statement;
    }

    public String statement() {
        return statement;
    }
}
