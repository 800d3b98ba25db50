package org.chiral.internal.sysl;

import static org.chiral.internal.sysl.TypeReader.polarity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.chiral.Code;
import org.chiral.core.Command;
import org.chiral.core.Connective;
import org.chiral.core.Declaration;
import org.chiral.core.Expression;
import org.chiral.core.Judgement;
import org.chiral.core.Name;
import org.chiral.core.Node;
import org.chiral.core.Operator;
import org.chiral.core.Pattern;
import org.chiral.core.Polarity;
import org.chiral.core.Side;
import org.chiral.core.Tag;
import org.chiral.core.Type;
import org.chiral.dsl.emb.Ellipsis;
import org.chiral.dsl.internal.parser.Limits;
import org.chiral.dsl.internal.parser.Numerals;
import org.chiral.dsl.sysl.AnnotatedShift;
import org.chiral.dsl.sysl.Branch;
import org.chiral.dsl.sysl.CheckJudgement;
import org.chiral.dsl.sysl.CommandJudgement;
import org.chiral.dsl.sysl.Cut;
import org.chiral.dsl.sysl.DoubleShiftShape;
import org.chiral.dsl.sysl.Entry;
import org.chiral.dsl.sysl.Fix;
import org.chiral.dsl.sysl.Group;
import org.chiral.dsl.sysl.Injection;
import org.chiral.dsl.sysl.InjectionShape;
import org.chiral.dsl.sysl.Literal;
import org.chiral.dsl.sysl.Match;
import org.chiral.dsl.sysl.Mu;
import org.chiral.dsl.sysl.MuKind;
import org.chiral.dsl.sysl.Negation;
import org.chiral.dsl.sysl.NegationShape;
import org.chiral.dsl.sysl.NestedShape;
import org.chiral.dsl.sysl.Pair;
import org.chiral.dsl.sysl.PairShape;
import org.chiral.dsl.sysl.Primitive;
import org.chiral.dsl.sysl.Shape;
import org.chiral.dsl.sysl.Shift;
import org.chiral.dsl.sysl.ShiftShape;
import org.chiral.dsl.sysl.SynthJudgement;
import org.chiral.dsl.sysl.SyslCommand;
import org.chiral.dsl.sysl.SyslTerm;
import org.chiral.dsl.sysl.TagShape;
import org.chiral.dsl.sysl.Tagged;
import org.chiral.dsl.sysl.TypedMatch;
import org.chiral.dsl.sysl.UnitTerm;
import org.chiral.dsl.sysl.Variable;
import org.chiral.dsl.sysl.Witness;
import org.chiral.dsl.sysl.WitnessShape;
import org.chiral.embedding.Place;
import org.chiral.internal.Finding;
import org.chiral.internal.scope.NearestName;
import org.chiral.surface.Span;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Reads one judgement from its EMF model. The grammar has one category of terms; here each gets its sort. */
public class TermReader {
    /** A name of Σ that a shape binds, and the shape that is written in its place, if any. */
    private record Part(Name name, @Nullable Shape nested, Polarity polarity) {}

    private final TypeReader types;
    private final Map<String, Optional<Tag>> tags;
    private final Map<org.chiral.dsl.sysl.Name, Name> names = new HashMap<>();

    /** How many nested shapes are being matched. Each is a level of the term, though it may stand beside the last. */
    private int nesting;

    public TermReader(TypeReader types) {
        this(types, Map.of());
    }

    /** A tag is empty if its declaration has an error. */
    TermReader(TypeReader types, Map<String, Optional<Tag>> tags) {
        this.types = types;
        this.tags = tags;
    }

    Judgement judgement(org.chiral.dsl.sysl.Judgement written) {
        List<Declaration> context = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Entry entry : written.getContext() == null
                ? List.<Entry>of()
                : written.getContext().getEntries()) {
            if (!seen.add(entry.getBinder().getName())) {
                report(Code.SYNTAX, entry, "`" + entry.getBinder().getName() + "` is declared twice in this context");
            }
            context.add(declaration(entry));
        }
        if (written instanceof CheckJudgement check) {
            return new Judgement.Check(
                    context, types.read(check.getType()), at(check.getType()), expression(check.getTerm()));
        }
        return written instanceof SynthJudgement synth
                ? new Judgement.Synth(context, pattern(synth.getTerm()))
                : new Judgement.Run(context, command(((CommandJudgement) written).getCommand()));
    }

    /** X has the negative inputs and the positive outputs, with their types; Σ has the others, without. */
    private Declaration declaration(Entry entry) {
        Name name = name(entry.getBinder());
        Polarity inSigma = polarity(entry.isOutput());
        if (entry.getType() == null) {
            types.admit(entry, inSigma, false);
            return new Declaration.Synthesised(name, inSigma);
        }
        Type type = types.read(entry.getType());
        if (type.polarity() == inSigma && !type.is(Connective.HOLE)) {
            report(
                    Code.POLARITY,
                    entry.getType(),
                    "a " + CoreMessages.role(inSigma, false)
                            + " is in the synthesised context Σ, so its type is not given: write `"
                            + (entry.isOutput() ? "out " : "in ") + name + "`");
        }
        return new Declaration.Checked(name, type);
    }

    private Command command(SyslCommand written) {
        if (written instanceof Cut cut) {
            return new Command.Cut(at(cut), expression(cut.getExpression()), pattern(cut.getPattern()));
        }
        Primitive primitive = (Primitive) written;
        Operator operator = switch (primitive.getOperation()) {
            case ADD -> Operator.ADD;
            case SUB -> Operator.SUBTRACT;
            case MUL -> Operator.MULTIPLY;
            case EQ -> Operator.EQUAL;
            case LESS -> Operator.LESS;
            case PRINT -> Operator.PRINT;
            case DIV -> Operator.DIVIDE;
            case MOD -> Operator.REMAINDER;
            case LEQ -> Operator.LESS_OR_EQUAL;
            case GREATER -> Operator.GREATER;
            case GEQ -> Operator.GREATER_OR_EQUAL;
            case NEQ -> Operator.NOT_EQUAL;
            case SPLIT -> Operator.SPLIT;
        };
        List<Expression> operands =
                primitive.getOperands().stream().map(this::expression).toList();
        return new Command.Primitive(
                at(primitive, Polarity.POSITIVE, false), operator, operands, pattern(primitive.getPattern()));
    }

    protected final Expression expression(SyslTerm written) {
        if (written instanceof Group group) {
            return expression(group.getTerm());
        }
        Name name = asName(written);
        if (name != null) {
            return new Expression.Variable(at(written), name);
        }
        if (form(written) instanceof Expression expression) {
            return expression;
        }
        wrongSort(written, "this is a pattern, which synthesises its type, but an expression is needed here");
        return new Expression.Variable(at(written), Name.generated("x", at(written)));
    }

    protected final Pattern pattern(SyslTerm written) {
        if (written instanceof Group group) {
            return pattern(group.getTerm());
        }
        Name name = asName(written);
        if (name != null) {
            return new Pattern.Variable(at(written), name);
        }
        if (form(written) instanceof Pattern pattern) {
            return pattern;
        }
        wrongSort(written, "this is an expression, which is checked against a type, but a pattern is needed here");
        return new Pattern.Variable(at(written), Name.generated("a", at(written)));
    }

    private Node form(SyslTerm written) {
        if (written instanceof Mu mu) {
            MuKind kind = mu.getKind();
            Polarity polarity = polarity(kind == MuKind.MU_MINUS || kind == MuKind.MU_TILDE_MINUS);
            Place at = at(mu, polarity, false);
            return kind == MuKind.MU_PLUS || kind == MuKind.MU_TILDE_MINUS
                    ? new Expression.Mu(at, polarity, name(mu.getBinder()), command(mu.getCommand()))
                    : new Pattern.Mu(at, polarity, name(mu.getBinder()), command(mu.getCommand()));
        }
        if (written instanceof UnitTerm unit) {
            Polarity polarity = polarity(unit.isNegative());
            return new Expression.Unit(at(unit, polarity, false), polarity);
        }
        if (written instanceof Pair pair) {
            Polarity polarity = polarity(pair.isNegative());
            return new Expression.Pair(
                    at(pair, polarity, false), polarity, expression(pair.getLeft()), expression(pair.getRight()));
        }
        if (written instanceof Injection injection) {
            Polarity polarity = switch (injection.getTag()) {
                case INL, INR -> Polarity.POSITIVE;
                case FST, SND -> Polarity.NEGATIVE;
            };
            Side side = switch (injection.getTag()) {
                case INL, FST -> Side.LEFT;
                case INR, SND -> Side.RIGHT;
            };
            return new Expression.Injection(
                    at(injection, polarity, false), polarity, side, expression(injection.getPayload()));
        }
        if (written instanceof Tagged tagged) {
            Tag tag = tag(tagged);
            Expression payload = expression(tagged.getPayload());
            return tag == null
                    ? payload
                    : new Expression.Tagged(at(tagged, tag.definition().polarity(), false), tag, payload);
        }
        if (written instanceof Negation negation) {
            Polarity polarity = polarity(negation.isNegative());
            return new Expression.Negation(at(negation, polarity, true), polarity, expression(negation.getOperand()));
        }
        if (written instanceof Shift shift) {
            Polarity polarity = polarity(shift.isNegative());
            return new Expression.Shift(at(shift, polarity, true), polarity, pattern(shift.getOperand()));
        }
        if (written instanceof AnnotatedShift shift) {
            Polarity polarity = polarity(shift.isNegative());
            return new Pattern.Adjoint(
                    at(shift, polarity, true),
                    polarity,
                    expression(shift.getOperand()),
                    types.read(shift.getType(), polarity.opposite()));
        }
        if (written instanceof Witness witness) {
            Polarity polarity = polarity(witness.isNegative());
            return new Expression.Witness(
                    at(witness, polarity, false),
                    polarity,
                    types.read(witness.getType()),
                    expression(witness.getPayload()));
        }
        if (written instanceof Fix fix) {
            return new Pattern.Fix(
                    at(fix, Polarity.NEGATIVE, true),
                    name(fix.getBinder()),
                    types.read(fix.getType(), Polarity.NEGATIVE),
                    pattern(fix.getBody()));
        }
        return written instanceof Literal literal
                ? new Expression.Literal(at(literal, Polarity.POSITIVE, false), Numerals.parse(literal.getDigits()))
                : match((Match) written);
    }

    private Node match(Match match) {
        Polarity polarity = polarity(match.isNegative());
        List<Branch> branches = match.getBranches();
        Shape shape = branches.isEmpty() ? null : unbracketed(branches.get(0).getShape());
        Place at = at(match, polarity, crosses(shape));
        if (match instanceof TypedMatch || shape instanceof TagShape) {
            return cases(match, at);
        }
        if (shape == null) {
            return new Pattern.Empty(at, polarity);
        }
        Supplier<Command> body = () -> command(branches.get(0).getCommand());
        if (branches.size() == 1 && !(shape instanceof InjectionShape)) {
            return shape(shape, at, polarity, body);
        }
        if (shape instanceof InjectionShape first
                && !first.isSecond()
                && branches.size() == 2
                && branches.get(1).getShape() instanceof InjectionShape second
                && second.isSecond()) {
            Part left = part(first.getBinder(), polarity);
            Part right = part(second.getBinder(), polarity);
            return new Pattern.Branches(
                    at,
                    polarity,
                    left.name(),
                    matched(left, body),
                    right.name(),
                    matched(right, () -> command(branches.get(1).getCommand())));
        }
        if (shape instanceof InjectionShape) {
            report(Code.SYNTAX, match, "a `comatch` on `&` has two branches, `fst a <= …` and then `snd b <= …`");
        } else {
            report(Code.SYNTAX, branches.get(1), "a `comatch` has one branch, unless it is on `&` or on `codata`");
        }
        return new Pattern.Empty(at, polarity);
    }

    /** The match on a declared type. The type is the one written, or else that of the first tag. */
    private Pattern cases(Match match, Place at) {
        Polarity polarity = polarity(match.isNegative());
        Type written = match instanceof TypedMatch typed ? types.read(typed.getType(), polarity) : null;
        CasesBuilder cases = new CasesBuilder(at, polarity, types.findings);
        if (written != null) {
            cases.type(written, at(((TypedMatch) match).getType()).span());
        }
        List<Branch> branches = match.getBranches();
        boolean repeated = branches.size() == 2 && branches.get(1) instanceof Ellipsis;
        for (Branch branch : repeated ? branches.subList(0, 1) : branches) {
            if (!(branch.getShape() instanceof TagShape shape)) {
                cases.refuse(Finding.error(
                        Code.SYNTAX,
                        at(branch).span(),
                        branch instanceof Ellipsis
                                ? "`…` stands last, after the one branch that it repeats"
                                : "on a declared type, the shape of each branch starts with a tag"));
                continue;
            }
            Tag named = tag(shape);
            if (named == null) {
                cases.abandon();
            } else if (cases.admits(named, types.item.nameSpan(shape))) {
                for (Tag tag : repeated ? named.definition().tags() : List.of(named)) {
                    cases.add(branch(tag, shape, branch.getCommand()));
                }
            }
        }
        return cases.build();
    }

    /** The branch for one tag. One that is followed by {@code …} is read for each tag in turn. */
    protected Pattern.Case branch(Tag tag, TagShape shape, SyslCommand body) {
        Part part = part(shape.getBinder(), tag.definition().polarity());
        return new Pattern.Case(tag, part.name(), matched(part, () -> command(body)));
    }

    /** The tag that a {@link Tagged} or a {@link TagShape} names; null after an error. */
    protected @Nullable Tag tag(EObject use) {
        String name = types.item.name(use);
        Optional<Tag> tag = tags.get(name);
        Span span = types.item.nameSpan(use);
        if (tag == null) {
            Finding finding = Finding.error(Code.UNBOUND, span, "the tag `" + name + "` is not declared");
            types.findings.add(NearestName.nearest(name, tags.keySet().stream().limit(1_000))
                    .map(near -> NearestName.suggesting(finding, near))
                    .orElseGet(
                            () -> finding.noting("a name with more after it is a tag of a `data` or `codata` item")));
        } else if (tag.isEmpty()) {
            types.findings.add(Finding.error(Code.BLOCKED, span, "the type of `" + name + "` has an error"));
        }
        return tag == null ? null : tag.orElse(null);
    }

    private static Shape unbracketed(Shape shape) {
        return shape instanceof NestedShape nested ? unbracketed(nested.getShape()) : shape;
    }

    private static boolean crosses(@Nullable Shape shape) {
        return shape instanceof NegationShape || shape instanceof ShiftShape || shape instanceof DoubleShiftShape;
    }

    /** The match on a shape that does not branch. Its body is read last, when the shape's type variables are known. */
    private Node shape(Shape shape, Place at, Polarity polarity, Supplier<Command> body) {
        if (shape instanceof PairShape pair) {
            Part left = part(pair.getLeft(), polarity);
            Part right = part(pair.getRight(), polarity);
            return new Pattern.Pair(at, polarity, left.name(), right.name(), matched(left, () -> matched(right, body)));
        }
        if (shape instanceof NegationShape negation) {
            Part part = part(negation.getBinder(), polarity.opposite());
            return new Pattern.Negation(at, polarity, part.name(), matched(part, body));
        }
        if (shape instanceof ShiftShape shift) {
            return new Pattern.Shift(
                    at,
                    polarity,
                    name(shift.getBinder()),
                    types.read(shift.getType(), polarity.opposite()),
                    body.get());
        }
        if (shape instanceof DoubleShiftShape shift) {
            Part part = part(shift.getBinder(), polarity.opposite());
            return new Expression.Adjoint(at, polarity, part.name(), matched(part, body));
        }
        if (shape instanceof WitnessShape witness) {
            Part part = part(witness.getBinder(), polarity);
            return new Pattern.Quantifier(
                    at, polarity, types.variable(witness.getVariable()), part.name(), matched(part, body));
        }
        return new Pattern.Unit(at, polarity, body.get());
    }

    private Part part(org.chiral.dsl.sysl.Name binder, Polarity polarity) {
        Shape nested = binder instanceof NestedShape shape ? unbracketed(shape) : null;
        Name name = nested == null ? name(binder) : Name.generated(polarity.of("x", "a"), at(nested));
        return new Part(name, nested, polarity);
    }

    /** A nested shape S is a fresh name z, and its command c is <code>⟨z | match { S ⇒ c }⟩</code>. */
    private Command matched(Part part, Supplier<Command> body) {
        Shape nested = part.nested();
        if (nested == null) {
            return body.get();
        }
        Place at = at(nested, part.polarity(), crosses(nested));
        Pattern pattern = new Pattern.Empty(at, part.polarity());
        if (nested instanceof DoubleShiftShape) {
            String shift = part.polarity().of("Down", "Up");
            types.findings.add(Finding.error(Code.WRONG_SORT, at.span(), "a `" + shift + "` shape cannot be nested")
                    .noting("a nested shape is cut against a name of Σ, so it must make a pattern; `" + shift
                            + "` makes an expression"));
        } else if (nesting == Limits.MAX_LEVELS) {
            report(Code.LIMIT, nested, "these shapes are over the nesting limit of 20,000 levels");
        } else {
            nesting++;
            pattern = (Pattern) shape(nested, at, part.polarity(), body);
            nesting--;
        }
        return new Command.Cut(at, new Expression.Variable(at, part.name()), pattern);
    }

    protected Name name(org.chiral.dsl.sysl.Name binder) {
        return names.computeIfAbsent(binder, bound -> Name.written(bound.getName(), at(bound)));
    }

    /** The name that a term is, if it is one. */
    protected @Nullable Name asName(SyslTerm written) {
        if (written instanceof Variable variable) {
            return variable.getTarget() == null ? free(variable) : name(variable.getTarget());
        }
        return null;
    }

    /** A name with no binder is a new one, which the checker will report. */
    protected Name free(Variable variable) {
        String name = types.item.name(variable);
        if (tags.containsKey(name)) {
            report(Code.UNBOUND, variable, "`" + name + "` is a tag, so its payload must follow it");
        }
        return Name.written(name, at(variable));
    }

    private Place at(EObject form) {
        return Place.of(types.item.span(form));
    }

    private Place at(EObject form, Polarity polarity, boolean crosses) {
        types.admit(form, polarity, crosses);
        return at(form);
    }

    private void wrongSort(SyslTerm written, String message) {
        types.findings.add(Finding.error(Code.WRONG_SORT, types.item.span(written), message)
                .noting(CoreMessages.CUT));
    }

    private void report(Code code, EObject at, String message) {
        types.findings.add(Finding.error(code, types.item.span(at), message));
    }
}
