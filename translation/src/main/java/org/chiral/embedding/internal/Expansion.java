package org.chiral.embedding.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.chiral.core.Command;
import org.chiral.core.Name;
import org.chiral.core.Node;
import org.chiral.core.Operator;
import org.chiral.core.Origin;
import org.chiral.core.Pattern;
import org.chiral.core.Type;
import org.chiral.core.TypeDefinition;
import org.chiral.core.internal.CoreForm;
import org.chiral.embedding.Annotation;
import org.chiral.embedding.Place;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Term;
import org.chiral.surface.internal.FlatTerm;
import org.chiral.surface.internal.Schema;
import org.jspecify.annotations.Nullable;

/** An equation at one place in a program. */
final class Expansion extends Instance implements Operand {
    /** A piece of the program: the place of the nodes that it owns, and that of the nodes that nobody does. */
    record Spot(Place own, Place within) {
        /** For a term, at the place that takes its blame. */
        static Spot at(Place own) {
            return new Spot(own, new Place(own.span(), own.term(), Optional.empty(), true));
        }

        /** What is put in for a binder is all the binder's. */
        static Spot of(Place place) {
            return new Spot(place, place);
        }
    }

    /** A binder of the form, and its name in the core. */
    record Binding(Place place, Name name) {}

    /** The uses of a variable become the template. */
    record Replacement(Expansion scope, Template template) {
        Node at(Spot use) {
            Spot outer = scope.spot;
            scope.spot = use;
            Node node = scope.build(template);
            scope.spot = outer;
            return node;
        }
    }

    private final EquationTranslator translator;
    private final GivenTypes types;
    private final List<Binding> bindings;
    private final List<Operand> operands;
    private Spot spot;
    private @Nullable Term term;
    private @Nullable Name target;
    private @Nullable DeclaredForm declared;

    Expansion(
            EquationTranslator translator,
            Equation equation,
            Spot spot,
            GivenTypes types,
            List<Binding> bindings,
            List<Operand> operands) {
        super(equation);
        this.translator = translator;
        this.spot = spot;
        this.types = types;
        this.bindings = bindings;
        this.operands = operands;
        translator.applied().add(equation.form());
    }

    /** For a form that holds more than its slots, or that uses a name. */
    Expansion holding(@Nullable Term form, @Nullable Name used) {
        TranslationTrace trace = translator.trace();
        if (trace != null && form != null) {
            trace.current().supplied = schema -> types.of(schema).type();
        }
        term = form;
        target = used;
        return this;
    }

    /** For a form of a declared type. */
    Expansion declaring(DeclaredForm form) {
        declared = form;
        tag = form.member();
        return this;
    }

    /** The slots before a {@code …} are there once for each tag. */
    private Operand operand(int index) {
        return operands.get(
                equation.form().repeats(equation.form().rule().subterms().get(index)) ? index + tag : index);
    }

    private Binding binding(int index) {
        return bindings.get(declared == null ? index : index + tag);
    }

    private Annotation annotation(SurfaceType schema) {
        return schema == Schema.PAYLOAD && declared != null
                ? declared.payload(tag, types.of(Schema.DECLARED))
                : types.of(schema);
    }

    @Override
    protected TypeDefinition definition() {
        return Objects.requireNonNull(declared).definition();
    }

    @Override
    protected List<Type> arguments() {
        return types.of(Schema.DECLARED).type().parts().stream()
                .map(argument -> translator.type(Annotation.fixed(argument), spot.own()))
                .toList();
    }

    @Override
    public Place place() {
        return spot.own();
    }

    @Override
    public Node translate() {
        return build(equation.right());
    }

    /** An ascription that a binder stands for is resolved at once, so that blame can follow the binder's uses. */
    @Override
    public Command into(Origin at, Pattern pattern) {
        return reduced(at, pattern);
    }

    @Override
    public Type of(SurfaceType schema) {
        if (schema == Schema.VARIABLE && term instanceof Term.TypeLambda lambda) {
            return translator.context().typeVariable(lambda.variable());
        }
        return translator.type(annotation(schema), spot.own());
    }

    @Override
    protected Origin origin(Template node) {
        Place place = switch (node.owner().piece()) {
            case NONE -> spot.within();
            case WHOLE -> spot.own();
            case SUBTERM -> operand(node.owner().index()).place();
            case BINDER -> binding(node.owner().index()).place();
        };
        // An annotation carries the surface type that it translates, give or take shifts.
        TypeTemplate type = node.is(CoreForm.WITNESS) ? null : node.type();
        while (type instanceof TypeTemplate.Formed formed && formed.parts().size() == 1) {
            type = formed.parts().get(0);
        }
        return type instanceof TypeTemplate.Translated translated && translated.schema() != Schema.VARIABLE
                ? place.carrying(
                        declared == null ? types.written(translated.schema()) : annotation(translated.schema()))
                : place;
    }

    @Override
    protected Name name(Equation.Local local, Template node) {
        if (local.binder() == Equation.Local.FRESH) {
            return Name.generated(local.text(), spot.within());
        }
        return local.binder() == Equation.Local.TARGET
                ? Objects.requireNonNull(target)
                : binding(local.binder()).name();
    }

    @Override
    protected Node subterm(Template node, Template.Subterm subterm) {
        enter(node, subterm);
        Node translated = operand(subterm.index()).translate();
        leave(subterm);
        return translated;
    }

    @Override
    protected Command cut(Origin at, Template node, Template.Subterm subterm, Pattern pattern) {
        enter(node, subterm);
        Command command = operand(subterm.index()).into(at, pattern);
        leave(subterm);
        return command;
    }

    private void enter(Template node, Template.Subterm subterm) {
        for (int i = 0; i < subterm.replaced().size(); i++) {
            Name variable = binding(subterm.replaced().get(i)).name();
            translator
                    .replacements()
                    .put(variable, new Replacement(this, node.parts().get(i)));
        }
    }

    private void leave(Template.Subterm subterm) {
        for (int i = 0; i < subterm.replaced().size(); i++) {
            translator.replacements().remove(binding(subterm.replaced().get(i)).name());
        }
    }

    @Override
    protected BigInteger numeral() {
        return term instanceof FlatTerm split ? split.number() : ((Term.Literal) Objects.requireNonNull(term)).value();
    }

    @Override
    protected Operator operator() {
        return ((Term.Arithmetic) Objects.requireNonNull(term)).operator();
    }
}
