/** The Java API: {@code Chiral} and its reports, in {@code chiral-translation}, and the sources that it reads. */
@NullMarked
package org.chiral;

import org.jspecify.annotations.NullMarked;
