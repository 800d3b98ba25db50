package org.chiral.internal.equations;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chiral.core.Atom;
import org.chiral.core.Checker;
import org.chiral.core.Derivation;
import org.chiral.core.Name;
import org.chiral.core.Polarity;
import org.chiral.core.Substitution;
import org.chiral.core.Type;
import org.chiral.embedding.internal.Equation;
import org.chiral.embedding.internal.EquationSet;
import org.chiral.embedding.internal.Section;
import org.chiral.surface.Span;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Schema;

/**
 * How the equation for {@code x} expects a variable to be held, or that for {@code throw} a label.
 *
 * @param checked the name is in X
 * @param type its core type, where the blank is the translation of its surface type
 */
public record HeldType(boolean checked, Type type, Atom blank) {
    /** As the checker finds it, in the generic case of a form that binds such a name. */
    public static HeldType of(Section section, EquationSet equations, boolean label) {
        Equation use = equations.terms().get(label ? Form.THROW : Form.VARIABLE);
        boolean plain = use == null || use.right().isName();
        for (Form form : plain ? List.<Form>of() : label ? List.of(Form.LETCC) : List.of(Form.LAMBDA, Form.LET)) {
            Equation binding = equations.terms().get(form);
            if (binding != null && binding.right().replacement(0) == null) {
                OpaqueTypes types = new OpaqueTypes(equations, form, UnaryOperator.identity(), null);
                GenericCase generic = new GenericCase(
                        new GenericCase.Setting(section, equations), binding, UnaryOperator.identity(), types, null);
                Derivation derivation = Checker.derive(generic.judgement(Span.NONE), section.scoping())
                        .derivation()
                        .orElseThrow();
                for (Derivation.Binding found :
                        bindings(derivation, generic.binder(0, Span.NONE)).toList()) {
                    return new HeldType(found.checked(), found.type(), types.atom(Schema.A));
                }
            }
        }
        Atom blank = new Atom("A", equations.polarity());
        return new HeldType(label == (equations.polarity() == Polarity.POSITIVE), blank, blank);
    }

    private static Stream<Derivation.Binding> bindings(Derivation step, Name name) {
        return Stream.concat(
                step.bindings().stream().filter(binding -> binding.name() == name),
                step.premises().stream().flatMap(premise -> bindings(premise, name)));
    }

    /** The type of the name, given the translation of its surface type. */
    public Type at(Type translation) {
        return new Substitution().with(blank, translation).apply(type);
    }
}
