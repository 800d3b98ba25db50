package org.chiral.core.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chiral.core.Connective;
import org.chiral.core.Declaration;
import org.chiral.core.Name;
import org.chiral.core.Origin;
import org.chiral.core.Polarity;
import org.chiral.core.Type;
import org.chiral.core.TypeError;
import org.jspecify.annotations.Nullable;

/**
 * The checked context X and the synthesised context Σ.
 *
 * <p>In the paper each rule outputs a Σ, and a cover merges those of two premises. Copying them would take quadratic
 * time. Here each binder has one slot, every use adds its demand to that slot, and the binder merges them: the same Σ.
 */
final class Contexts {
    /** What is known of one name while its scope is checked. */
    static final class Slot {
        private final Declaration declaration;
        private final @Nullable Demand given;
        private final List<Demand.Use> uses = new ArrayList<>(1);
        private final int typeVariables;
        private @Nullable Slot shadowed;

        private Slot(Declaration declaration, @Nullable Demand given, int typeVariables) {
            this.declaration = declaration;
            this.given = given;
            this.typeVariables = typeVariables;
        }
    }

    private final Map<Name, Slot> slots = new HashMap<>();
    private final Subtyping subtyping;
    private final Blame blame;
    private final TypeVariables typeVariables;
    private final Log log;

    Contexts(Subtyping subtyping, Blame blame, TypeVariables typeVariables, Log log) {
        this.subtyping = subtyping;
        this.blame = blame;
        this.typeVariables = typeVariables;
        this.log = log;
    }

    /** Brings a free name of the judgement into scope. */
    Slot declare(Declaration declaration) {
        Origin origin = declaration.name().origin();
        if (declaration instanceof Declaration.Checked checked) {
            return open(declaration, new Demand.Given(checked.type(), origin));
        }
        if (declaration instanceof Declaration.Defined defined) {
            return open(declaration, new Demand.Given(defined.type(), origin));
        }
        return open(declaration, null);
    }

    /** {@code X, x : A}. */
    Slot bindChecked(Name name, Demand type) {
        return open(new Declaration.Checked(name, type.type()), type);
    }

    /** {@code Σ, x : A}, where {@link #close} will give A. */
    Slot bindSynthesised(Name name, Polarity polarity) {
        return open(new Declaration.Synthesised(name, polarity), null);
    }

    private Slot open(Declaration declaration, @Nullable Demand given) {
        Slot slot = new Slot(declaration, given, typeVariables.count());
        slot.shadowed = slots.put(declaration.name(), slot);
        return slot;
    }

    /** Ends the scope of a name, and gives its type. */
    Demand close(Slot slot) {
        Name name = slot.declaration.name();
        if (slot.shadowed == null) {
            slots.remove(name);
        } else {
            slots.put(name, slot.shadowed);
        }
        Demand type = slot.given != null ? slot.given : new Demand.Merged(merge(slot), name, slot.uses);
        log.bound(name, type.type(), slot.declaration instanceof Declaration.Checked);
        return type;
    }

    /** The ∧ of all the demands on a name. With none, the thinning drops it, and it has the type Top. */
    private Type merge(Slot slot) {
        Polarity polarity = slot.declaration.polarity();
        Type merged =
                slot.uses.isEmpty() ? Type.top(polarity) : slot.uses.get(0).type();
        for (int i = 1; i < slot.uses.size(); i++) {
            Optional<Type> next = subtyping.merge(merged, slot.uses.get(i).type());
            if (next.isEmpty()) {
                blame.conflict(slot.declaration.name(), slot.uses);
                return Type.hole(polarity);
            }
            merged = next.get();
        }
        return merged;
    }

    /** Outputs {@code x : A} in Σ. */
    void demand(Origin at, Name name, Demand wanted) {
        Slot slot = find(at, name, false);
        if (slot == null) {
            return;
        }
        Polarity polarity = slot.declaration.polarity();
        boolean usable = hasPolarity(at, polarity, wanted.type())
                && typeVariables.confine(at, name, wanted.type(), slot.typeVariables);
        Demand.Use use = new Demand.Use(at, name, usable ? wanted : new Demand.Given(Type.hole(polarity), at));
        if (slot.given == null) {
            slot.uses.add(use);
        } else if (!subtyping.fits(slot.given.type(), use.type())) {
            blame.mismatch(at, slot.given, wanted);
        }
    }

    /** Looks up {@code x : A} in X. */
    Demand lookUp(Origin at, Name name) {
        Slot slot = find(at, name, true);
        if (slot == null || slot.given == null) {
            return new Demand.Given(Type.hole(Polarity.POSITIVE), at);
        }
        typeVariables.confine(at, name, slot.given.type(), slot.typeVariables);
        return new Demand.LookedUp(slot.given.type(), slot.given);
    }

    /** Whether a term of this polarity can meet the type. If not, that is an error, unless the type is a hole. */
    boolean hasPolarity(Origin at, Polarity polarity, Type type) {
        if (type.polarity() != polarity && !type.is(Connective.HOLE)) {
            log.report(new TypeError.WrongPolarity(at, type.polarity()));
        }
        return type.polarity() == polarity;
    }

    private @Nullable Slot find(Origin at, Name name, boolean inX) {
        Slot slot = slots.get(name);
        if (slot == null) {
            log.report(new TypeError.Unbound(at, name));
        } else if (slot.declaration instanceof Declaration.Checked != inX) {
            log.report(new TypeError.WrongSort(at, name, !inX, slot.declaration.polarity()));
            return null;
        }
        return slot;
    }
}
