/** Reports as text for a terminal. */
@NullMarked
package org.chiral.report.internal.text;

import org.jspecify.annotations.NullMarked;
