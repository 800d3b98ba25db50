/** The stand-in for logging. */
@NullMarked
package org.chiral.playground.internal.browser.log4j;

import org.jspecify.annotations.NullMarked;
