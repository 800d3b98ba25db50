package org.chiral.report.internal.derivation;

import java.util.List;
import java.util.Optional;
import org.chiral.report.internal.markup.PlainText;

/**
 * One rule of a tree that is listed from its root, each rule before its premises. Every format draws such a list.
 *
 * @param premises their numbers, from 1; one that is past the end of the list has none
 */
public record ProofLine(
        int depth,
        PlainText rule,
        List<DerivationStep.Piece> judgement,
        List<Optional<Integer>> premises,
        List<PlainText> conditions,
        Optional<PlainText> failure) {}
