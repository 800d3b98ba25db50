/** Reports as JSON. */
@NullMarked
package org.chiral.report.internal.json;

import org.jspecify.annotations.NullMarked;
