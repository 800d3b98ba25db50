/** The services that need types, for {@code .lam} and {@code .llam}. */
@NullMarked
package org.chiral.ide.internal.surface;

import org.jspecify.annotations.NullMarked;
