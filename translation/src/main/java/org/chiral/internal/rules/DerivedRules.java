package org.chiral.internal.rules;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiral.core.Atom;
import org.chiral.core.Polarity;
import org.chiral.core.Type;
import org.chiral.embedding.Embedding;
import org.chiral.embedding.internal.Equation;
import org.chiral.embedding.internal.EquationSet;
import org.chiral.embedding.internal.Section;
import org.chiral.internal.equations.EmbeddingFile;
import org.chiral.internal.equations.EquationEmbedding;
import org.chiral.internal.equations.WrittenEquation;
import org.chiral.surface.Former;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Schema;

/**
 * The type system that an embedding's equations give one section.
 *
 * @param rules in the order of the table of forms
 * @param absent why a form of the section has no rule
 * @param positions those of each former's parts, from which the order on types follows
 * @param declared for {@code data} and {@code codata}, by the polarity of the core type
 */
public record DerivedRules(
        String name,
        String title,
        Section section,
        Polarity polarity,
        Map<Form, TypingRule> rules,
        Map<Form, String> absent,
        Map<Former, List<PartPosition>> positions,
        Map<Polarity, Declaring> declared) {
    /** The position of the core type in a declared type's translation, and that of F in a tag's payload. */
    public record Declaring(PartPosition whole, PartPosition payload) {}

    /** Absent for a plug-in, which is code and not equations. */
    public static Optional<DerivedRules> of(Embedding embedding, Section section) {
        if (!EmbeddingFile.isEquations(embedding)) {
            return Optional.empty();
        }
        EquationSet equations = EquationEmbedding.equationsOf(embedding, section);
        DerivedRules derived = empty(embedding.name(), embedding.title(), section, equations);
        for (Form form : Form.values()) {
            Equation equation = equations.terms().get(form);
            // With no `letcc`, there is no label to throw to.
            String unsupported = equations
                    .unsupported()
                    .getOrDefault(
                            form == Form.THROW ? Form.LETCC : form,
                            equations.unsupported().get(form));
            if (equation != null && unsupported == null) {
                derived.add(equations, equation);
            } else if (unsupported != null && section.has(form) && form != Form.LET_REC && form != Form.SHARE) {
                derived.absent.put(form, unsupported);
            }
        }
        return Optional.of(derived);
    }

    /** The rule of one line of a file, alone, in the first section in which it holds. Absent if the line has a fault. */
    public static Optional<DerivedRules> of(EmbeddingFile file, EmbeddingFile.Line line) {
        if (!(line.equation() instanceof WrittenEquation.OfTerm written)) {
            return Optional.empty();
        }
        for (Section section : Section.values()) {
            EquationSet equations = file.section(section).set();
            Equation equation = equations.terms().get(written.form());
            if (equation != null
                    && file.section(section).terms().get(written.form()) == written
                    && file.section(section).passes(written)) {
                DerivedRules derived = empty(file.name(), file.title(), section, equations);
                derived.add(equations, equation);
                return Optional.of(derived);
            }
        }
        return Optional.empty();
    }

    /** The rule for a variable whose type is given. It is one more rule, unless that of the equation for x is such. */
    public TypingRule lookup() {
        TypingRule variable = rules.get(Form.VARIABLE);
        return variable == null || variable.conclusion().given().isEmpty() ? TypingRule.lookup(polarity) : variable;
    }

    /** Whether the type of a variable is given where an annotation, or else {@code share}, binds it again. */
    public boolean givesAgain(boolean shared) {
        TypingRule rule = rules.get(shared && rules.containsKey(Form.SHARE) ? Form.SHARE : Form.LET);
        return rule == null ? polarity == Polarity.NEGATIVE : rule.gives("x");
    }

    private static DerivedRules empty(String name, String title, Section section, EquationSet equations) {
        Map<Former, List<PartPosition>> positions = new EnumMap<>(Former.class);
        for (Former former : Schema.FORMERS.keySet()) {
            if (equations.types().containsKey(former) && Schema.has(section.language(), former)) {
                List<Type> blanks = Stream.<Type>generate(() -> new Atom("", equations.polarity()))
                        .limit(2)
                        .toList();
                Type type = equations.type(former, blanks);
                positions.put(
                        former,
                        blanks.stream()
                                .limit(former.arity())
                                .map(blank -> PartPosition.of(type, blank))
                                .toList());
            }
        }
        Map<Polarity, Declaring> declared = new EnumMap<>(Polarity.class);
        equations
                .declared()
                .forEach((polarity, equation) -> declared.put(
                        polarity,
                        GenericDeclaration.of(equation, polarity, equations.polarity())
                                .positions()));
        return new DerivedRules(
                name,
                title,
                section,
                equations.polarity(),
                new EnumMap<>(Form.class),
                new EnumMap<>(Form.class),
                positions,
                declared);
    }

    private void add(EquationSet equations, Equation equation) {
        try {
            List<Former> formers = new ArrayList<>(positions.keySet());
            rules.put(equation.form(), new RuleDeriver(section, equations, formers, equation).derive());
        } catch (NoSurfaceRule e) {
            absent.put(equation.form(), "its rule cannot be put in surface types: " + e.getMessage());
        }
    }
}
