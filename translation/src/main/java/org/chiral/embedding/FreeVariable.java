package org.chiral.embedding;

import java.util.Optional;
import org.chiral.core.Name;
import org.chiral.surface.Term;

/**
 * An earlier item that this one uses.
 *
 * @param type absent for an open variable
 */
public record FreeVariable(Name name, Term.Variable firstUse, Optional<Annotation> type) {}
