package org.chiral.internal.infer;

import java.util.function.Function;
import org.chiral.internal.blame.Phrases;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Term;

/** A constraint that inference had to skip, at the term that made it. */
record SkippedConstraint(Kind kind, Term at, SurfaceType left, SurfaceType right) {
    enum Kind {
        /** The two types have different heads, at some depth. */
        CLASH,
        /** The left one is an unknown that occurs in the right one. */
        CYCLE,
        /** The left one is a type variable, which the right one mentions outside its scope. */
        ESCAPE
    }

    /** The reason, given a way to print the types. */
    String explain(Function<SurfaceType, String> show) {
        String term = Phrases.quote(at);
        return "inference finds no type: "
                + switch (kind) {
                    case CLASH -> term + " would have to be both " + show.apply(left) + " and " + show.apply(right);
                    case CYCLE ->
                        term + " would need a type that contains itself, as in " + show.apply(left) + " = "
                                + show.apply(right);
                    case ESCAPE ->
                        "an annotation for " + term + " would mention `" + show.apply(left) + "` outside its scope";
                };
    }
}
