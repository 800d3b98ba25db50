/** The one driver under the Java API, the commands and the editors: it takes each item through each discipline. */
@NullMarked
package org.chiral.internal.driver;

import org.jspecify.annotations.NullMarked;
