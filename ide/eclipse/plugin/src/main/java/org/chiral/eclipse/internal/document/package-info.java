/** Keeps Eclipse's documents in step with the editor services, and keeps the services off the UI thread. */
@NullMarked
package org.chiral.eclipse.internal.document;

import org.jspecify.annotations.NullMarked;
