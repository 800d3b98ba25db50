/** The perspective, the new-file wizard, and what the workbench opens when it starts. */
@NullMarked
package org.chiral.eclipse.internal.workbench;

import org.jspecify.annotations.NullMarked;
