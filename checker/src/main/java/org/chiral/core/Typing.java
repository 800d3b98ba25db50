package org.chiral.core;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The outputs of the checker: what the paper prints in blue. After an error, a hole stands for what is not known.
 *
 * @param type what a pattern synthesises or an expression is checked against; absent for a command
 * @param sigma the type of each {@link Declaration.Synthesised} name, in the judgement's order
 * @param derivation present if it was asked for, with {@link Checker#derive}
 */
public record Typing(
        Optional<Type> type, Map<Name, Type> sigma, List<TypeError> errors, Optional<Derivation> derivation) {
    public boolean accepted() {
        return errors.isEmpty();
    }
}
