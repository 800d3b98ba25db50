package org.chiral.core;

/** A free name of a judgement. */
public sealed interface Declaration {
    Name name();

    Polarity polarity();

    /** A name in X: a negative input or a positive output. Its type is given. */
    record Checked(Name name, Type type) implements Declaration {
        @Override
        public Polarity polarity() {
            return type.polarity();
        }
    }

    /** A name in Σ: a positive input or a negative output. The checker reports its type. */
    record Synthesised(Name name, Polarity polarity) implements Declaration {}

    /** A name in Σ that stands for an earlier definition: what each use demands must fit that definition's type. */
    record Defined(Name name, Type type) implements Declaration {
        @Override
        public Polarity polarity() {
            return type.polarity();
        }
    }
}
