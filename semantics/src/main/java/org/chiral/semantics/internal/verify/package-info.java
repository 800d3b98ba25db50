/** Tests an embedding against the reference typechecker and the direct interpreters. */
@NullMarked
package org.chiral.semantics.internal.verify;

import org.jspecify.annotations.NullMarked;
