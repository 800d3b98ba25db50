package org.chiral.playground.internal.answers;

/** What the page may ask. {@code protocol.ts} gives the shape of each answer. */
enum PageQuestion {
    TOKENS,
    PROBLEMS,
    FIXES,
    FILE_FIXES,
    HOVER,
    COMPLETIONS,
    FORMAT,
    EMBEDDING,
    VERDICTS,
    TRANSLATIONS,
    DERIVATIONS,
    RULES,
    RUNS
}
