/** Self-contained web pages. */
@NullMarked
package org.chiral.report.internal.html;

import org.jspecify.annotations.NullMarked;
