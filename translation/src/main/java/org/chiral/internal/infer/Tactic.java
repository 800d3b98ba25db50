package org.chiral.internal.infer;

import java.util.List;

/**
 * One way to decide what an item leaves unsaid about quantifiers.
 *
 * @param generalisesLets a local function is polymorphic, as in ML
 * @param abstractsAnything any term gets a {@code /\} where a {@code forall} is wanted, and not only an introduction.
 *     By value that suspends the term, so it is not tried first.
 * @param patient each choice waits for the rest of the item: see {@link Agenda}
 */
record Tactic(Instantiation instantiation, boolean generalisesLets, boolean abstractsAnything, boolean patient) {
    static final Tactic AS_WRITTEN = new Tactic(Instantiation.NEVER, false, false, false);
    static final Tactic ML = new Tactic(Instantiation.EAGERLY, true, false, false);

    /** What to try next, in order. A System F program may need a polymorphic term to stay polymorphic. */
    List<Tactic> alternatives() {
        return instantiation == Instantiation.NEVER
                ? List.of(new Tactic(Instantiation.NEVER, false, false, true))
                : List.of(
                        new Tactic(Instantiation.EAGERLY, true, true, false),
                        new Tactic(Instantiation.EAGERLY, false, false, false),
                        new Tactic(Instantiation.WHEN_FORCED, false, false, false),
                        new Tactic(Instantiation.EAGERLY, false, false, true),
                        new Tactic(Instantiation.WHEN_FORCED, false, false, true));
    }
}
