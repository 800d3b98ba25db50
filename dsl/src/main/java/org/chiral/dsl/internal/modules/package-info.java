/** The Guice bindings of every language. The build makes each generated module extend one of these. */
@NullMarked
package org.chiral.dsl.internal.modules;

import org.jspecify.annotations.NullMarked;
