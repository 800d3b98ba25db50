/** System L as a language: checks {@code .sysl} files, and writes translations as {@code .sysl} files. */
@NullMarked
package org.chiral.internal.sysl;

import org.jspecify.annotations.NullMarked;
