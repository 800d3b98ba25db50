package org.chiral.semantics.internal.run;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.chiral.Verdict;
import org.chiral.core.Command;
import org.chiral.core.Declaration;
import org.chiral.core.Judgement;
import org.chiral.core.Polarity;
import org.chiral.core.internal.DeepStack;
import org.chiral.core.internal.print.CorePrinter;
import org.chiral.core.internal.print.Notation;
import org.chiral.core.internal.print.Shapes;
import org.chiral.embedding.internal.EquationSet;
import org.chiral.internal.driver.Linker;
import org.chiral.internal.embed.Translation;
import org.chiral.internal.equations.EquationEmbedding;
import org.chiral.internal.infer.PrincipalType;
import org.chiral.internal.judge.Entry;
import org.chiral.internal.judge.Outcome;
import org.chiral.internal.sysl.CheckedJudgement;
import org.chiral.semantics.internal.machine.Evaluator;
import org.chiral.semantics.internal.machine.Machine;
import org.chiral.semantics.internal.specialise.PlainValues;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.internal.Form;
import org.jspecify.annotations.Nullable;

/** Runs items. It needs a deep stack only to translate and compile them. */
public final class Runner {
    /** What a few seconds buy. */
    public static final long FUEL = 1_000_000_000;

    private static final int SHOWN_NODES = 10_000;

    /** Sees steps: the rule of each, and on demand the command before it, as a judgement, unless that has too many nodes. */
    public interface Tracer {
        Tracer NONE = first(0, (rule, command) -> {});

        void step(String rule, IntFunction<Optional<Judgement.Run>> command);

        /** How many of the first steps it is to see. Those run slowly. */
        default long wanted() {
            return Long.MAX_VALUE;
        }

        static Tracer first(long steps, Tracer tracer) {
            return new Tracer() {
                @Override
                public void step(String rule, IntFunction<Optional<Judgement.Run>> command) {
                    tracer.step(rule, command);
                }

                @Override
                public long wanted() {
                    return steps;
                }
            };
        }
    }

    private final Linker linker;
    private final Allowance allowance;
    private final Set<Form> readThrough = EnumSet.noneOf(Form.class);

    public Runner(Linker linker, long fuel) {
        this(linker, Allowance.of(fuel));
    }

    public Runner(Linker linker, Allowance allowance) {
        this.linker = linker;
        this.allowance = allowance;
    }

    /** Runs an {@code eval}, after the definitions that it needs. */
    public Execution run(Entry entry, Tracer tracer) {
        return linked(entry, stages -> stages.run(tracer));
    }

    /**
     * The same, but compiled however short it is, so that it can be held against the machine.
     *
     * @param hot after how many runs a block becomes bytecode
     */
    public Execution compiled(Entry entry, int hot) {
        return linked(entry, stages -> stages.compiled(hot));
    }

    private Execution linked(Entry entry, Function<Stages, Execution> run) {
        Linker.Program program = linker.link(entry);
        if (program instanceof Linker.NeedsAssumption needs) {
            return Execution.without(
                    Execution.Ending.NEEDS_ASSUMPTION, "`" + needs.name() + "` is assumed, and has no value");
        }
        if (program instanceof Linker.Rejected rejected) {
            String culprit = rejected.culprit().item() instanceof Item.Definition definition
                    ? "`" + definition.name() + "`"
                    : "a definition that it needs";
            return Execution.without(
                    Execution.Ending.NOT_RUN, (rejected.culprit() == entry ? "it" : culprit) + " was rejected");
        }
        if (program instanceof Linker.Unlinked unlinked) {
            return Execution.without(
                    Execution.Ending.NOT_RUN,
                    "binding its definitions needs an equation `term "
                            + unlinked.form().syntax() + " ~> …`");
        }
        Linker.Closed closed = (Linker.Closed) program;
        SurfaceType type = shownAt(entry, closed);
        // The reader then finds the translation of each part ready.
        DeepStack.call(() -> closed.main().types().translate(type));
        return run.apply(new Stages(new Reading(closed, type), allowance));
    }

    /** The forms whose equations have been used to read results. */
    public Set<Form> readThrough() {
        return readThrough;
    }

    /** The type at which a result is shown. Where a discipline checks it against {@code _}, inference is asked. */
    public static SurfaceType shownAt(Entry entry, Linker.Closed closed) {
        Outcome outcome = Objects.requireNonNull(entry.outcome());
        SurfaceType type = Objects.requireNonNull(outcome.type());
        return type.former() == Former.UNCONSTRAINED && closed.judgement() instanceof Judgement.Check
                ? DeepStack.call(() -> PrincipalType.typeOf(
                                outcome.checked(),
                                entry.dependencies(),
                                closed.main().elaboration().language()))
                        .orElse(type)
                : type;
    }

    /** Runs a command whose only free names are positive outputs. Its value is the cut at which it stops. */
    public static Execution run(CheckedJudgement checked, long fuel, Tracer tracer) {
        return run(checked, Allowance.of(fuel), tracer);
    }

    static Execution run(CheckedJudgement checked, Allowance allowance, Tracer tracer) {
        if (checked.verdict() != Verdict.OK) {
            return Execution.without(Execution.Ending.NOT_RUN, "it was rejected");
        }
        List<Declaration> context = checked.judgement().context();
        for (Declaration free : context) {
            if (!(free instanceof Declaration.Checked) || free.polarity() == Polarity.NEGATIVE) {
                return Execution.without(
                        Execution.Ending.NEEDS_ASSUMPTION,
                        "`" + free.name() + "` is free, and is not a positive output");
            }
        }
        return new Stages(new Halting((Command) checked.judgement().subject(), context), allowance).run(tracer);
    }

    private record Halting(Command start, List<Declaration> outputs) implements Stages.Work {
        @Override
        public String value(Evaluator evaluator) {
            Machine.Halted end = evaluator.run(
                    start, Map.of(), outputs.stream().map(Declaration::name).toList());
            return DeepStack.call(() -> new Machine.Halted(end.output(), PlainValues.of(end.value(), SHOWN_NODES))
                    .command(SHOWN_NODES)
                    .map(cut -> new CorePrinter(Notation.ASCII, Shapes.FLAT)
                            .node(cut, Integer.MAX_VALUE, SHOWN_NODES)
                            .text())
                    .orElse("…"));
        }
    }

    /** An embedded program, whose free names are the places where its reading halts. */
    private final class Reading implements Stages.Work {
        private final Linker.Closed closed;
        private final SurfaceType type;
        private @Nullable ResultReader reader;

        Reading(Linker.Closed closed, SurfaceType type) {
            this.closed = closed;
            this.type = type;
        }

        @Override
        public String value(Evaluator evaluator) {
            Translation main = closed.main();
            EquationSet equations = EquationEmbedding.equationsOf(main.embedding(), main.section());
            reader = new ResultReader(
                    evaluator,
                    new Probes(equations, main.types(), readThrough),
                    main.section().language());
            return reader.read(closed.judgement().subject(), type);
        }

        @Override
        public List<Declaration> outputs() {
            return Objects.requireNonNull(reader).outputs();
        }
    }
}
