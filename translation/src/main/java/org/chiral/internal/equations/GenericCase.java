package org.chiral.internal.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.chiral.core.Command;
import org.chiral.core.Declaration;
import org.chiral.core.Expression;
import org.chiral.core.Judgement;
import org.chiral.core.Name;
import org.chiral.core.Node;
import org.chiral.core.Origin;
import org.chiral.core.Pattern;
import org.chiral.core.Polarity;
import org.chiral.core.Type;
import org.chiral.core.TypeDefinition;
import org.chiral.embedding.Core;
import org.chiral.embedding.Place;
import org.chiral.embedding.internal.Equation;
import org.chiral.embedding.internal.EquationSet;
import org.chiral.embedding.internal.Instance;
import org.chiral.embedding.internal.Section;
import org.chiral.embedding.internal.Template;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Schema;
import org.chiral.surface.internal.Slot;
import org.chiral.surface.internal.TextbookRule;
import org.jspecify.annotations.Nullable;

/**
 * An equation's right side at the most general instance of its form's rule. Each metavariable is an opaque type, and each
 * subterm is a stand-in, which has its premise's type and uses each variable in its scope at that variable's type.
 */
final class GenericCase extends Instance {
    /** What one check shares between an equation and those through which its stand-ins use their variables. */
    static final class Setting {
        final Section section;
        final EquationSet equations;

        /** The linear names that the subterms consume. */
        final List<Declaration> resources = new ArrayList<>();

        /** What a stand-in asks at a place. */
        final Map<Origin, String> remarks = new IdentityHashMap<>();

        Setting(Section section, EquationSet equations) {
            this.section = section;
            this.equations = equations;
        }

        /** Whether a program's variables can be linear names. */
        boolean isLinear() {
            return section == Section.LLAM || equations.terms().containsKey(Form.SHARE);
        }
    }

    private final Setting setting;
    private final UnaryOperator<String> words;
    private final OpaqueTypes types;
    private final TextbookRule rule;
    private final Map<Integer, Name> binders = new HashMap<>();
    private final Map<Integer, Name> resources = new HashMap<>();
    private final @Nullable Name target;

    /** What A stands for, where the equation is that of a use. */
    private SurfaceType targetType = Schema.A;

    private boolean misfits;

    /** The words are the writer's, for the names in the table. */
    GenericCase(
            Setting setting, Equation equation, UnaryOperator<String> words, OpaqueTypes types, @Nullable Name target) {
        super(equation);
        this.setting = setting;
        this.words = words;
        this.types = types;
        this.rule = equation.form().rule();
        this.target = target;
    }

    /** That the right side has the translation of the conclusion. */
    Judgement judgement(Span left) {
        Type type = of(rule.conclusion());
        return judgement(left, type.polarity() == Polarity.NEGATIVE ? Type.shift(type) : type);
    }

    /** That the right side is well typed where nothing is demanded of it, though its subterms have an unrelated type. */
    Judgement misfit(Span left) {
        misfits = true;
        return judgement(left, Type.top(Polarity.POSITIVE));
    }

    private Judgement judgement(Span left, Type type) {
        Node right = build(equation.right());
        Core at = new Core(Place.of(equation.right().span()));
        return new Judgement.Check(
                setting.resources,
                type,
                Place.of(left),
                right instanceof Pattern pattern ? at.down(pattern) : (Expression) right);
    }

    Name binder(int index, Span at) {
        return binders.computeIfAbsent(
                index,
                unused -> Name.written(words.apply(rule.binders().get(index).name()), Place.of(at)));
    }

    @Override
    public Type of(SurfaceType schema) {
        return types.of(schema == Schema.A ? targetType : atTag(schema));
    }

    private SurfaceType atTag(SurfaceType schema) {
        return schema == Schema.PAYLOAD && tag > 0 ? Schema.OTHER_PAYLOAD : schema;
    }

    @Override
    protected TypeDefinition definition() {
        return types.definition();
    }

    @Override
    protected Origin origin(Template node) {
        return Place.of(node.span());
    }

    @Override
    protected Name name(Equation.Local local, Template node) {
        if (local.binder() == Equation.Local.FRESH) {
            return Name.written(local.text(), origin(node));
        }
        return local.binder() == Equation.Local.TARGET
                ? Objects.requireNonNull(target)
                : binders.computeIfAbsent(local.binder(), unused -> Name.written(local.text(), origin(node)));
    }

    /** <code>μa. ⟨[¬⟨x, …⟩, a] | fix (z :: ¬(A ⊗ …) ⅋ T). z⟩</code>, with the shifts that the polarity asks for. */
    @Override
    protected Node subterm(Template node, Template.Subterm subterm) {
        Slot slot = rule.subterms().get(subterm.index());
        String name = "`" + words.apply(slot.name()) + "`";
        Core at = remarked(node, name + " has type " + types.written(slot.type()));
        Expression used = at.unit();
        Type usedAt = Type.unit(Polarity.POSITIVE);
        for (String binder : slot.scope()) {
            int index = rule.binder(binder);
            Slot bound = rule.binders().get(index);
            Core use = remarked(
                    node, name + " may use `" + words.apply(binder) + "`, at type " + types.written(bound.type()));
            Type type = bound.sort() == Slot.Sort.LABEL ? types.of(Schema.C) : types.of(atTag(bound.type()));
            for (int i = 0; i < uses(bound); i++) {
                int replaced = subterm.replaced().indexOf(index);
                Node term =
                        replaced >= 0 ? build(node.parts().get(replaced)) : use(bound, binder(index, node.span()), use);
                used = at.pair(term instanceof Pattern pattern ? use.down(pattern) : (Expression) term, used);
                usedAt = Type.tensor(term instanceof Pattern ? Type.shift(type) : type, usedAt);
            }
        }
        Name resource = resource(subterm.index(), at);
        if (resource != null) {
            used = at.pair(at.expression(resource), used);
            usedAt = Type.tensor(Type.INT, usedAt);
        }
        Name a = at.fresh("a");
        Name z = at.fresh("z");
        Type own = of(misfits ? Schema.B : slot.type());
        boolean positive = own.polarity() == Polarity.POSITIVE;
        Pattern function =
                at.fix(z, Type.tensor(Type.negation(usedAt), positive ? Type.shift(own) : own), at.pattern(z));
        Command call = at.cut(at.stack(at.not(used), positive ? at.up(at.pattern(a)) : at.expression(a)), function);
        return positive ? at.muPlus(a, call) : at.muMinus(a, call);
    }

    private Core remarked(Template node, String remark) {
        Place place = Place.of(node.span());
        setting.remarks.put(place, remark);
        return new Core(place);
    }

    /** A variable that a program may use freely is used twice. */
    private int uses(Slot binder) {
        if (binder.sort() == Slot.Sort.LABEL) {
            return setting.equations.terms().containsKey(Form.THROW) ? 2 : 0;
        }
        return binder.sort() == Slot.Sort.TYPE_VARIABLE ? 0 : isLinear(setting, equation.form(), binder) ? 1 : 2;
    }

    static boolean isLinear(Setting setting, Form form, Slot binder) {
        return setting.isLinear() && binder.sort() == Slot.Sort.VARIABLE && form != Form.SHARE && form != Form.LET_BANG;
    }

    /** A variable is used through the equation for {@code x}, and a label through that for {@code throw}. */
    private Node use(Slot binder, Name name, Core at) {
        Equation through = setting.equations.terms().get(binder.sort() == Slot.Sort.LABEL ? Form.THROW : Form.VARIABLE);
        if (through == null || through.right().isName()) {
            return setting.equations.polarity() == Polarity.POSITIVE ? at.expression(name) : at.pattern(name);
        }
        GenericCase use = new GenericCase(setting, through, UnaryOperator.identity(), types, name);
        use.targetType = atTag(binder.type());
        return use.build(through.right());
    }

    /** A subterm may hold linear variables, unless it is promoted, recursive or a definition. Alternatives hold the same ones. */
    private @Nullable Name resource(int subterm, Core at) {
        Form form = equation.form();
        if (!setting.isLinear() || form == Form.BANG || form == Form.REC) {
            return null;
        }
        Slot slot = rule.subterms().get(subterm);
        if (form == Form.SHARE && setting.section == Section.LLAM && slot.sort() == Slot.Sort.PRINCIPAL) {
            return null;
        }
        return resources.computeIfAbsent(
                form == Form.LAZY || slot.sort() == Slot.Sort.BRANCH ? -1 : subterm, unused -> {
                    Name name = Name.written(words.apply(slot.name()), at.place());
                    setting.resources.add(new Declaration.Synthesised(name, Polarity.POSITIVE));
                    return name;
                });
    }
}
