/** Has the Eclipse workbench assembled, and starts it. Nothing here needs Eclipse on the class path. */
@NullMarked
package org.chiral.cli.internal.workbench;

import org.jspecify.annotations.NullMarked;
