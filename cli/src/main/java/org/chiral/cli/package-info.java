/** The entry point of the command line. */
@NullMarked
package org.chiral.cli;

import org.jspecify.annotations.NullMarked;
