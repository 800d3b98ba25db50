package org.chiral.internal.sysl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chiral.Code;
import org.chiral.core.Atom;
import org.chiral.core.Connective;
import org.chiral.core.Declared;
import org.chiral.core.Polarity;
import org.chiral.core.Quantified;
import org.chiral.core.Type;
import org.chiral.core.TypeDefinition;
import org.chiral.dsl.sysl.AdditiveType;
import org.chiral.dsl.sysl.AppliedType;
import org.chiral.dsl.sysl.ConstantType;
import org.chiral.dsl.sysl.GroupType;
import org.chiral.dsl.sysl.MultiplicativeType;
import org.chiral.dsl.sysl.NamedType;
import org.chiral.dsl.sysl.PrefixType;
import org.chiral.dsl.sysl.QuantifiedType;
import org.chiral.dsl.sysl.SyslType;
import org.chiral.dsl.sysl.TypeName;
import org.chiral.dsl.sysl.TypeVariable;
import org.chiral.internal.Finding;
import org.chiral.internal.read.ParsedItem;
import org.chiral.internal.scope.NearestName;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Reads the types of one item, and holds them to the paper's grammar of polarised types. An error gives a hole. */
public class TypeReader {
    private static final Polarity PLUS = Polarity.POSITIVE;
    private static final Polarity MINUS = Polarity.NEGATIVE;

    final ParsedItem item;
    final List<Finding> findings = new ArrayList<>();
    private final Map<String, Type> declared;
    private final @Nullable Polarity fragment;
    private final Map<TypeName, Atom> variables = new HashMap<>();
    private boolean leftFragment;

    /** The polarity that the place of the type being read asks for. */
    private @Nullable Polarity wanted;

    public TypeReader(ParsedItem item, Map<String, Type> declared, @Nullable Polarity fragment) {
        this.item = item;
        this.declared = declared;
        this.fragment = fragment;
    }

    public static Polarity polarity(boolean negative) {
        return negative ? MINUS : PLUS;
    }

    Atom variable(TypeVariable variable) {
        return variables.computeIfAbsent(variable.getBinder(), unused -> fresh(variable));
    }

    protected Atom fresh(TypeVariable variable) {
        return new Atom(variable.getBinder().getName(), polarity(variable.isNegative()));
    }

    public final ParsedItem item() {
        return item;
    }

    public final List<Finding> findings() {
        return findings;
    }

    /** Reports the first form outside the file's fragment. Negations and shifts cross polarities, and are in neither. */
    void admit(EObject form, Polarity polarity, boolean crosses) {
        if (fragment != null && !leftFragment && (crosses || polarity != fragment)) {
            leftFragment = true;
            findings.add(Finding.error(
                            Code.UNSUPPORTED,
                            item.span(form),
                            "this is outside the " + CoreMessages.word(fragment) + " fragment")
                    .noting("a fragment has one polarity, and so no negation, no shift and no annotation"));
        }
    }

    public final Type read(SyslType written) {
        Type type = form(written);
        if (!type.is(Connective.HOLE)) {
            admit(written, type.polarity(), written instanceof PrefixType);
        }
        return type;
    }

    /** A type whose place fixes its polarity. */
    public final Type read(SyslType written, Polarity needed) {
        wanted = needed;
        Type type = read(written);
        wanted = null;
        if (type.polarity() == needed) {
            return type;
        }
        if (!type.is(Connective.HOLE)) {
            String message = "this type is " + CoreMessages.word(type.polarity()) + ", but a "
                    + CoreMessages.word(needed) + " one is needed here";
            findings.add(Finding.error(Code.POLARITY, item.span(written), message)
                    .noting("a shift, `" + needed.of("down", "up") + "`, or a negation, `" + needed.of("~", "not")
                            + "`, changes a type's polarity"));
        }
        return Type.hole(needed);
    }

    private Type form(SyslType written) {
        if (written instanceof GroupType group) {
            return read(group.getType());
        }
        if (written instanceof AdditiveType sum) {
            Polarity polarity = polarity(sum.isNegative());
            return Type.sum(read(sum.getLeft(), polarity), read(sum.getRight(), polarity));
        }
        if (written instanceof MultiplicativeType tensor) {
            Polarity polarity = polarity(tensor.isNegative());
            return Type.tensor(read(tensor.getLeft(), polarity), read(tensor.getRight(), polarity));
        }
        if (written instanceof QuantifiedType quantified) {
            return new Quantified(
                    variable(quantified.getVariable()), read(quantified.getBody(), polarity(quantified.isNegative())));
        }
        if (written instanceof PrefixType prefixed) {
            SyslType operand = prefixed.getOperand();
            return switch (prefixed.getPrefix()) {
                case TILDE -> Type.negation(read(operand, MINUS));
                case NOT -> Type.negation(read(operand, PLUS));
                case DOWN -> Type.shift(read(operand, MINUS));
                case UP -> Type.shift(read(operand, PLUS));
                case DOUBLE_DOWN -> Type.adjoint(read(operand, MINUS));
                case DOUBLE_UP -> Type.adjoint(read(operand, PLUS));
                case BANG -> Type.shift(Type.adjoint(read(operand, PLUS)));
                case WHY_NOT -> Type.shift(Type.adjoint(read(operand, MINUS)));
            };
        }
        if (written instanceof ConstantType constant) {
            return switch (constant.getConstant()) {
                case UNIT -> Type.unit(PLUS);
                case BOT -> Type.unit(MINUS);
                case ZERO -> Type.zero(PLUS);
                case ONE -> Type.zero(MINUS);
                case TOP -> Type.top(PLUS);
                case COTOP -> Type.top(MINUS);
                case INT -> Type.INT;
                case HOLE -> hole(written, PLUS);
                case COHOLE -> hole(written, MINUS);
            };
        }
        if (written instanceof AppliedType applied) {
            return applied(applied);
        }
        NamedType named = (NamedType) written;
        Atom bound = variables.get(named.getTarget());
        return bound != null ? bound : free(named, wanted);
    }

    private Type applied(AppliedType written) {
        NamedType head = written.getHead();
        TypeDefinition definition =
                variables.containsKey(head.getTarget()) ? null : awaitingArguments(declared.get(item.name(head)));
        List<SyslType> given = written.getArguments();
        if (definition != null && definition.parameters().size() == given.size()) {
            List<Type> arguments = new ArrayList<>();
            for (Atom parameter : definition.parameters()) {
                arguments.add(read(given.get(arguments.size()), parameter.polarity()));
            }
            return definition.apply(arguments);
        }
        Type type = definition == null ? form(head) : definition.over(Type::hole);
        if (!type.is(Connective.HOLE)) {
            miscounted(
                    written,
                    head,
                    definition == null ? 0 : definition.parameters().size(),
                    given.size());
        }
        return Type.hole(type.polarity());
    }

    /** The name of a definition stands for it at its own parameters, until it is given arguments. */
    private static @Nullable TypeDefinition awaitingArguments(@Nullable Type type) {
        return type instanceof Declared head
                        && !head.parts().isEmpty()
                        && head.parts().equals(head.definition().parameters())
                ? head.definition()
                : null;
    }

    private void miscounted(SyslType at, NamedType head, int taken, int given) {
        String takes = taken == 0 ? "no arguments" : taken == 1 ? "1 argument" : taken + " arguments";
        findings.add(Finding.error(
                Code.MISMATCH,
                item.span(at),
                "the type `" + item.name(head) + "` takes " + takes + ", but is given "
                        + (given == 0 ? "none" : given)));
    }

    private Type hole(SyslType written, Polarity polarity) {
        findings.add(Finding.error(
                Code.MISSING_ANNOTATION,
                item.span(written),
                "a " + CoreMessages.word(polarity) + " type is needed in place of this hole"));
        return Type.hole(polarity);
    }

    /** A name that no quantifier of the item binds. */
    protected Type free(NamedType named, @Nullable Polarity needed) {
        String name = item.name(named);
        Type type = declared.get(name);
        if (type != null && type.is(Connective.HOLE)) {
            findings.add(Finding.error(Code.BLOCKED, item.span(named), "the type `" + name + "` has an error"));
        }
        if (type != null && awaitingArguments(type) != null) {
            miscounted(named, named, type.parts().size(), 0);
            return Type.hole(type.polarity());
        }
        if (type != null) {
            return type;
        }
        Finding finding = Finding.error(Code.UNBOUND, item.span(named), "the type `" + name + "` is not defined");
        findings.add(NearestName.nearest(name, declared.keySet().stream().limit(1_000))
                .map(near -> NearestName.suggesting(finding, near))
                .orElseGet(() -> finding.noting(
                        "to declare an opaque type, write `type " + name + "+` or `type " + name + "-` above")));
        return Type.hole(PLUS);
    }
}
