/** Tests of embeddings, against a reference typechecker and direct interpreters. */
@NullMarked
package org.chiral.semantics;

import org.jspecify.annotations.NullMarked;
