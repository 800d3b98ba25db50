/** The editor services behind the facade: documents, their versions, and the thread that a question runs on. */
@NullMarked
package org.chiral.ide.internal.services;

import org.jspecify.annotations.NullMarked;
