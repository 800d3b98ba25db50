/** Makes the update site and the workbench from plain jars, with Eclipse's own p2 tools. */
@NullMarked
package org.chiral.eclipse.internal.assembly;

import org.jspecify.annotations.NullMarked;
