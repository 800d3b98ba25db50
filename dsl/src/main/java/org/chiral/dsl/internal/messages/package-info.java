/** Syntax errors in a student's words. */
@NullMarked
package org.chiral.dsl.internal.messages;

import org.jspecify.annotations.NullMarked;
