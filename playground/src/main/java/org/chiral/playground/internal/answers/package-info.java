/** What the page may ask, answered in JSON. The same code runs in the browser and, for the test, on the JVM. */
@NullMarked
package org.chiral.playground.internal.answers;

import org.jspecify.annotations.NullMarked;
