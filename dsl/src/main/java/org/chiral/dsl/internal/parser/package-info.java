/** Runs the generated parsers on one item at a time. */
@NullMarked
package org.chiral.dsl.internal.parser;

import org.jspecify.annotations.NullMarked;
