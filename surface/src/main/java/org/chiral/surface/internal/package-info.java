/** The table of forms: what each surface form is made of, and its textbook typing rule. */
@NullMarked
package org.chiral.surface.internal;

import org.jspecify.annotations.NullMarked;
