/** Copies and serves the playground's site. */
@NullMarked
package org.chiral.cli.internal.playground;

import org.jspecify.annotations.NullMarked;
