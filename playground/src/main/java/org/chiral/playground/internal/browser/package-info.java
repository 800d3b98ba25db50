/** What runs only in the browser: the way in, and stand-ins for the few library classes that TeaVM lacks. */
@NullMarked
package org.chiral.playground.internal.browser;

import org.jspecify.annotations.NullMarked;
