/** The benchmark: JMH for the phases, and whole processes beside their peers. */
@NullMarked
package org.chiral.benchmark.internal;

import org.jspecify.annotations.NullMarked;
