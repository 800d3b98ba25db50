/** The three Xtext languages, and how Guice wires them. */
@NullMarked
package org.chiral.dsl;

import org.jspecify.annotations.NullMarked;
