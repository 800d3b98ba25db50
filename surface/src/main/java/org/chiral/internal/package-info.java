/** What the phases of the driver share. No {@code internal} package is part of the API. */
@NullMarked
package org.chiral.internal;

import org.jspecify.annotations.NullMarked;
