/** The Java API: {@link org.chiral.Chiral} and the reports that it gives. */
@NullMarked
package org.chiral;

import org.jspecify.annotations.NullMarked;
