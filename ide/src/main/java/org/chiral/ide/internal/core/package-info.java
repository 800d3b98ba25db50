/** The services that need types, for {@code .sysl}. */
@NullMarked
package org.chiral.ide.internal.core;

import org.jspecify.annotations.NullMarked;
