/** The language server, which answers from the editor services. */
@NullMarked
package org.chiral.ide.internal.lsp;

import org.jspecify.annotations.NullMarked;
