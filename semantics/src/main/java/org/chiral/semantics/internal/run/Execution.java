package org.chiral.semantics.internal.run;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What came of running one item.
 *
 * @param value present if the ending is {@code VALUE}
 * @param reason why there is no value, in words; otherwise empty
 */
public record Execution(Ending ending, Optional<String> value, List<BigInteger> printed, long steps, String reason) {
    /** What stands for a part of a value that the embedding has no equation to take apart. */
    public static final String UNREADABLE = "<value>";

    /** How a run ends. */
    public enum Ending {
        VALUE,
        OUT_OF_FUEL,
        LIMIT,
        NEEDS_ASSUMPTION,
        NOT_RUN;

        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    static Execution without(Ending ending, String reason) {
        return new Execution(ending, Optional.empty(), List.of(), 0, reason);
    }

    /** All that can be seen of it, as a predicate. */
    public String account() {
        return "prints " + printed + " and gives " + summary() + " in " + steps + " steps";
    }

    /** The value, or the ending and its reason. */
    public String summary() {
        return value.orElseGet(() -> ending.id() + ": " + reason);
    }
}
