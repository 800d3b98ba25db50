/** What the Generic Editor does with a program: colours, hints, hover, completion, fixes, outline and commands. */
@NullMarked
package org.chiral.eclipse.internal.editor;

import org.jspecify.annotations.NullMarked;
