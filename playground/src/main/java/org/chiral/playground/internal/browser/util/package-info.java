/** The stand-in for a class of {@code java.util}. */
@NullMarked
package org.chiral.playground.internal.browser.util;

import org.jspecify.annotations.NullMarked;
