/** Reports as terminal text and as JSON. */
@NullMarked
package org.chiral.cli.internal.render;

import org.jspecify.annotations.NullMarked;
