package org.chiral.surface.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chiral.surface.SurfaceType;

/** The typing rule of a form, with no modes: if each slot has its type, the form has the conclusion. */
public final class TextbookRule {
    private final SurfaceType conclusion;
    private final List<Slot> slots;
    private final List<Slot> subterms = new ArrayList<>();
    private final List<Slot> binders = new ArrayList<>();
    private final List<Slot> types = new ArrayList<>();
    private final Map<String, Integer> binderIndices = new HashMap<>();
    private final boolean introduction;
    private final int source;

    TextbookRule(SurfaceType conclusion, List<Slot> slots) {
        this.conclusion = conclusion;
        this.slots = slots;
        int alike = 0;
        for (Slot slot : slots) {
            if (slot.sort().isSubterm()) {
                subterms.add(slot);
            } else if (slot.sort().isBinder()) {
                binderIndices.put(slot.name(), binders.size());
                binders.add(slot);
            } else if (slot.sort() == Slot.Sort.TYPE) {
                types.add(slot);
            }
            alike += slot.type() == conclusion ? 1 : 0;
        }
        // The type of `t.d` may have any shape.
        boolean observes = subterms.size() == 1
                && subterms.get(0).sort() == Slot.Sort.PRINCIPAL
                && subterms.get(0).type().declaration() != null;
        this.introduction = !observes && !Schema.isMetavariable(conclusion) && !Schema.isClosed(conclusion);
        this.source = observes ? 0 : Schema.isMetavariable(conclusion) ? source(alike == 1) : -1;
    }

    private int source(boolean unique) {
        for (int i = 0; i < subterms.size(); i++) {
            SurfaceType type = subterms.get(i).type();
            boolean holds = conclusion == Schema.INSTANCE || type.parts().contains(conclusion);
            if (subterms.get(i).sort() == Slot.Sort.PRINCIPAL ? holds : unique && type == conclusion) {
                return i;
            }
        }
        return -1;
    }

    public SurfaceType conclusion() {
        return conclusion;
    }

    /** Every slot. The lists of one sort are in the order of the text, as those of {@link Parts} are. */
    public List<Slot> slots() {
        return slots;
    }

    public List<Slot> subterms() {
        return subterms;
    }

    public List<Slot> binders() {
        return binders;
    }

    public List<Slot> types() {
        return types;
    }

    /** The index of a subterm's slot among the subterms. */
    public int index(Slot subterm) {
        int index = 0;
        while (subterms.get(index) != subterm) {
            index++;
        }
        return index;
    }

    /** The index of a binder that a slot's scope names. */
    public int binder(String name) {
        return Objects.requireNonNull(binderIndices.get(name), name);
    }

    /** Whether the conclusion is a former over metavariables, so that an ascription distributes over the form. */
    public boolean isIntroduction() {
        return introduction;
    }

    /** The subterm whose type alone gives the form's: a principal that holds it, or a body. Otherwise -1. */
    public int source() {
        return source;
    }

    /** Whether the first binder only names the first subterm, so that its annotation is that subterm's. */
    public boolean isNaming() {
        return !binders.isEmpty()
                && subterms.get(0).sort() == Slot.Sort.PRINCIPAL
                && subterms.get(0).type() == binders.get(0).type();
    }

    /** Whether the type of the form is a part, or an instance, of its principal's. */
    public boolean isSelection() {
        return source >= 0 && subterms.get(source).sort() == Slot.Sort.PRINCIPAL;
    }
}
