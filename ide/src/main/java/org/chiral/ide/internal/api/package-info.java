/**
 * The editor services, in JDK types and UTF-16 offsets: all that the language server and the Eclipse plug-in see of
 * Chiral.
 */
@NullMarked
package org.chiral.ide.internal.api;

import org.jspecify.annotations.NullMarked;
