/** What every command shares: the console, exit codes, and the guard that turns a failure into one line. */
@NullMarked
package org.chiral.cli.internal;

import org.jspecify.annotations.NullMarked;
