/** Writes out templates, and escapes the text in them. */
@NullMarked
package org.chiral.report.internal.markup;

import org.jspecify.annotations.NullMarked;
