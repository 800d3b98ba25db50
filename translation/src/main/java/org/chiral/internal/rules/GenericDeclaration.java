package org.chiral.internal.rules;

import java.util.List;
import org.chiral.core.Atom;
import org.chiral.core.Polarity;
import org.chiral.core.Type;
import org.chiral.core.TypeDefinition;
import org.chiral.embedding.internal.DeclaredEquation;
import org.chiral.embedding.internal.EquationSet;
import org.chiral.surface.internal.Form;
import org.jspecify.annotations.Nullable;

/** Any declared type: one tag stands for each, and one parameter for all. It is plain if the equation lets a type be. */
record GenericDeclaration(DeclaredEquation equation, TypeDefinition definition) {
    /** Null for a form that has no declared type. */
    static @Nullable GenericDeclaration of(EquationSet equations, Form form) {
        Polarity polarity = DeclaredEquation.polarity(form == Form.OBJECT || form == Form.OBSERVATION);
        DeclaredEquation equation = equations.declared().get(polarity);
        return equation == null || !form.isDeclared() || form == Form.SPLIT
                ? null
                : of(equation, polarity, equations.polarity());
    }

    static GenericDeclaration of(DeclaredEquation equation, Polarity polarity, Polarity ofParameters) {
        Atom parameter = new Atom("a", ofParameters);
        TypeDefinition definition = new TypeDefinition("D", polarity, List.of(parameter), List.of("K"));
        definition.define(List.of(equation.payload(parameter)));
        return new GenericDeclaration(equation, definition);
    }

    /** The translation of the type at its arguments. */
    Type whole(Type arguments) {
        return equation.whole(definition.apply(List.of(arguments)));
    }

    /** Whether the translation reverses the order on the core type. */
    boolean flips() {
        return positions().whole().flipped();
    }

    DerivedRules.Declaring positions() {
        Atom parameter = definition.parameters().get(0);
        return new DerivedRules.Declaring(
                PartPosition.of(whole(parameter), parameter), PartPosition.of(equation.payload(parameter), parameter));
    }
}
