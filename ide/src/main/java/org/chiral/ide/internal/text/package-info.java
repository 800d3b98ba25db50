/** What needs only a file's tokens. */
@NullMarked
package org.chiral.ide.internal.text;

import org.jspecify.annotations.NullMarked;
