package org.chiral.core;

/** A core term of any sort. Polarity and chirality determine the mode, so the paper's five sorts fold into three. */
public sealed interface Node permits Expression, Pattern, Command {
    Origin origin();
}
