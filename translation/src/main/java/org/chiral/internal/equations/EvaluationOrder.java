package org.chiral.internal.equations;

import org.chiral.embedding.Embedding;
import org.chiral.embedding.Strategy;

/** What an embedding means a program to do: the interpreter that {@code verify} holds it to. */
public enum EvaluationOrder {
    BY_VALUE("by value"),
    RIGHT_TO_LEFT("by value, right to left"),
    BY_NAME("by name");

    private final String words;

    EvaluationOrder(String words) {
        this.words = words;
    }

    /** As it is written after {@code evaluates}. */
    public String words() {
        return words;
    }

    public static EvaluationOrder of(Embedding embedding) {
        if (embedding instanceof EquationEmbedding equations) {
            return equations.file().order();
        }
        return embedding.strategy() == Strategy.BY_NAME ? BY_NAME : BY_VALUE;
    }
}
