/** The stand-in for Unicode normalisation. */
@NullMarked
package org.chiral.playground.internal.browser.text;

import org.jspecify.annotations.NullMarked;
