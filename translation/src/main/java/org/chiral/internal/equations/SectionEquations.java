package org.chiral.internal.equations;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chiral.Code;
import org.chiral.core.Polarity;
import org.chiral.embedding.internal.DeclaredEquation;
import org.chiral.embedding.internal.Equation;
import org.chiral.embedding.internal.EquationSet;
import org.chiral.embedding.internal.Section;
import org.chiral.embedding.internal.TypeTemplate;
import org.chiral.internal.Finding;
import org.chiral.surface.Former;
import org.chiral.surface.Span;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Schema;

/** The equations that hold in one section of one file, its own and those that it inherits, with their faults. */
public final class SectionEquations {
    private static final List<Form> LINKING = List.of(Form.ASCRIPTION, Form.LET);

    private final Section section;
    private final Polarity polarity;
    private final Map<Former, WrittenEquation.OfType> types = new EnumMap<>(Former.class);
    private final Map<Polarity, WrittenEquation.OfDeclared> declared = new EnumMap<>(Polarity.class);
    private final Predicate<WrittenEquation> inherited;
    private final Map<Form, WrittenEquation.OfTerm> terms = new EnumMap<>(Form.class);
    private final Map<WrittenEquation, List<Finding>> faults = new IdentityHashMap<>();
    private final EquationSet set;
    private boolean typesHold;

    /**
     * Later equations win.
     *
     * @param standIns where an embedding with no ascription or no {@code let} finds them, for signatures and definitions
     */
    SectionEquations(
            Section section,
            Polarity polarity,
            List<WrittenEquation> equations,
            Predicate<WrittenEquation> inherited,
            Supplier<Map<Form, WrittenEquation.OfTerm>> standIns) {
        this.section = section;
        this.polarity = polarity;
        this.inherited = inherited;
        for (WrittenEquation equation : equations) {
            if (equation instanceof WrittenEquation.OfType type) {
                types.put(type.former(), type);
            } else if (equation instanceof WrittenEquation.OfDeclared type) {
                declared.put(type.polarity(), type);
            } else if (equation instanceof WrittenEquation.OfTerm term && section.has(term.form())) {
                terms.put(term.form(), term);
            }
        }
        Map<Former, TypeTemplate> templates = new EnumMap<>(Former.class);
        types.forEach(
                (former, type) -> Optional.ofNullable(type.right()).ifPresent(right -> templates.put(former, right)));
        TypeEquations translation = new TypeEquations(polarity, templates);
        overlaps(translation);
        this.set = checked(translation, standIns);
    }

    public Map<Former, WrittenEquation.OfType> types() {
        return types;
    }

    public Map<Form, WrittenEquation.OfTerm> terms() {
        return terms;
    }

    public EquationSet set() {
        return set;
    }

    /** The types first, each in the order of the table. */
    public List<WrittenEquation> all() {
        return Stream.of(types.values(), declared.values(), terms.values())
                .<WrittenEquation>flatMap(Collection::stream)
                .toList();
    }

    List<Finding> faults(WrittenEquation equation) {
        return faults.getOrDefault(equation, List.of());
    }

    /** Whether a term equation has been checked, and it and those for uses of names have no fault. */
    public boolean passes(WrittenEquation.OfTerm equation) {
        return typesHold
                && Stream.of(equation, terms.get(Form.VARIABLE), terms.get(Form.THROW))
                        .noneMatch(faults::containsKey);
    }

    boolean holds() {
        return faults.isEmpty();
    }

    /** If they do not, no term equation is checked. */
    boolean typesHold() {
        return typesHold;
    }

    private void overlaps(TypeEquations translation) {
        List<WrittenEquation.OfType> written = types.values().stream()
                .filter(type -> type.right() != null && Schema.has(section.language(), type.former()))
                .toList();
        for (WrittenEquation.OfType one : written) {
            for (WrittenEquation.OfType other : written) {
                if (one != other && translation.overlap(one.former(), other.former())) {
                    fault(
                            one,
                            Finding.error(
                                            Code.MISMATCH,
                                            one.span(),
                                            "`" + one.left().text() + "` and `"
                                                    + other.left().text() + "` can have the same translation")
                                    .noting(
                                            "the checker sees only translations, so it would take the one type for the other"));
                }
            }
        }
    }

    private EquationSet checked(TypeEquations translation, Supplier<Map<Form, WrittenEquation.OfTerm>> standIns) {
        Map<Form, Equation> ready = new EnumMap<>(Form.class);
        Map<Form, String> unsupported = new EnumMap<>(Form.class);
        for (Form form : Form.values()) {
            WrittenEquation.OfTerm written = terms.get(form == Form.LET_REC ? Form.REC : form);
            if (written == null || written.equation() == null) {
                String syntax = (form == Form.LET_REC ? Form.REC : form).syntax();
                unsupported.put(
                        form,
                        written == null || written.unsupported() == null
                                ? "there is no equation `term " + syntax + " ~> …`"
                                : written.unsupported());
            } else if (form != Form.LET_REC) {
                ready.put(form, translation.recognised(written.equation()));
            }
        }
        Map<Polarity, DeclaredEquation> declarations = new EnumMap<>(Polarity.class);
        declared.forEach(
                (side, type) -> Optional.ofNullable(type.right()).ifPresent(right -> declarations.put(side, right)));
        EquationSet unlinked = new EquationSet(polarity, translation.types(), declarations, ready, unsupported, null);
        // A fault in a type equation would only be found again.
        typesHold = holds() && translation.types().size() == types.size() && declarations.size() == declared.size();
        Map<Form, EquationCheck> checks = new EnumMap<>(Form.class);
        Set<Form> misfits = EnumSet.noneOf(Form.class);
        for (Form form : typesHold ? List.copyOf(ready.keySet()) : List.<Form>of()) {
            WrittenEquation.OfTerm written = Objects.requireNonNull(terms.get(form));
            EquationCheck check =
                    new EquationCheck(section, unlinked, written, Objects.requireNonNull(ready.get(form)));
            checks.put(form, check);
            Form misfit = check.findings().isEmpty() ? null : check.failsOnlyForObjects() ? Form.OBJECT : form;
            if (misfit != null && isOnlyInherited(misfit)) {
                unsupported.put(
                        misfit, "the inherited equation for `" + misfit.syntax() + "` does not fit this file's");
                misfits.add(misfit);
            } else {
                check.findings().forEach(finding -> fault(around(finding.span(), written), finding));
            }
        }
        ready.keySet().removeAll(misfits);
        terms.keySet().removeAll(misfits);
        for (Form form : LINKING) {
            WrittenEquation.OfTerm standIn =
                    ready.containsKey(form) ? null : standIns.get().get(form);
            if (standIn != null && standIn.equation() != null) {
                EquationCheck check = new EquationCheck(section, unlinked, standIn, standIn.equation());
                if (check.findings().isEmpty()) {
                    ready.put(form, standIn.equation());
                    checks.put(form, check);
                }
            }
        }
        EquationCheck definitions = checks.getOrDefault(Form.SHARE, checks.get(Form.LET));
        return new EquationSet(
                polarity,
                translation.types(),
                declarations,
                ready,
                unsupported,
                definitions == null ? null : definitions.holder());
    }

    /** A file that says nothing of declared types has them where their equations still hold, and is not faulted for them. */
    private boolean isOnlyInherited(Form form) {
        return form.isDeclared()
                && inherited.test(terms.get(form))
                && declared.values().stream().allMatch(inherited);
    }

    /** A stand-in uses its variables through other equations, so a fault may lie in one of those. */
    private WrittenEquation around(Span fault, WrittenEquation checked) {
        return all().stream()
                .filter(equation -> equation.span().contains(fault))
                .findFirst()
                .orElse(checked);
    }

    private void fault(WrittenEquation equation, Finding finding) {
        List<Finding> known = faults.computeIfAbsent(equation, unused -> new ArrayList<>());
        if (known.stream().noneMatch(other -> other.span().equals(finding.span()))) {
            known.add(finding);
        }
    }
}
