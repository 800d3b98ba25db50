package org.chiral.internal.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chiral.Code;
import org.chiral.Language;
import org.chiral.Verdict;
import org.chiral.internal.Finding;
import org.chiral.internal.blame.StrayLines;
import org.chiral.internal.scope.Dependencies;
import org.chiral.internal.scope.Environment;
import org.chiral.internal.scope.Global;
import org.chiral.internal.scope.Scope;
import org.chiral.internal.sites.TypeResolver;
import org.chiral.internal.types.GlobalType;
import org.chiral.internal.types.TypeTooLarge;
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
 * @param outcome null unless the item is a {@code def} or an {@code eval}
 * @param value what the item adds to the scope, if it is a {@code def} or an {@code assume}
 * @param type what the item adds to the scope, if it is a {@code type}
 * @param findings the faults that belong to the file rather than to a result
 * @param tooLarge its types, as they are written, are past their limit
 */
public record Entry(
        Item item,
        Dependencies dependencies,
        @Nullable Outcome outcome,
        @Nullable Global value,
        @Nullable GlobalType type,
        List<Finding> findings,
        boolean tooLarge) {

    /** Checks an item in the scope of those before it. */
    public static Entry of(Item item, Scope before, Judge judge, Language language) {
        Dependencies.Recorder scope = new Dependencies.Recorder(before);
        List<Finding> findings = new ArrayList<>();
        TypeExpr written = written(item);
        Outcome outcome = null;
        SurfaceType type = null;
        Map<Global, SurfaceType> demands = Map.of();
        boolean tooLarge = false;
        try {
            if (item instanceof Item.WithBody body) {
                InheritedDemands inheritance =
                        InheritedDemands.of(body, judge.judge(body, scope), scope.values(), scope);
                demands = inheritance.demands();
                outcome = inheritance.outcome();
                outcome = outcome.findings().isEmpty()
                        ? outcome
                        : outcome.worded(StrayLines.explain(outcome.findings(), language));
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
                item,
                dependencies,
                outcome,
                value(item, outcome, type, demands),
                findings.isEmpty() ? type(item, type, dependencies) : brokenType(item),
                item instanceof Item.Broken || findings.isEmpty()
                        ? List.of()
                        : List.copyOf(StrayLines.explain(findings, language)),
                tooLarge);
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
                ? new Entry(item, dependencies, outcome, promised, type, findings, tooLarge)
                : this;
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
                .map(moved -> new Entry(item, moved, outcome, value, type, findings, tooLarge))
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

    private static @Nullable GlobalType brokenType(Item item) {
        Symbol name = ItemNames.isType(item) ? ItemNames.of(item) : null;
        return name == null ? null : new GlobalType.Constant(name, SurfaceType.HOLE);
    }
}
