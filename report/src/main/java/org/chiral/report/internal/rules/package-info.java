/** An embedding's derived typing rules, and derivations in them, as every format shows them. */
@NullMarked
package org.chiral.report.internal.rules;

import org.jspecify.annotations.NullMarked;
