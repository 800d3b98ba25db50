/** Problems as markers: from the editor while a file is open, and from the builder while it is not. */
@NullMarked
package org.chiral.eclipse.internal.problems;

import org.jspecify.annotations.NullMarked;
