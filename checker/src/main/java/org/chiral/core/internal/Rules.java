package org.chiral.core.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chiral.core.Command;
import org.chiral.core.Connective;
import org.chiral.core.Declaration;
import org.chiral.core.Expression;
import org.chiral.core.Judgement;
import org.chiral.core.Name;
import org.chiral.core.Operator;
import org.chiral.core.Origin;
import org.chiral.core.Pattern;
import org.chiral.core.Polarity;
import org.chiral.core.Type;
import org.chiral.core.TypeError;
import org.chiral.core.Typing;

/**
 * The three judgements of the paper, and the rules for commands. {@link Checking} has the rules for expressions, and
 * {@link Synthesis} those for patterns. Rules are drawn at the positive polarity; the negative rule is the same code.
 */
public final class Rules implements Command.Visitor<Void> {
    private static final Type TRUTH = Type.sum(Type.unit(Polarity.POSITIVE), Type.unit(Polarity.POSITIVE));
    private static final Type REST = Type.sum(Type.unit(Polarity.POSITIVE), Type.INT);

    final Subtyping subtyping = new Subtyping();
    final Log log;
    final Blame blame;
    final TypeVariables typeVariables;
    final Contexts contexts;
    private final Synthesis synthesis = new Synthesis(this);

    public Rules(Log log) {
        this.log = log;
        this.blame = new Blame(subtyping, log);
        this.typeVariables = new TypeVariables(log);
        this.contexts = new Contexts(subtyping, blame, typeVariables, log);
    }

    public Typing judge(Judgement judgement) {
        List<Contexts.Slot> slots = new ArrayList<>();
        for (Declaration declaration : judgement.context()) {
            slots.add(contexts.declare(declaration));
        }
        Optional<Type> type = Optional.empty();
        if (judgement instanceof Judgement.Check check) {
            check(check.subject(), new Demand.Given(check.type(), check.typeOrigin()));
            type = Optional.of(check.type());
        } else if (judgement instanceof Judgement.Synth synth) {
            type = Optional.of(synthesise(synth.subject()).type());
        } else if (judgement instanceof Judgement.Run run) {
            command(run.subject());
        }
        Map<Name, Type> sigma = new LinkedHashMap<>();
        for (int i = 0; i < slots.size(); i++) {
            if (judgement.context().get(i) instanceof Declaration.Synthesised open) {
                sigma.put(open.name(), contexts.close(slots.get(i)).type());
            }
        }
        return log.typing(type, sigma);
    }

    /** {@code X ⇐ A ∋ e ⇐ Σ}. */
    void check(Expression expression, Demand type) {
        log.beginRule();
        expression.accept(new Checking(this, type));
        log.endRule(expression, type.type());
    }

    /** {@code X ⇐ p ∈ A ⇐ Σ}. */
    Demand synthesise(Pattern pattern) {
        log.beginRule();
        Demand type = pattern.accept(synthesis);
        log.endRule(pattern, type.type());
        return type;
    }

    /** {@code X ⇌ c ⇌ Σ}. */
    void command(Command command) {
        log.beginRule();
        command.accept(this);
        log.endRule(command, null);
    }

    /**
     * cut⁺ and cut⁻.
     *
     * <pre>
     * X₂ ⇐ p ∈ A ⇐ Σ₂    X₁ ⇐ A ∋ e ⇐ Σ₁
     * ───────────────────────────────────
     *     X₁, X₂ ⇌ ⟨e | p⟩ ⇌ Σ₁, Σ₂
     * </pre>
     */
    @Override
    public Void cut(Command.Cut cut) {
        check(cut.expression(), synthesise(cut.pattern()));
        return null;
    }

    /**
     * An extension. R is {@code I + I} for a test, {@code I + Int} for {@code split}, and otherwise {@code Int}.
     *
     * <pre>
     * p ∈ A    R ≼ A    Int ∋ eᵢ
     * ──────────────────────────
     *       op(e₁, e₂ | p)
     * </pre>
     */
    @Override
    public Void primitive(Command.Primitive primitive) {
        Origin origin = primitive.origin();
        Demand demanded = polarised(primitive.result().origin(), synthesise(primitive.result()), Polarity.POSITIVE);
        Operator operator = primitive.operator();
        Type result = operator == Operator.SPLIT ? REST : operator.isTest() ? TRUTH : Type.INT;
        fit(origin, new Demand.Given(result, origin), demanded);
        for (Expression operand : primitive.operands()) {
            check(operand, new Demand.Given(Type.INT, origin));
        }
        return null;
    }

    /** The side condition {@code supplied ≼ demanded}: the only place where two types are compared. */
    boolean fit(Origin at, Demand supplied, Demand demanded) {
        boolean holds = subtyping.fits(supplied.type(), demanded.type());
        log.compared(supplied.type(), demanded.type(), holds);
        if (!holds) {
            blame.misfit(at, supplied, demanded);
        }
        return holds;
    }

    /** The type if it has the polarity that a rule needs; otherwise an error, and a hole to go on with. */
    Demand polarised(Origin at, Demand type, Polarity needed) {
        if (type.type().polarity() == needed) {
            return type;
        }
        if (!type.type().is(Connective.HOLE)) {
            log.report(new TypeError.WrongPolarity(at, needed));
        }
        return new Demand.Given(Type.hole(needed), at);
    }

    /** The premise {@code X, x : A ⇌ c ⇌ Σ}. */
    void given(Name name, Demand type, Command body) {
        Contexts.Slot slot = contexts.bindChecked(name, type);
        command(body);
        contexts.close(slot);
    }

    /** The premise {@code X ⇌ c ⇌ Σ, x : A}, which gives A. */
    Demand demanded(Name name, Polarity polarity, Command body) {
        Contexts.Slot slot = contexts.bindSynthesised(name, polarity);
        command(body);
        return contexts.close(slot);
    }
}
