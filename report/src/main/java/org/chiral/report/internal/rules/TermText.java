package org.chiral.report.internal.rules;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chiral.Language;
import org.chiral.surface.Binder;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Parts;
import org.chiral.surface.internal.Slot;
import org.chiral.surface.internal.TextbookRule;

/** A term on one line: its form's syntax with the slots filled in, and {@code …} for the subterms that lie too deep. */
record TermText(Language language, Function<TypeExpr, String> types) {
    private static final Pattern SLOT = Pattern.compile("\\b\\p{Alpha}\\b");

    /** As deep as fits in the width. */
    String of(Term term, int width) {
        String text = print(term, 0);
        for (int depth = 1; depth < width && text.contains("…"); depth++) {
            String deeper = print(term, depth);
            if (deeper.length() > width) {
                break;
            }
            text = deeper;
        }
        return text;
    }

    private String print(Term term, int depth) {
        if (term instanceof Term.Variable variable) {
            return variable.name();
        }
        if (term instanceof Term.Literal literal) {
            String digits = literal.value().toString();
            return digits.length() > 20 ? digits.substring(0, 20) + "…" : digits;
        }
        Parts parts = Parts.of(term, language);
        TextbookRule rule = parts.rule();
        Map<String, String> slots = new HashMap<>();
        for (int i = 0; i < rule.subterms().size(); i++) {
            slots.put(rule.subterms().get(i).name(), subterm(parts, i, depth));
        }
        for (int i = 0; i < rule.binders().size(); i++) {
            Slot slot = rule.binders().get(i);
            slots.put(slot.name(), binder(parts.binder(i), parts.form() == Form.LET || parts.form() == Form.LET_REC));
        }
        for (int i = 0; i < rule.types().size(); i++) {
            slots.put(rule.types().get(i).name(), types.apply(parts.types().get(i)));
        }
        if (parts.target() != null) {
            slots.put("k", parts.target().name());
        }
        String syntax = term instanceof Term.Arithmetic operation
                ? "t " + operation.operator().symbol() + " u"
                : parts.form().syntax();
        return SLOT.matcher(syntax)
                .replaceAll(slot -> Matcher.quoteReplacement(slots.getOrDefault(slot.group(), slot.group())));
    }

    private String binder(Binder binder, boolean bare) {
        String name = binder.symbol().name();
        if (binder.annotation() == null) {
            return name;
        }
        String annotated = name + " : " + types.apply(binder.annotation());
        return bare ? annotated : "(" + annotated + ")";
    }

    private String subterm(Parts parent, int index, int depth) {
        Term term = parent.subterm(index);
        Parts parts = Parts.of(term, language);
        if (depth == 0 && !parts.subterms().isEmpty()) {
            return "…";
        }
        String text = print(term, depth - 1);
        return tightness(parts) < needed(parent, index) ? "(" + text + ")" : text;
    }

    /** 2 for an atom, 1 for an application, and 0 for the rest. */
    private static int tightness(Parts parts) {
        return switch (parts.form()) {
            case ASCRIPTION, PAIR, OBJECT, OBSERVATION -> 2;
            case APPLICATION, TYPE_APPLICATION -> 1;
            default -> parts.subterms().isEmpty() ? 2 : parts.form().endsInAtom() ? 1 : 0;
        };
    }

    private static int needed(Parts parent, int index) {
        if (parent.form().endsInAtom() && index == parent.subterms().size() - 1) {
            return 2;
        }
        return switch (parent.form()) {
            case OBSERVATION, TAGGED, CONSTRUCTION -> 2;
            case APPLICATION, TYPE_APPLICATION, ARITHMETIC, TEST -> 1;
            default -> 0;
        };
    }
}
