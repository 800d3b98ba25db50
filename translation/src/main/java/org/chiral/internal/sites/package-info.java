/** Looks up an item's names, and carries its annotations to where they reach. Nothing here compares types. */
@NullMarked
package org.chiral.internal.sites;

import org.jspecify.annotations.NullMarked;
