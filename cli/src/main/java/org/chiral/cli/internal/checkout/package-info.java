/** Builds, on first use, what the command line's own build leaves out. */
@NullMarked
package org.chiral.cli.internal.checkout;

import org.jspecify.annotations.NullMarked;
