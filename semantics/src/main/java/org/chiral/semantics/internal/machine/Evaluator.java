package org.chiral.semantics.internal.machine;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.chiral.core.Command;
import org.chiral.core.Name;

/** Runs core commands. All evaluators give the same values, print the same numbers and count the same steps. */
public interface Evaluator {
    /**
     * Runs a well-typed command until a value reaches an output, its own or one of an earlier run. Fuel, steps and
     * printed numbers add up over the runs.
     *
     * @param inputs the values of its free names in Σ, from earlier runs
     * @param outputs its free names in X
     * @throws Stopped if it goes past a limit
     */
    Machine.Halted run(Command command, Map<Name, Value> inputs, List<Name> outputs);

    long steps();

    List<BigInteger> printed();
}
