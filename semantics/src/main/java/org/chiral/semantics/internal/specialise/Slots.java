package org.chiral.semantics.internal.specialise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.chiral.core.Name;
import org.jspecify.annotations.Nullable;

/** The slots of one lambda while it is being converted. A name from outside is captured when it is first used. */
final class Slots {
    private final @Nullable Slots outer;
    private final Runnable onCapture;
    private final Map<Name, Cps.Slot> named = new HashMap<>();
    private final List<Integer> captured = new ArrayList<>();
    private final List<Cps.Pure> captures = new ArrayList<>();
    private int count = 2;

    Slots(@Nullable Slots outer, Runnable onCapture) {
        this.outer = outer;
        this.onCapture = onCapture;
    }

    Slots inner() {
        return new Slots(this, onCapture);
    }

    Cps.Slot of(Name name) {
        Cps.Slot slot = named.get(name);
        if (slot == null) {
            onCapture.run();
            captures.add(Objects.requireNonNull(outer, name.text()).of(name));
            slot = new Cps.Slot(count++);
            captured.add(slot.index());
            named.put(name, slot);
        }
        return slot;
    }

    Cps.Body bind(Name name, Cps.Pure value, int steps, Supplier<Cps.Body> scope) {
        Cps.Slot slot = new Cps.Slot(count++);
        Cps.Slot hidden = named.put(name, slot);
        Cps.Body body = scope.get();
        named.compute(name, (same, own) -> hidden);
        return new Cps.Bind(slot.index(), value, steps, body);
    }

    /** The closure, as the lambda outside makes it. */
    Cps.Make close(boolean recursive, int steps, Cps.Body body) {
        return new Cps.Make(new Cps.Lambda(count, captured, recursive, steps, body), captures);
    }
}
