package org.chiral.ide.internal.api;

/** A file in an editor. It remembers earlier versions, so that an edit costs only the items that it touches. */
public interface OpenDocument {
    /**
     * A version of the file. This does no work and never blocks: a snapshot computes what it is asked for. It reads the
     * equations beside the file once, so take a new one when they change.
     */
    Snapshot at(String text);
}
