/** Runs an embedding on an item, and reads core types back as surface types. */
@NullMarked
package org.chiral.internal.embed;

import org.jspecify.annotations.NullMarked;
