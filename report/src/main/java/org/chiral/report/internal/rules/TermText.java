package org.chiral.report.internal.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiral.Language;
import org.chiral.surface.Binder;
import org.chiral.surface.SurfacePattern;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.chiral.surface.internal.FlatTerm;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Parts;
import org.chiral.surface.internal.Slot;
import org.chiral.surface.internal.TextbookRule;

/** A term on one line: its form's syntax with the slots filled in, and {@code …} for the subterms that lie too deep. */
record TermText(Language language, Function<TypeExpr, String> types, Function<Symbol, String> names) {
    private static final Pattern SLOT = Pattern.compile("\\b\\p{Alpha}\\b");

    /** How deep a pattern is shown. */
    private static final int PATTERN = 3;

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
            return variable.symbol() == null ? variable.name() : names.apply(variable.symbol());
        }
        if (term instanceof Term.Literal literal) {
            String digits = literal.value().toString();
            return digits.length() > 20 ? digits.substring(0, 20) + "…" : digits;
        }
        Parts parts = Parts.of(term, language);
        if (parts.form().isDeclared() || term instanceof Term.Match || term instanceof Term.Construction) {
            return declared(term, parts, depth);
        }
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

    /** The forms whose syntax has names of the program's own. A long list of rows or fields is cut. */
    private String declared(Term term, Parts parts, int depth) {
        int count = Math.min(parts.subterms().size(), depth + 3);
        List<String> subterms = IntStream.range(0, count)
                .mapToObj(i -> subterm(parts, i, depth))
                .toList();
        String more = count < parts.subterms().size() ? "…" : "";
        if (term instanceof Term.Observation observation) {
            return subterms.get(0) + "." + observation.field().text();
        }
        if (term instanceof Term.Construction construction) {
            return (construction.constructor() + " " + String.join(" ", subterms) + " " + more).strip();
        }
        if (term instanceof FlatTerm flat && flat.form() == Form.TAGGED) {
            return member(flat, flat.number().intValue()) + " " + subterms.get(0);
        }
        boolean object = term instanceof Term.Fields;
        List<String> rows = new ArrayList<>();
        for (int i = object ? 0 : 1; i < count; i++) {
            rows.add(head(term, object ? i : i - 1) + subterms.get(i));
        }
        return (object ? "" : "case " + subterms.get(0) + " of ") + "{ " + String.join("; ", rows)
                + (more.isEmpty() ? "" : "; …") + " }";
    }

    private String head(Term term, int row) {
        if (term instanceof Term.Fields object) {
            return object.fields().get(row).name().text() + " = ";
        }
        if (term instanceof Term.Match match) {
            return pattern(match.rows().get(row).pattern(), PATTERN, false) + " => ";
        }
        FlatTerm flat = (FlatTerm) term;
        if (flat.form() == Form.SPLIT) {
            return (row == 0 ? flat.number() : binder(flat.binders().get(0), false)) + " => ";
        }
        return member(flat, row) + " " + binder(flat.binders().get(row), false) + " => ";
    }

    private static String member(FlatTerm flat, int index) {
        return Objects.requireNonNull(flat.type()).members().get(index).symbol().name();
    }

    private String pattern(SurfacePattern pattern, int depth, boolean atom) {
        if (pattern instanceof SurfacePattern.Variable variable) {
            return binder(variable.binder(), false);
        }
        if (pattern.parts().isEmpty() || depth == 0) {
            return pattern.parts().isEmpty() ? pattern.span().text().replaceAll("\\s", "") : "…";
        }
        boolean applied = pattern instanceof SurfacePattern.Constructor || pattern instanceof SurfacePattern.Injection;
        String parts = pattern.parts().stream()
                .map(part -> pattern(part, depth - 1, applied))
                .collect(Collectors.joining(applied ? " " : ", "));
        String text = parts;
        if (pattern instanceof SurfacePattern.Annotated annotated) {
            text = parts + " : " + types.apply(annotated.type());
        } else if (pattern instanceof SurfacePattern.Injection injection) {
            text = injection.side().of("inl ", "inr ") + parts;
        } else if (pattern instanceof SurfacePattern.Constructor constructor) {
            text = constructor.name().text() + " " + parts;
        }
        return atom || !applied ? "(" + text + ")" : text;
    }

    private String binder(Binder binder, boolean bare) {
        String name = names.apply(binder.symbol());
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
            case APPLICATION, TYPE_APPLICATION, TAGGED -> 1;
            case CONSTRUCTION -> parts.subterms().isEmpty() ? 2 : 1;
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
