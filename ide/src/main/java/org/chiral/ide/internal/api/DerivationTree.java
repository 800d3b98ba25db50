package org.chiral.ide.internal.api;

import java.util.List;
import java.util.Optional;

/** The derivation that the checker made of an item, under the discipline with this title. */
public record DerivationTree(String item, String discipline, Step root) {
    /** One use of a rule. A derivation may be 20,000 steps deep, so a step is rendered on demand, and cheaply. */
    public interface Step {
        /** The name of a derived rule, or the paper's name for one of the core. */
        String rule();

        /** The conclusion on one line, cut with {@code …} if it is long. */
        List<Piece> judgement();

        /** Why the derivation stopped, if it stopped at this step. */
        Optional<String> failure();

        Optional<Extent> source();

        List<Step> premises();

        /** For a step in an embedding's own rules: the core's steps that it stands for, up to its premises. */
        default Optional<Step> core() {
            return Optional.empty();
        }
    }

    /** A part of a judgement. */
    public record Piece(String text, Mode mode) {}

    /** The paper prints inputs red and outputs blue. */
    public enum Mode {
        INPUT,
        OUTPUT,
        PLAIN
    }
}
