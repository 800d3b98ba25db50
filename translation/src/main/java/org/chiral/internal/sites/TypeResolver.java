package org.chiral.internal.sites;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chiral.Code;
import org.chiral.dsl.internal.messages.MissingFeatures;
import org.chiral.internal.Finding;
import org.chiral.internal.scope.NearestName;
import org.chiral.internal.scope.Scope;
import org.chiral.internal.types.AliasExpansions;
import org.chiral.internal.types.GlobalType;
import org.chiral.internal.types.Substitutions;
import org.chiral.surface.Former;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.TypeExpr;
import org.jspecify.annotations.Nullable;

/** Gives each written type of one item its meaning. A name with an error means a hole. */
public final class TypeResolver {
    private static final List<String> BUILT_IN = List.of("Int", "Bool", "Unit", "Void");

    private final Scope scope;
    private final List<Finding> findings;
    private final Substitutions substitutions = new Substitutions();
    private final Map<TypeExpr, SurfaceType> resolved = new IdentityHashMap<>(4);
    private final Map<Symbol, SurfaceType> variables = new HashMap<>();
    private final AliasExpansions expansions = new AliasExpansions(substitutions);
    private final Deque<Symbol> inScope = new ArrayDeque<>(2);
    private final Set<Symbol> atomsInScope = new HashSet<>();
    /** Each is reported at its first use only. */
    private final Set<String> undefined = new HashSet<>();

    private boolean expanding = true;

    public TypeResolver(Scope scope, List<Finding> findings) {
        this.scope = scope;
        this.findings = findings;
    }

    public Scope scope() {
        return scope;
    }

    public Substitutions substitutions() {
        return substitutions;
    }

    /** The meaning of an annotation. It is worked out once. */
    public SurfaceType resolve(TypeExpr written) {
        SurfaceType type = resolved.get(written);
        if (type == null) {
            substitutions.countAnnotation();
            type = meaning(written);
            resolved.put(written, type);
        }
        return type;
    }

    /** Only reports the faults in a type's names, and expands no alias. */
    public void checkNames(TypeExpr written) {
        expanding = false;
        meaning(written);
        expanding = true;
    }

    /** The atom that a type variable stands for. */
    public SurfaceType variable(Symbol symbol) {
        return variables.computeIfAbsent(symbol, SurfaceType::atom);
    }

    /**
     * Enters a {@code /\}. Where it can, it takes the variable of the {@code forall} that it is ascribed as its own,
     * so that the body's type needs no substitution, and nested quantifiers take linear time.
     */
    SurfaceType enter(Symbol variable, @Nullable SurfaceType ascribed) {
        if (ascribed != null
                && ascribed.former() == Former.FORALL
                && ascribed.symbol().name().equals(variable.name())
                && !atomsInScope.contains(ascribed.symbol())) {
            variables.put(variable, variable(ascribed.symbol()));
        }
        SurfaceType atom = variable(variable);
        inScope.push(variable);
        atomsInScope.add(atom.symbol());
        return atom;
    }

    void leave() {
        atomsInScope.remove(variable(inScope.pop()).symbol());
    }

    private SurfaceType meaning(TypeExpr written) {
        if (written instanceof TypeExpr.Compound compound) {
            return AliasExpansions.formed(compound.former(), meanings(compound.parts()));
        }
        if (written instanceof TypeExpr.Named named) {
            return named(named);
        }
        if (written instanceof TypeExpr.Forall forall) {
            inScope.push(forall.variable());
            SurfaceType body = meaning(forall.body());
            inScope.pop();
            return SurfaceType.forall(forall.variable(), body);
        }
        return written instanceof TypeExpr.Inferred inferred ? inferred.type() : SurfaceType.BOOL;
    }

    private List<SurfaceType> meanings(List<TypeExpr> written) {
        List<SurfaceType> types = new ArrayList<>(written.size());
        for (TypeExpr part : written) {
            types.add(meaning(part));
        }
        return types;
    }

    private SurfaceType named(TypeExpr.Named named) {
        List<SurfaceType> arguments = meanings(named.arguments());
        if (named.symbol() != null) {
            return takes(named, 0) ? variable(named.symbol()) : SurfaceType.HOLE;
        }
        GlobalType definition = scope.type(named.name());
        if (definition == null) {
            if (undefined.add(named.name())) {
                findings.add(unbound(named));
            }
            return SurfaceType.HOLE;
        }
        if (definition.hasError()) {
            findings.add(Finding.error(Code.BLOCKED, named.span(), "the type `" + named.name() + "` has an error")
                    .relatedTo(definition.symbol().span(), "mend this first"));
            return SurfaceType.HOLE;
        }
        return takes(named, definition.parameters().size()) && expanding
                ? expansions.of(definition, arguments)
                : SurfaceType.HOLE;
    }

    private boolean takes(TypeExpr.Named named, int parameters) {
        int given = named.arguments().size();
        if (given != parameters) {
            String wanted =
                    parameters == 0 ? "no arguments" : parameters + (parameters == 1 ? " argument" : " arguments");
            String message = "the type `" + named.name() + "` takes " + wanted + ", but is given " + given;
            findings.add(Finding.error(Code.WRONG_SORT, named.span(), message));
        }
        return given == parameters;
    }

    /** Why a type is unbound, if that is neither a slip of the finger nor a declaration left out. */
    private @Nullable Finding cause(Finding unbound, String name) {
        Symbol later = scope.laterType(name);
        if (later != null && later.span().passage() == unbound.span().passage()) {
            return Finding.error(
                            Code.UNBOUND,
                            unbound.span(),
                            "`" + name
                                    + "` is used in its own definition, but a `type` is only another name for a type")
                    .noting(
                            "a recursive type is declared with its constructors: `data List a = Nil | Cons a (List a)`");
        }
        for (TypeExpr written : resolved.keySet()) {
            for (TypeExpr type = written; type instanceof TypeExpr.Forall forall; type = forall.body()) {
                if (forall.variable().name().equals(name)) {
                    return unbound.noting("a `forall` binds `" + name
                            + "` in its own type only; in a term it is bound by `/\\" + name + ".`");
                }
            }
        }
        if (later != null) {
            return NearestName.definedLater(unbound, later);
        }
        String absence = MissingFeatures.ofType(name);
        return absence == null ? null : unbound.noting(absence);
    }

    private Finding unbound(TypeExpr.Named named) {
        Stream<String> candidates = Stream.of(
                        inScope.stream().limit(Names.NEARBY).map(Symbol::name),
                        BUILT_IN.stream(),
                        scope.typeNames().stream())
                .flatMap(Function.identity());
        Span whole = named.span();
        Span name = named.arguments().isEmpty()
                ? whole
                : new Span(
                        whole.passage(),
                        whole.start(),
                        Math.min(whole.end(), whole.start() + named.name().length()));
        Finding finding = Finding.error(Code.UNBOUND, name, "the type `" + named.name() + "` is not defined");
        Finding caused = cause(finding, named.name());
        if (caused != null) {
            return caused;
        }
        Finding helped = NearestName.nearest(named.name(), candidates)
                .map(near -> NearestName.suggesting(finding, near))
                .orElseGet(() -> finding.noting("to declare an opaque type, write `type " + named.name() + "` above"));
        if (!named.name().matches("\\p{Ll}[\\d']*") || !named.arguments().isEmpty()) {
            return helped;
        }
        String item = whole.passage().text();
        return item.startsWith("data") || item.startsWith("codata")
                ? finding.noting("to make it a parameter, write `" + named.name() + "` before the `=`")
                : helped.noting("for a polymorphic type, bind it first: `forall " + named.name() + ". …`");
    }
}
