/** The flags and arguments that several commands take. */
@NullMarked
package org.chiral.cli.internal.options;

import org.jspecify.annotations.NullMarked;
