package org.chiral.internal.scope;

import java.util.List;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;

/**
 * A {@code type} item. The body of an opaque type is its atom; that of an item with an error has a hole.
 *
 * @param parameters the atoms of the body that arguments replace
 */
public record TypeDefinition(Symbol symbol, List<Symbol> parameters, SurfaceType body, boolean opaque) {}
