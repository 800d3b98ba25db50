/** Documents for pdflatex. */
@NullMarked
package org.chiral.report.internal.latex;

import org.jspecify.annotations.NullMarked;
