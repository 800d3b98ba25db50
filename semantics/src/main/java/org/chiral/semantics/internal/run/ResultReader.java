package org.chiral.semantics.internal.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.chiral.Language;
import org.chiral.core.Judgement;
import org.chiral.core.Name;
import org.chiral.core.Origin;
import org.chiral.core.Polarity;
import org.chiral.core.Side;
import org.chiral.semantics.internal.machine.Consumer;
import org.chiral.semantics.internal.machine.Env;
import org.chiral.semantics.internal.machine.Machine;
import org.chiral.semantics.internal.machine.State;
import org.chiral.semantics.internal.machine.Value;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.jspecify.annotations.Nullable;

/**
 * Reads a result as surface text, from left to right. By name each part is a suspended term, and is run when its turn
 * comes. Such a run may throw to a label from an earlier one, so each place where the machine can halt remembers how
 * far the reading had got.
 */
final class ResultReader {
    private static final int LONGEST = 100_000;

    /** What remains to be read. */
    private sealed interface Task {}

    private record Text(String text) implements Task {}

    /** A value by value; by name, one that a run has returned. */
    private record Ready(Value value, SurfaceType type, boolean argument) implements Task {}

    /** A term by name, under the projections that select the part to read. */
    private record Suspended(Consumer term, List<Side> path, SurfaceType type, boolean argument) implements Task {}

    private record Chain<T>(T head, @Nullable Chain<T> tail) {}

    private record Resumption(
            SurfaceType type,
            SurfaceType shown,
            boolean argument,
            @Nullable Chain<String> done,
            @Nullable Chain<Task> todo,
            int length) {}

    private final Machine machine;
    private final Language language;
    private final boolean byName;
    private final Map<Name, Resumption> halts = new HashMap<>();
    private @Nullable Chain<String> done;
    private @Nullable Chain<Task> todo;
    private int length;

    ResultReader(Machine machine, Language language, boolean byName) {
        this.machine = machine;
        this.language = language;
        this.byName = byName;
    }

    /** The result has the first type, and is shown at the second, which may say more. */
    String read(Judgement closed, SurfaceType type, SurfaceType shown) {
        if (closed instanceof Judgement.Check check) {
            resume(new State.Evaluate(check.subject(), Env.EMPTY, halt(type, shown, false)));
        } else {
            push(new Suspended(Env.EMPTY.close(((Judgement.Synth) closed).subject()), List.of(), type, false));
        }
        while (todo != null && length <= LONGEST) {
            Task task = todo.head;
            todo = todo.tail;
            if (task instanceof Text text) {
                done = new Chain<>(text.text, done);
                length += text.text.length();
            } else if (task instanceof Ready ready) {
                show(ready);
            } else {
                force((Suspended) task);
            }
        }
        Deque<String> pieces = new ArrayDeque<>(todo == null ? List.of() : List.of("…"));
        for (Chain<String> piece = done; piece != null; piece = piece.tail) {
            pieces.push(piece.head);
        }
        return String.join("", pieces);
    }

    private Consumer halt(SurfaceType type, SurfaceType shown, boolean argument) {
        Name name = Name.generated("result", Origin.NONE);
        halts.put(name, new Resumption(type, shown, argument, done, todo, length));
        return new Consumer.Halt(name);
    }

    /** The surface type that each place to halt at expects. */
    Map<Name, SurfaceType> results() {
        Map<Name, SurfaceType> types = new HashMap<>();
        halts.forEach((name, resumption) -> types.put(name, resumption.type));
        return types;
    }

    private void resume(State state) {
        State.Meet end = machine.run(state);
        Resumption at = Objects.requireNonNull(halts.get(((Consumer.Halt) end.consumer()).name()));
        done = at.done;
        length = at.length;
        todo = new Chain<>(new Ready(end.value(), at.shown, at.argument), at.todo);
    }

    private void force(Suspended task) {
        Former former = task.type.former();
        if (former == Former.PRODUCT && language == Language.LAM) {
            push(new Text("("), half(task, Side.LEFT), new Text(", "), half(task, Side.RIGHT), new Text(")"));
        } else if (Set.of(Former.FUNCTION, Former.FORALL, Former.WITH, Former.ATOM)
                .contains(former)) {
            push(opaque(task.type));
        } else {
            Value stack = new Value.Shift(Polarity.NEGATIVE, halt(task.type, task.type, task.argument));
            for (int i = task.path.size() - 1; i >= 0; i--) {
                stack = new Value.Injection(Polarity.NEGATIVE, task.path.get(i), stack);
            }
            resume(new State.Meet(stack, task.term));
        }
    }

    private static Task half(Suspended pair, Side side) {
        List<Side> path = Stream.concat(pair.path.stream(), Stream.of(side)).toList();
        return new Suspended(pair.term, path, pair.type.part(side.index()), false);
    }

    private void show(Ready task) {
        SurfaceType type = task.type;
        if (task.value instanceof Value.Int integer) {
            push(new Text(
                    task.argument && integer.value().signum() < 0
                            ? "(" + integer.value() + ")"
                            : integer.value().toString()));
        } else if (task.value instanceof Value.Unit) {
            push(new Text("()"));
        } else if (task.value instanceof Value.Pair pair) {
            push(
                    new Text("("),
                    part(pair.left(), type, 0, false),
                    new Text(", "),
                    part(pair.right(), type, 1, false),
                    new Text(")"));
        } else if (!(task.value instanceof Value.Injection injection)) {
            push(opaque(type));
        } else if (isBool(type)) {
            push(new Text(injection.side().of("true", "false")));
        } else {
            push(
                    new Text((task.argument ? "(" : "") + injection.side().of("inl ", "inr ")),
                    part(injection.body(), type, injection.side().index(), true),
                    new Text(task.argument ? ")" : ""));
        }
    }

    private Task part(Value value, SurfaceType whole, int index, boolean argument) {
        SurfaceType type = whole.former().arity() == 2 ? whole.part(index) : SurfaceType.UNCONSTRAINED;
        return byName
                ? new Suspended(((Value.Shift) value).body(), List.of(), type, argument)
                : new Ready(value, type, argument);
    }

    private static boolean isBool(SurfaceType type) {
        return type.former() == Former.SUM
                && type.part(0).former() == Former.UNIT
                && type.part(1).former() == Former.UNIT;
    }

    /** In the linear calculus, only its type tells what a closure is. */
    private Task opaque(SurfaceType type) {
        return new Text(
                switch (type.former()) {
                    case WITH -> "<lazy pair>";
                    case BANG -> "<box>";
                    case UNCONSTRAINED -> language == Language.LLAM ? "<closure>" : "<function>";
                    default -> "<function>";
                });
    }

    private void push(Task... tasks) {
        for (int i = tasks.length - 1; i >= 0; i--) {
            todo = new Chain<>(tasks[i], todo);
        }
    }
}
