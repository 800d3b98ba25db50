package org.chiral.dsl.internal.writing;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractRule;

/** One piece of the text of an object. */
sealed interface Step {
    record Keyword(String text) implements Step {}

    /** A name or a number, and the rule of the grammar that must read it. */
    record Value(String text, AbstractRule rule) implements Step {}

    /** A part, still to be written. */
    record Part(EObject object, Unparser.Place place) implements Step {}
}
