package org.chiral.eclipse.internal.document;

import org.chiral.ide.internal.api.Cancellation;
import org.chiral.ide.internal.api.Snapshot;

/** Something to ask of one version of a document. */
@FunctionalInterface
public interface Question<T> {
    T ask(Snapshot snapshot, Cancellation cancellation);
}
