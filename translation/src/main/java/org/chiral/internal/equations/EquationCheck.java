package org.chiral.internal.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiral.Code;
import org.chiral.core.Atom;
import org.chiral.core.Checker;
import org.chiral.core.Derivation;
import org.chiral.core.Judgement;
import org.chiral.core.Name;
import org.chiral.core.Polarity;
import org.chiral.core.Scoping;
import org.chiral.core.Type;
import org.chiral.core.TypeError;
import org.chiral.core.Typing;
import org.chiral.embedding.internal.Equation;
import org.chiral.embedding.internal.EquationSet;
import org.chiral.embedding.internal.Section;
import org.chiral.embedding.internal.Template;
import org.chiral.embedding.internal.TypeTemplate;
import org.chiral.internal.Finding;
import org.chiral.internal.sysl.CoreMessages;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Schema;
import org.chiral.surface.internal.Slot;
import org.chiral.surface.internal.TextbookRule;
import org.jspecify.annotations.Nullable;

/**
 * Checks a term equation once, for all programs: the core checker checks its {@link GenericCase}. By induction on the
 * program, a well-typed one with no missing site then has a well-typed translation.
 */
final class EquationCheck {
    private final Section section;
    private final EquationSet equations;
    private final WrittenEquation.OfTerm written;
    private final Equation equation;
    private final List<Finding> findings = new ArrayList<>();
    private EquationSet.@Nullable Holder holder;
    private boolean failsOnlyForObjects;

    EquationCheck(Section section, EquationSet equations, WrittenEquation.OfTerm written, Equation equation) {
        this.section = section;
        this.equations = equations;
        this.written = written;
        this.equation = equation;
        // `x` and `throw` are checked where the stand-ins of other equations use them.
        if (equation.form() == Form.REC && equation.opens()) {
            for (SurfaceType shape : List.of(Form.LAMBDA.rule().conclusion(), Schema.FORALL)) {
                if (findings.isEmpty()
                        && equations.types().containsKey(shape.former())
                        && Schema.has(section.language(), shape.former())) {
                    check(shape);
                }
            }
            if (findings.isEmpty() && equations.declared().containsKey(Polarity.NEGATIVE)) {
                check(Schema.DECLARED);
                failsOnlyForObjects = !findings.isEmpty();
            }
        } else if (equation.form() != Form.VARIABLE && equation.form() != Form.THROW) {
            check(null);
        }
    }

    List<Finding> findings() {
        return findings;
    }

    /** For {@code rec}: it holds for functions, but not for objects. */
    boolean failsOnlyForObjects() {
        return failsOnlyForObjects;
    }

    /** For {@code let} and {@code share}: the name that holds the variable, if one name does. */
    EquationSet.@Nullable Holder holder() {
        return holder;
    }

    private void check(@Nullable SurfaceType shape) {
        OpaqueTypes types = new OpaqueTypes(equations, equation.form(), written::name, shape);
        GenericCase.Setting setting = new GenericCase.Setting(section, equations);
        GenericCase generic = new GenericCase(setting, equation, written::name, types, null);
        Judgement judgement = generic.judgement(written.left());
        for (String syntax : types.missing()) {
            findings.add(Finding.error(
                            Code.UNSUPPORTED,
                            written.left(),
                            "this form needs a translation of the type `" + syntax + "`")
                    .noting("add an equation `type " + syntax + " ~> …`"));
        }
        CoreMessages messages = new CoreMessages(types::reworded);
        for (WrittenEquation.Where where : findings.isEmpty() ? written.wheres() : List.<WrittenEquation.Where>of()) {
            Type type = where.type().instantiate(generic);
            if (!type.isEquivalentTo(where.pattern().instantiate(generic))) {
                findings.add(
                        Finding.error(
                                        Code.MISMATCH,
                                        where.span(),
                                        "this `where` does not always hold: the type may be " + messages.show(type))
                                .noting(
                                        "an equation is for all types, so `where` may only take apart what the type equations build"));
            }
        }
        if (!findings.isEmpty()) {
            return;
        }
        // In the linear calculus only definitions are shared. They are closed, so their values may be promoted.
        Typing typing = Checker.derive(judgement, equation.form() == Form.SHARE ? Scoping.LNL : section.scoping());
        Set<Span> reported = new HashSet<>();
        for (TypeError error : typing.errors()) {
            Finding finding = explain(error, messages, setting);
            if (reported.add(finding.span())) {
                findings.add(finding.noting(rule(types)));
            }
        }
        if (findings.isEmpty()) {
            binders(generic, setting, types, typing.derivation().orElseThrow());
        }
        if (findings.isEmpty() && equation.form() == Form.ASCRIPTION) {
            enforces(types);
        }
    }

    /** Dropping an ascription keeps every program well typed, so it takes an ill-typed one to show. */
    private void enforces(OpaqueTypes types) {
        GenericCase generic =
                new GenericCase(new GenericCase.Setting(section, equations), equation, written::name, types, null);
        if (Checker.check(generic.misfit(written.left()), section.scoping()).accepted()) {
            String type = "`" + types.written(Schema.A) + "`";
            findings.add(Finding.error(
                            Code.MISMATCH, equation.right().span(), "this does not hold the term to its type " + type)
                    .noting("a term of any other type would be accepted; make it meet a shift that is annotated with "
                            + type));
        }
    }

    private Finding explain(TypeError error, CoreMessages messages, GenericCase.Setting setting) {
        Finding finding = messages.explain(error);
        String remark = setting.remarks.get(error.at());
        if (error instanceof TypeError.Unbound unbound) {
            String name = "`" + unbound.name().text() + "`";
            return remark == null
                    ? Finding.error(Code.UNBOUND, finding.span(), name + " is not bound here")
                    : Finding.error(Code.UNBOUND, finding.span(), remark + ", but " + name + " is not bound here")
                            .noting("bind " + name
                                    + " around this subterm, or say what its uses become, as in `t[x := e]`");
        }
        if (finding.code().name().startsWith("LINEAR")) {
            finding = finding.withoutNotes()
                    .noting("for " + section.title()
                            + ", a name in Σ is used exactly once, and so is a subterm, which may hold one");
        }
        return remark == null ? finding : finding.noting(remark);
    }

    /** The textbook rule, in the writer's names. */
    private String rule(OpaqueTypes types) {
        TextbookRule rule = equation.form().rule();
        String premises = rule.slots().stream()
                .filter(slot -> slot.sort() != Slot.Sort.TYPE && slot.sort() != Slot.Sort.TYPE_VARIABLE)
                .map(slot -> written.name(slot.name()) + " : " + types.written(slot.type()))
                .collect(Collectors.joining(", "));
        return (premises.isEmpty() ? "" : "given " + premises + ", ") + "the right side must have the translation of "
                + types.written(rule.conclusion());
    }

    private void binders(GenericCase generic, GenericCase.Setting setting, OpaqueTypes types, Derivation derivation) {
        List<Slot> slots = equation.form().rule().binders();
        for (int i = 0; i < slots.size(); i++) {
            Derivation.Binding binding = binding(derivation, generic.binder(i, written.left()));
            String name = "`" + written.name(slots.get(i).name()) + "`";
            if (section == Section.LLAM
                    && GenericCase.isLinear(setting, equation.form(), slots.get(i))
                    && (binding == null || binding.checked())) {
                findings.add(Finding.error(
                                Code.LINEAR_COPIED, written.left(), name + " is linear, so it has to be one name in Σ")
                        .noting("System LNL lets a term copy and drop the names in X"));
            } else if (equation.form() == Form.LET || equation.form() == Form.SHARE) {
                hold(binding, name, types);
            }
        }
    }

    private void hold(Derivation.@Nullable Binding binding, String name, OpaqueTypes types) {
        Template use = equation.right().replacement(0);
        if (binding == null || (use != null && RightSide.free(use).size() > 1)) {
            findings.add(
                    Finding.error(Code.UNSUPPORTED, written.left(), name + " has to be held in one name")
                            .noting(
                                    "definitions are linked by this equation, and each is one free name of the items that use it"));
            return;
        }
        Map<Atom, TypeTemplate> atoms = new HashMap<>();
        atoms.put(types.atom(Schema.A), new TypeTemplate.Translated(Schema.A, List.of(), equations.polarity()));
        holder =
                new EquationSet.Holder(equation, binding.checked(), TypeEquations.template(binding.type(), atoms), use);
    }

    private static Derivation.@Nullable Binding binding(Derivation step, Name name) {
        return Stream.concat(
                        step.bindings().stream().filter(binding -> binding.name() == name),
                        step.premises().stream().flatMap(premise -> Stream.ofNullable(binding(premise, name))))
                .findFirst()
                .orElse(null);
    }
}
