package org.chiral.internal.infer;

/** When a polymorphic term gets the type arguments that it lacks. */
enum Instantiation {
    NEVER,
    /** Where its place is known to want fewer quantifiers than it has. */
    WHEN_FORCED,
    /** Also where nothing is known of the place of a polymorphic definition, as in ML. */
    EAGERLY
}
