/** What the services that need types have in common, whatever the language. */
@NullMarked
package org.chiral.ide.internal.program;

import org.jspecify.annotations.NullMarked;
