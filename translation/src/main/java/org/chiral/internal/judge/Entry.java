package org.chiral.internal.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chiral.Code;
import org.chiral.Language;
import org.chiral.Verdict;
import org.chiral.internal.Finding;
import org.chiral.internal.blame.Habits;
import org.chiral.internal.patterns.Resolution;
import org.chiral.internal.scope.Dependencies;
import org.chiral.internal.scope.Environment;
import org.chiral.internal.scope.Global;
import org.chiral.internal.scope.Scope;
import org.chiral.internal.sites.TypeResolver;
import org.chiral.internal.types.GlobalType;
import org.chiral.internal.types.TypeTooLarge;
import org.chiral.internal.verdict.Verdicts;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.TypeExpr;
import org.chiral.surface.internal.ItemNames;
import org.jspecify.annotations.Nullable;

/**
 * One item under one discipline.
 *
 * @param source the item as the document has it
 * @param item the same, with its constructors and fields looked up
 * @param outcome null unless the item is a {@code def} or an {@code eval}
 * @param value what the item adds to the scope, if it is a {@code def} or an {@code assume}
 * @param type what the item adds to the scope, if it defines a type
 * @param members the constructors or fields that it adds to the scope
 * @param findings the faults that belong to the file rather than to a result
 * @param tooLarge its types, as they are written, are past their limit
 * @param grouped it was checked together with its neighbours, and holds only while they do
 */
public record Entry(
        Item source,
        Item item,
        Dependencies dependencies,
        @Nullable Outcome outcome,
        @Nullable Global value,
        @Nullable GlobalType type,
        List<Global> members,
        List<Finding> findings,
        boolean tooLarge,
        boolean grouped) {

    /** Checks an item in the scope of those before it. A {@code data} item is for {@link DataItems}. */
    public static Entry of(Item item, Scope before, Judge judge, Language language) {
        return of(item, null, before, judge, language);
    }

    /** The same, for a definition that is to be judged under a signature that it does not have. */
    public static Entry of(Item source, @Nullable TypeExpr proposed, Scope before, Judge judge, Language language) {
        Dependencies.Recorder scope = new Dependencies.Recorder(before);
        List<Finding> findings = new ArrayList<>();
        Item item = source;
        TypeExpr written = written(item);
        Outcome outcome = null;
        SurfaceType type = null;
        Map<Global, SurfaceType> demands = Map.of();
        boolean tooLarge = false;
        try {
            if (item instanceof Item.WithBody body) {
                Resolution resolution = new Resolution(body, scope);
                item = resolution.item();
                Finding refusal = resolution.refusal();
                if (refusal != null) {
                    findings.add(refusal);
                } else {
                    Item.WithBody judged = signed(resolution.item(), proposed);
                    InheritedDemands inheritance =
                            InheritedDemands.of(judged, judge.judge(judged, scope), scope.values(), scope);
                    demands = inheritance.demands();
                    outcome = withFaults(inheritance.outcome(), resolution);
                    outcome =
                            outcome.findings().isEmpty() ? outcome : outcome.worded(Habits.explain(outcome.findings()));
                }
            } else if (item instanceof Item.Alias alias && !alias.parameters().isEmpty()) {
                new TypeResolver(scope, findings).checkNames(alias.body());
            } else if (written != null) {
                type = new TypeResolver(scope, findings).resolve(written);
            }
        } catch (TypeTooLarge e) {
            findings.add(Finding.error(Code.LIMIT, item.span(), String.valueOf(e.getMessage())));
            tooLarge = !e.isInferred();
        }
        Dependencies dependencies = scope.recorded();
        return new Entry(
                source,
                item,
                dependencies,
                outcome,
                value(item, outcome, type, demands),
                findings.isEmpty() ? type(item, type, dependencies) : brokenType(item),
                item instanceof Item.Broken broken ? DataItems.membersOf(broken) : List.of(),
                item instanceof Item.Broken || findings.isEmpty() ? List.of() : List.copyOf(Habits.explain(findings)),
                tooLarge,
                false);
    }

    private static Item.WithBody signed(Item.WithBody item, @Nullable TypeExpr signature) {
        return signature != null && item instanceof Item.Definition it
                ? new Item.Definition(it.span(), it.name(), it.recursive(), signature, it.body())
                : item;
    }

    private static Outcome withFaults(Outcome judged, Resolution resolution) {
        if (resolution.findings().isEmpty()) {
            return judged;
        }
        List<Finding> all = new ArrayList<>(resolution.findings());
        judged.findings().stream()
                .filter(finding -> !resolution.explains(finding))
                .forEach(all::add);
        Verdict verdict = Verdicts.of(all);
        return new Outcome(
                judged.checked(),
                verdict,
                judged.type(),
                judged.declaration(),
                verdict == Verdict.OK ? judged.context() : Map.of(),
                judged.sites(),
                Verdicts.inOrder(all));
    }

    /** What a definition with a signature will add to the scope, whether or not its body is accepted. */
    public static Global promised(Symbol name, TypeExpr signature, Scope scope) {
        try {
            SurfaceType type = new TypeResolver(scope, new ArrayList<>(0)).resolve(signature);
            return new Global(name, Global.Kind.DEFINITION, type, signature.span(), signature);
        } catch (TypeTooLarge e) {
            return new Global(name, Global.Kind.DEFINITION, null, null, null);
        }
    }

    public boolean isAccepted() {
        return outcome != null && outcome.verdict() == Verdict.OK;
    }

    /** Adds what the item defines to the scope of the next. */
    public void addTo(Environment scope) {
        if (value != null) {
            scope.define(value);
        }
        if (type != null) {
            scope.define(type);
        }
        for (Global member : members) {
            scope.define(member);
        }
    }

    /** Whether the item has a body, and no outcome, since its types are past their limit. */
    private boolean isRefused() {
        return outcome == null && item instanceof Item.WithBody;
    }

    /** This entry, defining the very global that later items were promised, if its own is as good. */
    public Entry keeping(@Nullable Global promised) {
        return promised != null
                        && value != null
                        && promised.canReplace(value)
                        && Objects.equals(promised.declaration(), value.declaration())
                ? new Entry(source, item, dependencies, outcome, promised, type, members, findings, tooLarge, grouped)
                : this;
    }

    public Entry inGroup() {
        return new Entry(source, item, dependencies, outcome, value, type, members, findings, tooLarge, true);
    }

    /** This entry in a new scope, if checking the item again would change nothing. */
    public @Nullable Entry reusedIn(Scope scope) {
        if (dependencies.unchangedIn(scope)) {
            return this;
        }
        // A finding may point into the earlier item, which has moved or gone.
        if (outcome == null ? !isRefused() : !outcome.findings().isEmpty()) {
            return null;
        }
        return dependencies
                .movedTo(scope)
                .map(moved ->
                        new Entry(source, item, moved, outcome, value, type, members, findings, tooLarge, grouped))
                .orElse(null);
    }

    private static @Nullable TypeExpr written(Item item) {
        if (item instanceof Item.Alias alias) {
            return alias.body();
        }
        if (item instanceof Item.Assume assume) {
            return assume.type();
        }
        return item instanceof Item.Broken broken ? broken.signature() : null;
    }

    private static @Nullable Global value(
            Item item, @Nullable Outcome outcome, @Nullable SurfaceType type, Map<Global, SurfaceType> demands) {
        TypeExpr written = written(item);
        Span declaration = written == null ? null : written.span();
        if (item instanceof Item.Definition definition) {
            return outcome == null
                    ? new Global(definition.name(), Global.Kind.DEFINITION, null, null, null)
                    : new Global(
                            definition.name(),
                            Global.Kind.DEFINITION,
                            outcome.type(),
                            outcome.declaration(),
                            ((Item.Definition) outcome.checked()).signature(),
                            demands);
        }
        if (item instanceof Item.Assume assume) {
            return new Global(
                    assume.name(),
                    written == null ? Global.Kind.OPEN : Global.Kind.POSTULATE,
                    type,
                    declaration,
                    written);
        }
        return item instanceof Item.Broken broken && broken.kind() == Item.Broken.Kind.VALUE && broken.name() != null
                ? new Global(broken.name(), Global.Kind.DEFINITION, type, declaration, written)
                : null;
    }

    private static @Nullable GlobalType type(Item item, @Nullable SurfaceType body, Scope scope) {
        if (item instanceof Item.Opaque opaque) {
            return new GlobalType.Constant(opaque.name(), SurfaceType.atom(opaque.name()));
        }
        if (!(item instanceof Item.Alias alias)) {
            return brokenType(item);
        }
        return body == null
                ? new GlobalType.Parametric(
                        alias.name(),
                        alias.parameters(),
                        alias.body(),
                        name -> Objects.requireNonNull(scope.type(name)))
                : new GlobalType.Constant(
                        alias.name(), body.as(new SurfaceType.Alias(alias.name().name(), List.of())));
    }

    static @Nullable GlobalType brokenType(Item item) {
        Symbol name = ItemNames.isType(item) ? ItemNames.of(item) : null;
        return name == null ? null : new GlobalType.Constant(name, SurfaceType.HOLE);
    }
}
