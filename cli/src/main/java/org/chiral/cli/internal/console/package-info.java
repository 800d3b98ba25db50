/** A command's view of its process: what it reads and writes, and how it ends. */
@NullMarked
package org.chiral.cli.internal.console;

import org.jspecify.annotations.NullMarked;
