package org.chiral.core.internal;

/** The forms of core terms. Each stands for a dual pair, one of each polarity. */
public enum CoreForm {
    CUT,
    PRIMITIVE,
    LITERAL,
    EXPRESSION_NAME,
    PATTERN_NAME,
    EXPRESSION_MU,
    PATTERN_MU,
    UNIT,
    PAIR,
    LEFT,
    RIGHT,
    TAGGED,
    NEGATION,
    SHIFT,
    ADJOINT,
    WITNESS,
    MATCH_UNIT,
    MATCH_PAIR,
    MATCH_EMPTY,
    MATCH_SUM,
    MATCH_TAGS,
    MATCH_NEGATION,
    MATCH_SHIFT,
    MATCH_ADJOINT,
    MATCH_QUANTIFIER,
    FIX
}
