package org.chiral.internal.embed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.chiral.Language;
import org.chiral.Target;
import org.chiral.core.Atom;
import org.chiral.core.Connective;
import org.chiral.core.Declared;
import org.chiral.core.Polarity;
import org.chiral.core.Quantified;
import org.chiral.core.Substitution;
import org.chiral.core.Type;
import org.chiral.core.TypeDefinition;
import org.chiral.core.TypeError;
import org.chiral.embedding.Annotation;
import org.chiral.embedding.Embedding;
import org.chiral.embedding.Strategy;
import org.chiral.embedding.internal.DeclaredEquation;
import org.chiral.embedding.internal.Section;
import org.chiral.internal.equations.EquationEmbedding;
import org.chiral.internal.equations.EvaluationOrder;
import org.chiral.internal.sites.PayloadStyle;
import org.chiral.internal.types.PendingBody;
import org.chiral.internal.types.SurfaceSubstitution;
import org.chiral.surface.DataType;
import org.chiral.surface.Former;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.jspecify.annotations.Nullable;

/** Translates surface types under one embedding, and reads core types back. Each node is done once, in each direction. */
public final class CoreTypes {
    private static final int LARGE = 500;
    private static final int DEEPEST_WRAPPER = 20;

    private final Embedding embedding;
    private final Language language;
    private final InverseTypeTranslation templates;
    private final Map<SurfaceType, Type> translated = new HashMap<>();
    private final Map<Type, SurfaceType> readBack = new HashMap<>();
    private final Map<Symbol, Atom> atoms = new HashMap<>();
    private final Map<SurfaceSubstitution, Substitution> substitutions = new IdentityHashMap<>(0);

    private final Map<DataType, TypeDefinition> definitions = new HashMap<>(0);
    private final Map<TypeDefinition, DataType> declarations = new HashMap<>(0);

    public CoreTypes(Embedding embedding, Language language) {
        this.embedding = embedding;
        this.language = language;
        this.templates = new InverseTypeTranslation(embedding, language);
    }

    /**
     * The table for the next item. It is this one if that holds large types, which later items may use too; otherwise a new
     * one, so that the types of a long file are not all kept.
     */
    public CoreTypes forNextItem() {
        return translated.size() > LARGE ? this : new CoreTypes(embedding, language);
    }

    /** The atom of an opaque type or a type variable. */
    public Atom atom(Symbol symbol) {
        Atom atom = atoms.get(symbol);
        if (atom == null) {
            atom = new Atom(symbol.name(), embedding.strategy().polarity());
            atoms.put(symbol, atom);
            readBack.put(atom, SurfaceType.atom(symbol));
        }
        return atom;
    }

    public Type translate(SurfaceType type) {
        Type core = translated.get(type);
        if (core == null) {
            core = translateHead(type);
            translated.put(type, core);
            // A type that reaches a message unchanged keeps its alias. Leaves may be shared with other types.
            if (type.former().arity() > 0 || type.former() == Former.DECLARED) {
                readBack.put(core, type);
            }
        }
        return core;
    }

    /** {@code ⟦A[σ]⟧ = ⟦A⟧[⟦σ⟧]}, so a substitution that waits in a surface type waits in its translation too. */
    private Substitution translate(SurfaceSubstitution substitution) {
        Substitution core = substitutions.get(substitution);
        if (core == null) {
            core = substitution
                    .last()
                    .map(step -> translate(step.before()).with(atom(step.variable()), translate(step.image())))
                    .orElseGet(Substitution::new);
            substitutions.put(substitution, core);
        }
        return core;
    }

    private Type translateHead(SurfaceType type) {
        PendingBody waiting = PendingBody.at(type).orElse(null);
        if (waiting != null) {
            return translate(waiting.substitution()).apply(translate(waiting.forall()));
        }
        Polarity polarity = embedding.strategy().polarity();
        return switch (type.former()) {
            case ATOM -> atom(type.symbol());
            case UNCONSTRAINED -> Type.top(polarity);
            case HOLE -> Type.hole(polarity);
            case FORALL -> embedding.forall(atom(type.symbol()), translate(type.part(0)));
            default -> {
                List<Type> parts = new ArrayList<>(2);
                for (SurfaceType part : type.parts()) {
                    parts.add(translate(part));
                }
                DataType declaration = type.declaration();
                yield declaration == null
                        ? embedding.type(language, type.former(), parts)
                        : declared(declaration, parts);
            }
        };
    }

    private Type declared(DataType declaration, List<Type> arguments) {
        DeclaredEquation equation = equation(declaration);
        return equation == null
                ? Type.hole(embedding.strategy().polarity())
                : equation.whole(definition(declaration).apply(arguments));
    }

    private @Nullable DeclaredEquation equation(DataType declaration) {
        return EquationEmbedding.equationsOf(embedding, Section.of(language, Target.L))
                .declared()
                .get(DeclaredEquation.polarity(declaration.isCodata()));
    }

    /** The core type that a declaration becomes. */
    public TypeDefinition definition(DataType declaration) {
        TypeDefinition definition = definitions.get(declaration);
        if (definition == null) {
            Polarity polarity = DeclaredEquation.polarity(declaration.isCodata());
            definition = new TypeDefinition(
                    declaration.symbol().name(),
                    polarity,
                    declaration.parameters().stream().map(this::atom).toList(),
                    declaration.members().stream()
                            .map(member -> member.symbol().name())
                            .toList());
            definitions.put(declaration, definition);
            declarations.put(definition, declaration);
            DeclaredEquation equation = equation(declaration);
            PayloadStyle style = style();
            definition.define(declaration.members().stream()
                    .map(member -> equation == null
                            ? Type.hole(polarity)
                            : equation.payload(translate(style.declared(member))))
                    .toList());
        }
        return definition;
    }

    public PayloadStyle style() {
        boolean byName = EvaluationOrder.of(embedding) == EvaluationOrder.BY_NAME;
        return byName == (embedding.strategy() == Strategy.BY_NAME)
                ? PayloadStyle.TUPLE
                : byName ? PayloadStyle.PADDED : PayloadStyle.FORCED;
    }

    /** The smallest part of an annotation that holds one side of a mismatch. */
    public Annotation locate(Annotation annotation, TypeError.Party party) {
        // A node's type is the annotation's translation, give or take a shift.
        Type whole = translate(annotation.type());
        List<Integer> path = new ArrayList<>(party.path());
        if (whole.parts().equals(List.of(party.whole()))) {
            path.add(0, 0);
        } else if (party.whole().parts().equals(List.of(whole)) && !path.isEmpty()) {
            path.remove(0);
        } else if (party.whole() != whole
                && !(whole.is(Connective.SHIFT) && party.whole().parts().equals(whole.parts()))) {
            return annotation;
        }
        Annotation part = annotation;
        for (InverseTypeTranslation.Step step = templates.step(part.type().former(), path);
                step != null;
                step = templates.step(part.type().former(), step.rest())) {
            part = part.part(part.type().former(), step.index());
        }
        return part;
    }

    /** The surface type that a core type translates, or that it is the heart of; {@code _} if there is none. */
    public SurfaceType readBack(Type type) {
        SurfaceType surface = readBack.get(type);
        if (surface == null) {
            surface = readHead(type);
            readBack.put(type, surface);
        }
        return surface;
    }

    private SurfaceType readHead(Type type) {
        if (type instanceof Atom atom) {
            return SurfaceType.atom(new Symbol(atom.name(), Span.NONE));
        }
        if (type.is(Connective.TOP)) {
            return SurfaceType.UNCONSTRAINED;
        }
        if (type.is(Connective.HOLE)) {
            return SurfaceType.HOLE;
        }
        SurfaceType declared = declarations.isEmpty() ? null : readDeclared(type);
        if (declared != null) {
            return declared;
        }
        // An error under a shift is about the type on its other side.
        Type whole = type.polarity() == embedding.strategy().polarity() ? type : Type.shift(type);
        InverseTypeTranslation.Match match = templates.match(whole);
        if (match == null) {
            return type.connective().arity() == 1 && !(type instanceof Quantified)
                    ? readBack(type.part(0))
                    : SurfaceType.HOLE;
        }
        SurfaceType[] parts = new SurfaceType[match.parts().size()];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = readBack(match.parts().get(i));
        }
        if (match.former() != Former.FORALL) {
            return SurfaceType.of(match.former(), parts);
        }
        Symbol variable = parts[0].former() == Former.ATOM ? parts[0].symbol() : new Symbol("a", Span.NONE);
        return SurfaceType.forall(variable, parts[1]);
    }

    /** A declared type, under at most what its equation puts round it. */
    private @Nullable SurfaceType readDeclared(Type type) {
        List<Type> around = wrappers(type);
        if (!(around.get(around.size() - 1) instanceof Declared core)) {
            return null;
        }
        DataType declaration = declarations.get(core.definition());
        return declaration == null
                        || around.size()
                                > wrappers(declared(declaration, core.parts())).size()
                ? null
                : SurfaceType.declared(
                        declaration, core.parts().stream().map(this::readBack).toList());
    }

    /** The type, and what lies under each of its outermost shifts and negations. */
    private static List<Type> wrappers(Type type) {
        List<Type> around = new ArrayList<>(List.of(type));
        for (Type inner = type;
                inner.connective().arity() == 1
                        && !(inner instanceof Quantified)
                        && around.size() < DEEPEST_WRAPPER; ) {
            inner = inner.part(0);
            around.add(inner);
        }
        return around;
    }
}
