package org.chiral.internal.driver;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chiral.internal.judge.Entry;
import org.chiral.internal.scope.Global;
import org.chiral.internal.scope.Scope;
import org.chiral.internal.types.GlobalType;
import org.chiral.surface.DataType;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.chiral.surface.internal.Parts;
import org.jspecify.annotations.Nullable;

/**
 * Definitions that use one another, as the fields of one recursive object: <code>rec g. { f = …; … }</code>, where each
 * use of an f is {@code g.f}. So an embedding needs no equation for mutual recursion.
 */
final class RecursiveObject implements Scope {
    private final List<Entry> entries;
    private final DataType type;
    private final Global object;
    private final Map<Symbol, DataType.Member> fields = new HashMap<>();

    /** The other definitions that are used, each under a name of its own, since one may hide another. */
    private final Map<String, Global> outside = new HashMap<>();

    private final Map<Global, String> keys = new HashMap<>();

    /** Each entry is an accepted definition. */
    RecursiveObject(List<Entry> entries) {
        this.entries = entries;
        List<Item.Data.Member> members = new ArrayList<>();
        for (Entry entry : entries) {
            Global global = Objects.requireNonNull(entry.value());
            members.add(
                    new Item.Data.Member(global.symbol(), List.of(annotation(Objects.requireNonNull(global.type())))));
        }
        type = new DataType(new Item.Data(Span.NONE, true, new Symbol("Group", Span.NONE), List.of(), members));
        type.define(written -> ((TypeExpr.Inferred) written).type());
        type.members().forEach(member -> fields.put(member.symbol(), member));
        object = new Global(new Symbol("group", Span.NONE), Global.Kind.DEFINITION, type.generic(), Span.NONE, null);
        outside.put("group", object);
    }

    Global object() {
        return object;
    }

    /** {@code def rec g = { f = …; … }}. */
    Item.Definition definition() {
        List<Term.Field> bodies = new ArrayList<>();
        for (DataType.Member member : type.members()) {
            Entry entry = entries.get(member.index());
            Item.Definition checked =
                    (Item.Definition) Objects.requireNonNull(entry.outcome()).checked();
            Term body = rewritten(checked.body(), entry.dependencies());
            bodies.add(new Term.Field(
                    name(member),
                    checked.signature() == null ? body : new Term.Ascription(body.span(), body, checked.signature())));
        }
        return new Item.Definition(
                Span.NONE, object.symbol(), true, annotation(type.generic()), new Term.Fields(Span.NONE, type, bodies));
    }

    /** {@code def f = g.f}, for the entry at an index. */
    Item.Definition selection(int index) {
        DataType.Member member = type.members().get(index);
        Term field = new Term.Observation(Span.NONE, new Term.Variable(Span.NONE, "group", null), name(member));
        return new Item.Definition(
                Span.NONE, member.symbol(), false, member.written().get(0), field);
    }

    private Term rewritten(Term term, Scope scope) {
        if (!(term instanceof Term.Variable variable)) {
            return Parts.copy(term, subterm -> rewritten(subterm, scope), UnaryOperator.identity());
        }
        Global global = variable.symbol() == null ? scope.value(variable.name()) : null;
        DataType.Member field = fields.get(global == null ? variable.symbol() : global.symbol());
        if (field != null) {
            return new Term.Observation(
                    term.span(), new Term.Variable(term.span(), "group", object.symbol()), name(field));
        }
        if (global == null) {
            return term;
        }
        String key = keys.computeIfAbsent(global, unused -> variable.name() + "/" + keys.size());
        outside.put(key, global);
        return new Term.Variable(term.span(), key, null);
    }

    private static Term.MemberName name(DataType.Member member) {
        return new Term.MemberName(Span.NONE, member.symbol().name(), member);
    }

    private static TypeExpr annotation(SurfaceType type) {
        return new TypeExpr.Inferred(Span.NONE, type);
    }

    @Override
    public @Nullable Global value(String name) {
        return outside.get(name);
    }

    /** No type is declared within a run of definitions. */
    @Override
    public @Nullable GlobalType type(String name) {
        return entries.stream()
                .flatMap(entry -> Stream.ofNullable(entry.dependencies().type(name)))
                .findFirst()
                .orElse(null);
    }

    @Override
    public Collection<String> valueNames() {
        return List.of();
    }

    @Override
    public Collection<String> typeNames() {
        return List.of();
    }
}
