package org.chiral.semantics.internal.run;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.chiral.Verdict;
import org.chiral.core.Command;
import org.chiral.core.Declaration;
import org.chiral.core.Judgement;
import org.chiral.core.Name;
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
import org.chiral.semantics.internal.machine.Machine;
import org.chiral.semantics.internal.machine.ReadBack;
import org.chiral.semantics.internal.machine.State;
import org.chiral.semantics.internal.machine.Stopped;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.internal.Form;

/** Runs items on the machine. It needs a deep stack only to translate them. */
public final class Runner {
    public static final long FUEL = 5_000_000;

    /** Sees each step: its rule, and on demand the command before it, as a judgement, unless that has too many nodes. */
    public interface Tracer {
        Tracer NONE = (rule, command) -> {};

        void step(String rule, IntFunction<Optional<Judgement.Run>> command);
    }

    private final Linker linker;
    private final long fuel;
    private final Set<Form> readThrough = EnumSet.noneOf(Form.class);

    public Runner(Linker linker, long fuel) {
        this.linker = linker;
        this.fuel = fuel;
    }

    /** Runs an {@code eval}, after the definitions that it needs. */
    public Execution run(Entry entry, Tracer tracer) {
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
        Evaluation evaluation = new Evaluation(closed.main(), tracer);
        SurfaceType type = shownAt(entry, closed);
        // The reader then finds the translation of each part ready.
        DeepStack.call(() -> closed.main().types().translate(type));
        return finish(
                evaluation.machine,
                () -> evaluation.reader.read(closed.judgement().subject(), type));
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
        Command start = (Command) checked.judgement().subject();
        List<Name> outputs = context.stream().map(Declaration::name).toList();
        Machine machine = new Machine(
                fuel,
                (rule, state) -> tracer.step(
                        rule, limit -> ReadBack.of(state, limit).map(command -> new Judgement.Run(context, command))));
        return finish(
                machine,
                () -> machine.run(start, Map.of(), outputs)
                        .command(10_000)
                        .map(end -> new CorePrinter(Notation.ASCII, Shapes.FLAT)
                                .node(end, Integer.MAX_VALUE, 10_000)
                                .text())
                        .orElse("…"));
    }

    private static Execution finish(Machine machine, Supplier<String> run) {
        try {
            return new Execution(
                    Execution.Ending.VALUE, Optional.of(run.get()), machine.printed(), machine.steps(), "");
        } catch (Stopped stopped) {
            return new Execution(
                    stopped.isOutOfFuel() ? Execution.Ending.OUT_OF_FUEL : Execution.Ending.LIMIT,
                    Optional.empty(),
                    machine.printed(),
                    machine.steps(),
                    stopped.isOutOfFuel()
                            ? "it may not end; --fuel allows more steps"
                            : "an integer is past the limit of a million bits");
        }
    }

    /** One run of an embedded program, whose free names are the places where its reading halts. */
    private final class Evaluation implements Machine.Observer {
        private final Machine machine;
        private final Tracer tracer;
        private final ResultReader reader;

        Evaluation(Translation main, Tracer tracer) {
            this.tracer = tracer;
            this.machine = new Machine(fuel, tracer == Tracer.NONE ? Machine.Observer.NONE : this);
            EquationSet equations = EquationEmbedding.equationsOf(main.embedding(), main.section());
            this.reader = new ResultReader(
                    machine,
                    new Probes(equations, main.types(), readThrough),
                    main.section().language());
        }

        @Override
        public void step(String rule, State before) {
            tracer.step(
                    rule,
                    limit -> ReadBack.of(before, limit).map(command -> new Judgement.Run(reader.outputs(), command)));
        }
    }
}
