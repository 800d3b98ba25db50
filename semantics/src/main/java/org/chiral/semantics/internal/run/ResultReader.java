package org.chiral.semantics.internal.run;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.chiral.Language;
import org.chiral.core.Declaration;
import org.chiral.core.Name;
import org.chiral.core.Node;
import org.chiral.core.Polarity;
import org.chiral.semantics.internal.machine.Evaluator;
import org.chiral.semantics.internal.machine.Machine;
import org.chiral.semantics.internal.machine.Value;
import org.chiral.surface.DataType;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.jspecify.annotations.Nullable;

/**
 * Reads a result as surface text, from left to right, by running the embedding's own eliminations on it. By name each
 * part is run when its turn comes. Such a run may throw to a label from an earlier one, so each place where the machine
 * can halt remembers how far the reading had got.
 */
final class ResultReader {
    private static final int LONGEST = 100_000;
    private static final Set<Former> CLOSURES = Set.of(Former.FUNCTION, Former.FORALL, Former.WITH, Former.BANG);

    /** What remains to be read. */
    private sealed interface Task {}

    private record Text(String text) implements Task {}

    /** A term that was handed over. An argument of a constructor or an injection may need brackets. */
    private record Part(Value value, Probe.Handed handed, boolean argument) implements Task {}

    /** The last fields of a constructor, which are the first of so many components of a tuple. */
    private record Arguments(Part tuple, int fields, int components) implements Task {}

    /** What is to be read once a branch has been reached, with a value. */
    private interface Answer {
        List<? extends Task> tasks(int branch, Probe.Exit exit, Value value);
    }

    private record Chain<T>(T head, @Nullable Chain<T> tail) {}

    private record Resumption(
            int branch,
            Probe.Exit exit,
            Answer answer,
            @Nullable Chain<String> done,
            @Nullable Chain<Task> todo,
            int length) {}

    private final Evaluator machine;
    private final Probes probes;
    private final Language language;
    private final Map<Name, Resumption> halts = new HashMap<>();
    private @Nullable Chain<String> done;
    private @Nullable Chain<Task> todo;
    private int length;

    ResultReader(Evaluator machine, Probes probes, Language language) {
        this.machine = machine;
        this.probes = probes;
        this.language = language;
    }

    String read(Node program, SurfaceType type) {
        ask(probes.named(program, type), Map.of(), (branch, exit, value) -> parts(exit, value, false));
        while (todo != null && length <= LONGEST) {
            Task task = todo.head;
            todo = todo.tail;
            if (task instanceof Text text) {
                done = new Chain<>(text.text, done);
                length += text.text.length();
            } else if (task instanceof Arguments arguments) {
                read(arguments);
            } else {
                read((Part) task);
            }
        }
        Deque<String> pieces = new ArrayDeque<>(todo == null ? List.of() : List.of("…"));
        for (Chain<String> piece = done; piece != null; piece = piece.tail) {
            pieces.push(piece.head);
        }
        return String.join("", pieces);
    }

    /** The places to halt at, which are the free names of a state. */
    List<Declaration> outputs() {
        return halts.values().stream()
                .<Declaration>map(at -> new Declaration.Checked(at.exit.name(), at.exit.type()))
                .toList();
    }

    private void ask(Probes.Question question, Map<Name, Value> inputs, Answer answer) {
        List<Name> outputs = new ArrayList<>();
        question.exits().forEach((branch, exit) -> {
            outputs.add(exit.name());
            halts.put(exit.name(), new Resumption(branch, exit, answer, done, todo, length));
        });
        Machine.Halted end = machine.run(question.command(), inputs, outputs);
        Resumption at = Objects.requireNonNull(halts.get(end.output()));
        done = at.done;
        todo = at.todo;
        length = at.length;
        push(at.answer.tasks(at.branch, at.exit, end.value()));
    }

    private void read(Arguments arguments) {
        Part tuple = arguments.tuple;
        if (arguments.components == 1) {
            push(List.of(new Text(" "), tuple));
            return;
        }
        eliminate(tuple, tuple.handed.type(), " " + Execution.UNREADABLE, (branch, exit, value) -> {
            List<Part> halves = parts(exit, value, true);
            return arguments.fields == 1
                    ? List.of(new Text(" "), halves.get(0))
                    : List.of(
                            new Text(" "),
                            halves.get(0),
                            new Arguments(halves.get(1), arguments.fields - 1, arguments.components - 1));
        });
    }

    /** Takes a part apart at a type; or writes some text in its place, if no equation can. */
    private void eliminate(Part part, SurfaceType type, String otherwise, Answer answer) {
        Name name = Name.generated("v", Probe.AT);
        probes.eliminated(probes.received(name, part.handed), type)
                .ifPresentOrElse(
                        question -> ask(question, Map.of(name, part.value), answer),
                        () -> push(List.of(new Text(otherwise))));
    }

    /** An object is not observed, as that may have effects and never end. */
    private void readDeclared(Part part, SurfaceType type, DataType declared) {
        if (declared.isCodata()) {
            push(List.of(new Text("<" + declared + ">")));
            return;
        }
        eliminate(part, type, Execution.UNREADABLE, (branch, exit, value) -> {
            DataType.Member constructor = declared.members().get(branch);
            int fields = constructor.types().size();
            return fields == 0
                    ? List.of(new Text(constructor.toString()))
                    : List.of(
                            new Text((part.argument ? "(" : "") + constructor),
                            new Arguments(parts(exit, value, true).get(0), fields, probes.width(constructor)),
                            new Text(part.argument ? ")" : ""));
        });
    }

    private void read(Part part) {
        SurfaceType known = part.handed.type().declaration() == null
                ? part.value.outerTag().map(probes::owner).orElse(part.handed.type())
                : part.handed.type();
        DataType declared = known.declaration();
        if (declared != null) {
            readDeclared(part, known, declared);
            return;
        }
        boolean positive = probes.polarity() == Polarity.POSITIVE;
        if (positive && part.handed.suspended() && known.former() == Former.UNCONSTRAINED) {
            Name name = Name.generated("v", Probe.AT);
            ask(
                    probes.evaluated(probes.received(name, part.handed), known),
                    Map.of(name, part.value),
                    (branch, exit, value) -> parts(exit, value, part.argument));
            return;
        }
        // A value shows its head. A negative term of type _ never returns.
        List<Former> possible = part.handed.suspended() ? List.of() : probes.formers(part.value.connective());
        SurfaceType type = known.former() == Former.UNCONSTRAINED && !positive
                ? SurfaceType.VOID
                : possible.size() == 1 && possible.get(0) != known.former() ? over(possible.get(0), known) : known;
        if (part.handed.suspended() || possible.contains(type.former())) {
            eliminate(
                    part,
                    type,
                    opaque(type, possible),
                    (branch, exit, value) -> shown(type, part.argument, branch, exit, value));
        } else {
            push(List.of(new Text(opaque(type, possible))));
        }
    }

    /** The former over unknown parts, if a value of it can be taken apart. */
    private static SurfaceType over(Former former, SurfaceType otherwise) {
        SurfaceType[] parts = new SurfaceType[former.arity()];
        Arrays.fill(parts, SurfaceType.UNCONSTRAINED);
        return Probes.elimination(former).isPresent() ? SurfaceType.of(former, parts) : otherwise;
    }

    private static List<Task> shown(SurfaceType type, boolean argument, int branch, Probe.Exit exit, Value value) {
        if (branch <= Probes.END) {
            return List.of(new Text(Execution.UNREADABLE));
        }
        if (type.former() == Former.INT) {
            BigInteger number = ((Value.Int) value).value();
            return List.of(new Text(argument && number.signum() < 0 ? "(" + number + ")" : number.toString()));
        }
        if (Probes.isBool(type)) {
            return List.of(new Text(String.valueOf(branch == 0)));
        }
        List<Part> parts = parts(exit, value, type.former() == Former.SUM);
        return switch (type.former()) {
            case PRODUCT -> List.of(new Text("("), parts.get(0), new Text(", "), parts.get(1), new Text(")"));
            case SUM ->
                List.of(
                        new Text((argument ? "(" : "") + (branch == 0 ? "inl " : "inr ")),
                        parts.get(0),
                        new Text(argument ? ")" : ""));
            case BANG -> List.of(new Text("<box>"));
            default -> List.of(new Text("()"));
        };
    }

    private static List<Part> parts(Probe.Exit exit, Value tuple, boolean argument) {
        List<Part> parts = new ArrayList<>();
        Value rest = tuple;
        for (Probe.Handed handed : exit.terms()) {
            if (parts.size() < exit.terms().size() - 1 && rest instanceof Value.Pair pair) {
                parts.add(new Part(pair.left(), handed, argument));
                rest = pair.right();
            } else {
                parts.add(new Part(rest, handed, argument));
            }
        }
        return parts;
    }

    /** In the linear calculus, only its type tells what a closure is. */
    private String opaque(SurfaceType type, List<Former> possible) {
        return switch (type.former()) {
            case FUNCTION, FORALL, ATOM -> "<function>";
            case WITH -> "<lazy pair>";
            case BANG -> "<box>";
            case UNCONSTRAINED ->
                CLOSURES.containsAll(possible)
                        ? language == Language.LLAM ? "<closure>" : "<function>"
                        : Execution.UNREADABLE;
            default -> Execution.UNREADABLE;
        };
    }

    private void push(List<? extends Task> tasks) {
        for (int i = tasks.size() - 1; i >= 0; i--) {
            todo = new Chain<>(tasks.get(i), todo);
        }
    }
}
