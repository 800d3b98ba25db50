/** One class for each command. */
@NullMarked
package org.chiral.cli.internal.commands;

import org.jspecify.annotations.NullMarked;
