/** Sets the disciplines' results side by side, and says in words how they differ. */
@NullMarked
package org.chiral.report.internal.compare;

import org.jspecify.annotations.NullMarked;
