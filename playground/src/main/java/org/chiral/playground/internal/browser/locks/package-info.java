/** Stand-ins for the locks that EMF takes. */
@NullMarked
package org.chiral.playground.internal.browser.locks;

import org.jspecify.annotations.NullMarked;
