/** Completion: keywords from Xtext's content-assist parser, names from its scope provider, and symbols by name. */
@NullMarked
package org.chiral.ide.internal.assist;

import org.jspecify.annotations.NullMarked;
