/** The derivation that the checker recorded, in steps that every format can show. */
@NullMarked
package org.chiral.report.internal.derivation;

import org.jspecify.annotations.NullMarked;
