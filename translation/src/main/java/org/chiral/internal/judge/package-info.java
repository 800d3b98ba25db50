/** One item under one discipline: what a judge makes of it, and what it adds to the scope. */
@NullMarked
package org.chiral.internal.judge;

import org.jspecify.annotations.NullMarked;
