/** The commands of the Chiral menu. */
@NullMarked
package org.chiral.eclipse.internal.commands;

import org.jspecify.annotations.NullMarked;
