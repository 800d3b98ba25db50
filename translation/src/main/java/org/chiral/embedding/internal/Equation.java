package org.chiral.embedding.internal;

import java.util.List;
import org.chiral.embedding.Need;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.TextbookRule;

/**
 * {@code term FORM ~> RIGHT}, ready to be applied.
 *
 * @param locals the names on the right
 * @param needs the sites that it makes
 * @param opens it names a part of a translated type, with {@code where}
 */
public record Equation(Form form, Template right, List<Local> locals, List<Wanted> needs, boolean opens) {
    /**
     * A name on the right.
     *
     * @param binder the form's binder that it holds, whose name it takes; or {@link #FRESH} or {@link #TARGET}
     * @param annotated the right side binds it with its type
     */
    public record Local(String text, int binder, boolean annotated) {
        public static final int FRESH = -1;

        /** The variable or label that the form uses. */
        public static final int TARGET = -2;
    }

    /** A {@code needs}: the slot whose type is wanted, by its index in the rule, or {@link #THIS}. */
    public record Wanted(int slot, Need need) {
        public static final int THIS = -1;

        public SurfaceType schema(TextbookRule rule) {
            return slot == THIS ? rule.conclusion() : rule.slots().get(slot).type();
        }
    }

    /** Whether the right side itself gives a binder its type, and so honours an annotation on it. */
    public boolean annotates(int binder) {
        for (int i = 0; i < locals.size(); i++) {
            if (locals.get(i).binder() == binder) {
                return locals.get(i).annotated();
            }
        }
        return false;
    }
}
