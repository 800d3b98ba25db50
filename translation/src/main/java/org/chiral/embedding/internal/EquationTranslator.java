package org.chiral.embedding.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.chiral.Language;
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
import org.chiral.embedding.Annotation;
import org.chiral.embedding.Core;
import org.chiral.embedding.FreeVariable;
import org.chiral.embedding.ItemContext;
import org.chiral.embedding.Need;
import org.chiral.embedding.Place;
import org.chiral.embedding.Translator;
import org.chiral.embedding.internal.Expansion.Binding;
import org.chiral.embedding.internal.Expansion.Replacement;
import org.chiral.embedding.internal.Expansion.Spot;
import org.chiral.surface.Binder;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Parts;
import org.chiral.surface.internal.Slot;
import org.chiral.surface.internal.TextbookRule;
import org.jspecify.annotations.Nullable;

/**
 * Translates one item by a set of equations. A form with an equation is expanded by it. The rest is put in terms of such
 * forms:
 *
 * <pre>
 * let (x : A) = t in u        let x = (t : A) in u
 * let rec f : A = t in u      f is defined as rec f. t, at A
 * a binder (x : A)            v, with let x = (v : A) in its scope, unless the equation gives x its type
 * x, not used exactly once    v, with share x = v in its scope, if .lam has an equation for share
 * a match, a constructor      its flat form
 * </pre>
 */
public final class EquationTranslator implements Translator {
    private static final String RECURSION =
            "a recursive term is used in its own body, before its type can be worked out";

    private final ItemContext context;
    private final @Nullable FlatContext flat;
    private final EquationSet equations;
    private final Term.@Nullable Visitor<? extends Node> plugIn;
    private final Map<Name, Replacement> replacements = new HashMap<>();
    private final Coverage coverage;
    private final Set<Form> applied = EnumSet.noneOf(Form.class);

    /** Null unless the other variables are shared. */
    private @Nullable Set<Name> usedOnce;

    private @Nullable TranslationTrace trace;

    /** Subterms go through the plug-in, if there is one, so that it can translate some forms in its own way. */
    public EquationTranslator(
            ItemContext context, EquationSet equations, Term.@Nullable Visitor<? extends Node> plugIn) {
        this.context = context;
        this.flat = context instanceof FlatContext own ? own : null;
        this.equations = equations;
        this.plugIn = plugIn;
        this.coverage = new Coverage(context, equations);
    }

    /** Positive, a definition is checked against its type, and an {@code eval} against Top unless its type is declared. */
    @Override
    public Judgement judgement(Item.WithBody item) {
        Term body = item.body();
        if (!coverage.begin(body)) {
            return new Judgement.Synth(List.of(), new Pattern.Empty(Place.within(body), equations.polarity()));
        }
        if (context.language() == Language.LAM && equations.terms().containsKey(Form.SHARE)) {
            usedOnce = UsedOnce.in(body, context, this::flattened);
        }
        List<Declaration> free = new ArrayList<>();
        for (FreeVariable variable : context.freeVariables()) {
            free.add(declare(variable));
        }
        Item.Definition definition = item instanceof Item.Definition it ? it : null;
        if (equations.polarity() == Polarity.POSITIVE) {
            Annotation type = definition != null
                    ? context.site(body, Need.DEFINITION)
                    : context.declared(body).orElse(Annotation.fixed(SurfaceType.UNCONSTRAINED));
            Operand value = definition != null && definition.recursive()
                    ? recursive(definition.name(), type, body)
                    : new Written(body);
            Place at = Place.within(body);
            return new Judgement.Check(free, type(type, at), at.carrying(type), (Expression) value.translate());
        }
        Operand value = new Written(body);
        if (definition != null && (definition.signature() != null || definition.recursive())) {
            Annotation type = definition.signature() != null
                    ? context.annotation(definition.signature())
                    : context.site(body, new Need(Need.DEFINITION.what(), RECURSION));
            value = definition.recursive()
                    ? recursive(definition.name(), type, body)
                    : ascribed(spot(body), value, type);
        }
        return new Judgement.Synth(free, (Pattern) value.translate());
    }

    private Declaration declare(FreeVariable free) {
        Name name = free.name();
        Place at = Place.of(free.firstUse());
        EquationSet.Holder holder = equations.definitions();
        boolean shared = isShared(name);
        if (holder == null || (free.type().isEmpty() && !shared && holder.use() != null)) {
            // Nothing will bind it, so it may be a plain variable.
            return equations.polarity() == Polarity.POSITIVE && free.type().isEmpty()
                    ? new Declaration.Synthesised(name, Polarity.POSITIVE)
                    : declaration(name, equations.polarity() == Polarity.NEGATIVE, type(typeOf(free), at));
        }
        if (free.type().isEmpty() && !holder.checked()) {
            return new Declaration.Synthesised(name, Polarity.POSITIVE);
        }
        Annotation type = shared && free.type().isEmpty() ? context.site(free, sharing()) : typeOf(free);
        Expansion scope = hold(holder.equation(), holder.use(), new Binding(at, name), type);
        return declaration(name, holder.checked(), holder.type().instantiate(scope));
    }

    private Annotation typeOf(FreeVariable free) {
        return free.type().isPresent() ? free.type().get() : context.site(free, Need.OPEN_VARIABLE);
    }

    private static Declaration declaration(Name name, boolean checked, Type type) {
        return checked ? new Declaration.Checked(name, type) : new Declaration.Defined(name, type);
    }

    /** From now on, a variable is used as it would be under the equation's binder. */
    private Expansion hold(Equation equation, @Nullable Template use, Binding variable, Annotation type) {
        Expansion scope = new Expansion(
                this, equation, Spot.of(variable.place()), GivenTypes.only(type), List.of(variable), List.of());
        if (use != null) {
            replacements.put(variable.name(), new Replacement(scope, use));
        }
        return scope;
    }

    @Override
    public Judgement define(Name name, Judgement definition, Judgement body) {
        Place at = Place.of(Span.NONE);
        Annotation type =
                name.origin() instanceof Place place ? place.annotation().orElse(Annotation.HOLE) : Annotation.HOLE;
        Node linked = defined(
                        Spot.of(at),
                        new Binding(at, name),
                        type,
                        new Operand.Made(at, definition.subject()),
                        new Operand.Made(
                                body instanceof Judgement.Check check && check.typeOrigin() instanceof Place typed
                                        ? at.carrying(typed.annotation().orElse(Annotation.HOLE))
                                        : at,
                                body.subject()))
                .translate();
        return body instanceof Judgement.Check rest
                ? new Judgement.Check(rest.context(), rest.type(), rest.typeOrigin(), (Expression) linked)
                : new Judgement.Synth(body.context(), (Pattern) linked);
    }

    /** The translation of a term, by the equation for its form. */
    public Node expand(Term term) {
        Spot spot = spot(term);
        if (term instanceof Term.Variable variable) {
            return use(context.name(variable), spot, variable);
        }
        Term unfolded = flattened(term);
        if (unfolded != term) {
            return new Written(unfolded).translate();
        }
        Parts parts = Parts.of(term, context.language());
        if (!coverage.supports(parts.form(), term)) {
            // Its subterms may have sites, and faults of their own.
            parts.subterms().forEach(subterm -> new Written(subterm).translate());
            return stub(spot);
        }
        if (term instanceof Term.LetRec let) {
            Annotation type = let.signature() instanceof TypeExpr.Omitted
                    ? context.site(
                            parts.binder(0),
                            new Need(Form.REC.rule().binders().get(0).noun(), RECURSION))
                    : context.annotation(let.signature());
            Operand function = recursive(let.name(), type, let.function());
            Binding name = binding(parts.binders().get(0));
            // In the linear calculus it is `let !f = !(rec f. t) in u`.
            Operand whole = context.language() == Language.LLAM
                    ? apply(
                            Form.LET_BANG,
                            spot,
                            type,
                            List.of(name),
                            List.of(
                                    apply(Form.BANG, spot(let.function()), type, List.of(), List.of(function)),
                                    new Written(let.body())))
                    : defined(spot, name, type, function, new Written(let.body()));
            return whole.translate();
        }
        if (term instanceof Term.Let let && isSpecial(let.binder())) {
            return bound(let.binder(), new Written(let.bound()), new Written(let.body()))
                    .translate();
        }
        Equation equation = Objects.requireNonNull(equations.terms().get(parts.form()));
        TextbookRule rule = parts.rule();
        List<Binding> bindings = new ArrayList<>(rule.binders().size());
        List<Operand> operands = new ArrayList<>(rule.subterms().size());
        DeclaredForm declared = flat == null ? null : DeclaredForm.of(flat, term);
        GivenTypes types =
                declared == null ? GivenTypes.gather(context, equation, term, parts) : declared.gather(equation);
        for (Term subterm : declared == null ? parts.subterms() : declared.subterms(parts)) {
            operands.add(new Written(subterm));
        }
        for (int i = 0; i < rule.binders().size(); i++) {
            Binder binder = parts.binders().get(i);
            Slot slot = rule.binders().get(i);
            boolean rebound = slot.sort() == Slot.Sort.VARIABLE
                    && (isShared(context.name(binder.symbol()))
                            || (binder.annotation() != null && !equation.annotates(declared == null ? i : 0)));
            Binding binding = rebound ? receiver(binder) : binding(binder);
            bindings.add(binding);
            // The branches of a declared type may be many, and each follows its binder.
            int last = declared == null ? operands.size() - 1 : i + 1;
            for (int j = declared == null ? 0 : last; j <= last && rebound; j++) {
                if (rule.subterms().get(j).scope().contains(slot.name())) {
                    operands.set(j, new Rebound(binder, binding, operands.get(j)));
                }
            }
        }
        Expansion expansion = new Expansion(this, equation, spot, types, bindings, operands)
                .holding(term, parts.target() == null ? null : context.name(parts.target()));
        if (declared != null) {
            coverage.type(declared.type().generic(), spot.own());
            expansion.declaring(declared);
        }
        return expansion.translate();
    }

    private Term flattened(Term term) {
        return flat == null ? term : flat.flat(term);
    }

    private Spot spot(Term term) {
        return Spot.at(flat == null ? Place.of(term) : flat.place(term));
    }

    private Node use(Name variable, Spot spot, @Nullable Term term) {
        Replacement replacement = replacements.isEmpty() ? null : replacements.get(variable);
        if (replacement != null) {
            return replacement.at(spot);
        }
        Equation equation = coverage.equation(Form.VARIABLE, spot.own());
        if (equation == null || equation.right().isName()) {
            return named(spot.own(), variable);
        }
        GivenTypes types = term != null
                ? GivenTypes.gather(context, equation, term, Parts.of(term))
                : GivenTypes.only(spot.own().annotation().orElse(Annotation.HOLE));
        return new Expansion(this, equation, spot, types, List.of(), List.of())
                .holding(null, variable)
                .translate();
    }

    private Node named(Place at, Name name) {
        return equations.polarity() == Polarity.POSITIVE
                ? new Expression.Variable(at, name)
                : new Pattern.Variable(at, name);
    }

    /** What stands for a form with no equation. */
    private Node stub(Spot spot) {
        return named(spot.own(), Name.generated("unsupported", spot.own()));
    }

    /** One of the forms in terms of which the others are put. */
    private Operand apply(Form form, Spot spot, Annotation type, List<Binding> bindings, List<Operand> operands) {
        Equation equation = coverage.equation(form, spot.own());
        if (equation == null) {
            return new Operand.Made(spot.own(), stub(spot));
        }
        if (trace != null && !bindings.isEmpty()) {
            trace.holds(form, bindings.get(0).name(), type.type());
        }
        GivenTypes types = GivenTypes.only(type)
                .withBody(context, equation, operands.get(operands.size() - 1).place());
        return new Expansion(this, equation, spot, types, bindings, operands);
    }

    private Operand ascribed(Spot spot, Operand term, Annotation type) {
        return apply(Form.ASCRIPTION, spot, type, List.of(), List.of(term));
    }

    /** If the equation opens the signature, that gets the shape of the function, and the checker reports a misfit. */
    private Operand recursive(Symbol name, Annotation signature, Term function) {
        Equation equation = equations.terms().get(Form.REC);
        Annotation type = signature;
        if (equation != null && equation.opens() && !(function instanceof Term.Variable)) {
            type = function instanceof Term.Fields object
                    ? DeclaredForm.shaped(signature, Objects.requireNonNull(object.type()))
                    : signature.shaped(Parts.of(function).rule().conclusion().former());
        }
        Binding binding = new Binding(Place.of(function), context.name(name));
        return apply(Form.REC, spot(function), type, List.of(binding), List.of(new Written(function)));
    }

    /** Binds a name that may be used freely, at its type. A negative value shows that type by itself. */
    private Operand defined(Spot spot, Binding name, Annotation type, Operand value, Operand scope) {
        boolean shared = equations.terms().containsKey(Form.SHARE);
        Operand typed = shared || equations.polarity() == Polarity.NEGATIVE
                ? value
                : ascribed(Spot.of(spot.within()), value, type);
        return apply(shared ? Form.SHARE : Form.LET, spot, type, List.of(name), List.of(typed, scope));
    }

    private boolean isShared(Name variable) {
        return usedOnce != null && !usedOnce.contains(variable);
    }

    private boolean isSpecial(Binder binder) {
        return binder.annotation() != null || isShared(context.name(binder.symbol()));
    }

    private Need sharing() {
        List<Equation.Wanted> needs =
                Objects.requireNonNull(equations.terms().get(Form.SHARE)).needs();
        return needs.isEmpty()
                ? Need.BOXED
                : new Need(Need.BOXED.what(), needs.get(0).need().reason());
    }

    /** {@code share x = t in u}, or {@code let x = (t : A) in u}. */
    private Operand bound(Binder binder, Operand value, Operand scope) {
        Binding binding = binding(binder);
        Spot spot = Spot.of(binding.place());
        if (isShared(binding.name())) {
            return apply(Form.SHARE, spot, context.site(binder, sharing()), List.of(binding), List.of(value, scope));
        }
        Annotation type = context.annotation(Objects.requireNonNull(binder.annotation()));
        return apply(Form.LET, spot, type, List.of(binding), List.of(ascribed(spot, value, type), scope));
    }

    private Binding binding(Binder binder) {
        return new Binding(Place.of(binder), context.name(binder.symbol()));
    }

    private static Binding receiver(Binder binder) {
        return new Binding(Place.of(binder), Name.generated("v", Place.of(binder)));
    }

    /** For a plug-in: the name that receives a binder's value, and the command that passes it on to the scope. */
    public Core.Bound bind(Binder binder, Supplier<Command> scope) {
        if (!isSpecial(binder)) {
            return new Core.Bound(context.name(binder.symbol()), scope.get());
        }
        Binding receiver = receiver(binder);
        Place at = receiver.place();
        Operand rebound = new Rebound(binder, receiver, new Continued(at, scope));
        return new Core.Bound(receiver.name(), rebound.into(at, new Pattern.Empty(at, Polarity.POSITIVE)));
    }

    /** For a plug-in: from now on, a variable is used as the parameter of a function is. */
    public void holdAsParameter(Binder binder, Annotation type) {
        Equation lambda = Objects.requireNonNull(equations.terms().get(Form.LAMBDA));
        hold(lambda, lambda.right().replacement(0), binding(binder), type);
    }

    /** The forms whose equations have been applied so far, but for {@code x ~> x}. */
    public Set<Form> applied() {
        return applied;
    }

    /** From now on, records what each term becomes. No plug-in is asked. */
    public EquationTranslator tracing(TranslationTrace record) {
        trace = record;
        return this;
    }

    @Nullable
    TranslationTrace trace() {
        return trace;
    }

    ItemContext context() {
        return context;
    }

    Map<Name, Replacement> replacements() {
        return replacements;
    }

    Type type(Annotation annotation, Place at) {
        coverage.type(annotation.type(), at);
        return context.type(annotation);
    }

    /** A subterm of the program. */
    private final class Written implements Operand {
        private final Term term;

        Written(Term term) {
            this.term = term;
        }

        @Override
        public Place place() {
            return flat == null ? Place.of(term) : flat.place(term);
        }

        @Override
        public Node translate() {
            if (trace != null) {
                return trace.within(term, () -> expand(term));
            }
            return plugIn == null ? expand(term) : term.accept(plugIn);
        }
    }

    /** A scope that starts by giving a binder the value of the name that received it. */
    private final class Rebound implements Operand {
        private final Binder binder;
        private final Binding receiver;
        private final Operand scope;

        Rebound(Binder binder, Binding receiver, Operand scope) {
            this.binder = binder;
            this.receiver = receiver;
            this.scope = scope;
        }

        private Operand let() {
            Place at = receiver.place();
            Place use = binder.annotation() == null ? at : at.carrying(context.annotation(binder.annotation()));
            return bound(binder, new Operand.Made(at, use(receiver.name(), Spot.of(use), null)), scope);
        }

        @Override
        public Place place() {
            return scope.place();
        }

        @Override
        public Node translate() {
            return let().translate();
        }

        @Override
        public Command into(Origin at, Pattern pattern) {
            return let().into(at, pattern);
        }
    }

    /** A command in the place of a term, which has no use for its continuation. */
    private record Continued(Place place, Supplier<Command> command) implements Operand {
        @Override
        public Node translate() {
            return new Expression.Mu(place, Polarity.POSITIVE, Name.generated("_", place), command.get());
        }

        @Override
        public Command into(Origin at, Pattern pattern) {
            return command.get();
        }
    }
}
