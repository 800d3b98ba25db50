/** What an item sees of the items before it. */
@NullMarked
package org.chiral.internal.scope;

import org.jspecify.annotations.NullMarked;
