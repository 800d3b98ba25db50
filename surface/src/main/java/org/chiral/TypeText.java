package org.chiral;

/** A type in a report. It is printed on demand, and cut with {@code …} if it is too large. */
public interface TypeText {
    /** ASCII, with the fewest brackets and with aliases expanded: the form in JSON. */
    String canonical();

    /** With the aliases that the program uses: the form for people. */
    String written();
}
