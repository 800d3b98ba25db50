package org.chiral.core.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chiral.core.Derivation;
import org.chiral.core.Name;
import org.chiral.core.Node;
import org.chiral.core.Type;
import org.chiral.core.TypeError;
import org.chiral.core.Typing;
import org.jspecify.annotations.Nullable;

/** Collects the errors of one judgement and, if asked to, its derivation. */
public final class Log {
    /** Explaining an error may take a pass over the term, so there is a limit to how many are explained. */
    static final int CAPACITY = 100;

    private final boolean recording;
    private final List<TypeError> errors = new ArrayList<>();
    private final Deque<Step> open = new ArrayDeque<>();
    private @Nullable Derivation conclusion;

    private record Step(
            List<Derivation> premises,
            List<Derivation.Binding> bindings,
            List<Derivation.Comparison> comparisons,
            List<TypeError> errors) {}

    public Log(boolean recording) {
        this.recording = recording;
    }

    boolean isFull() {
        return errors.size() >= CAPACITY;
    }

    void report(TypeError error) {
        if (!isFull()) {
            errors.add(error);
            if (!open.isEmpty()) {
                open.element().errors.add(error);
            }
        }
    }

    void beginRule() {
        if (recording) {
            open.push(new Step(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
        }
    }

    void bound(Name name, Type type, boolean checked) {
        if (!open.isEmpty()) {
            open.element().bindings.add(new Derivation.Binding(name, type, checked));
        }
    }

    void compared(Type supplied, Type demanded, boolean holds) {
        if (!open.isEmpty()) {
            open.element().comparisons.add(new Derivation.Comparison(supplied, demanded, holds));
        }
    }

    void endRule(Node subject, @Nullable Type type) {
        if (recording) {
            Step step = open.pop();
            conclusion = new Derivation(
                    subject,
                    Optional.ofNullable(type),
                    List.copyOf(step.premises),
                    List.copyOf(step.bindings),
                    List.copyOf(step.comparisons),
                    List.copyOf(step.errors));
            if (!open.isEmpty()) {
                open.element().premises.add(conclusion);
            }
        }
    }

    Typing typing(Optional<Type> type, Map<Name, Type> sigma) {
        return new Typing(
                type, Collections.unmodifiableMap(sigma), List.copyOf(errors), Optional.ofNullable(conclusion));
    }
}
