/** How the core is checked. Not part of the API. */
@NullMarked
package org.chiral.core.internal;

import org.jspecify.annotations.NullMarked;
