package org.chiral.internal.sysl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.chiral.Code;
import org.chiral.core.Atom;
import org.chiral.core.Connective;
import org.chiral.core.Declared;
import org.chiral.core.Polarity;
import org.chiral.core.Tag;
import org.chiral.core.Type;
import org.chiral.core.TypeDefinition;
import org.chiral.dsl.sysl.DataItem;
import org.chiral.dsl.sysl.TagEntry;
import org.chiral.dsl.sysl.TypeItem;
import org.chiral.dsl.sysl.TypeVariable;
import org.chiral.internal.Finding;
import org.chiral.internal.read.ParsedItem;
import org.chiral.surface.Span;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** The types and tags that the items of a {@code .sysl} file have declared so far. */
final class TypeScope {
    /** A hole if the item has an error. */
    private final Map<String, Type> types = new HashMap<>();

    private final Map<String, Optional<Tag>> tags = new HashMap<>();

    static boolean declares(ParsedItem item) {
        return item.model() instanceof TypeItem || item.model() instanceof DataItem;
    }

    boolean isEmpty() {
        return types.isEmpty();
    }

    TypeReader reader(ParsedItem item, @Nullable Polarity fragment) {
        return new TypeReader(item, types, fragment);
    }

    /** A tag is empty if its type has an error. */
    Map<String, Optional<Tag>> tags() {
        return tags;
    }

    /** Reads an unbroken run of such items, in which a name that is otherwise unbound may be a later declared type. */
    List<Finding> read(List<ParsedItem> run, @Nullable Polarity fragment) {
        List<TypeReader> readers = new ArrayList<>();
        Deque<Declared> heads = new ArrayDeque<>();
        for (ParsedItem item : run) {
            TypeReader reader = reader(item, fragment);
            readers.add(reader);
            if (item.model() instanceof DataItem data) {
                heads.add(head(data, reader));
                types.putIfAbsent(data.getBinder().getName(), heads.getLast());
            }
        }
        boolean recursive = !heads.isEmpty();
        List<Finding> findings = new ArrayList<>();
        for (TypeReader reader : readers) {
            if (reader.item.model() instanceof DataItem data) {
                define(data, heads.remove(), reader);
            } else {
                name((TypeItem) reader.item.model(), reader);
            }
            findings.addAll(reader.findings);
        }
        if (recursive && !findings.isEmpty()) {
            block();
        }
        return findings;
    }

    private void name(TypeItem item, TypeReader reader) {
        String name = item.getBinder().getName();
        Type type = item.getBody() == null
                ? new Atom(name, TypeReader.polarity(item.isNegative()))
                : reader.read(item.getBody());
        types.put(name, reader.findings.isEmpty() ? type : Type.hole(type.polarity()));
    }

    /** The type at its own parameters. */
    private static Declared head(DataItem item, TypeReader reader) {
        List<Atom> parameters =
                item.getParameters().stream().map(reader::variable).toList();
        List<String> names =
                item.getTags().stream().map(tag -> tag.getBinder().getName()).toList();
        Polarity polarity = TypeReader.polarity(item.isNegative());
        return new TypeDefinition(item.getBinder().getName(), polarity, parameters, names)
                .apply(List.<Type>copyOf(parameters));
    }

    private void define(DataItem item, Declared head, TypeReader reader) {
        TypeDefinition definition = head.definition();
        reader.admit(item, definition.polarity(), false);
        distinct(item.getParameters().stream().map(TypeVariable::getBinder).toList(), "parameter", reader);
        distinct(item.getTags().stream().map(TagEntry::getBinder).toList(), "tag", reader);
        types.put(definition.name(), head);
        definition.define(item.getTags().stream()
                .map(tag -> reader.read(tag.getPayload(), definition.polarity()))
                .toList());
        definition.tags().forEach(tag -> tags.put(tag.name(), Optional.of(tag)));
    }

    private static void distinct(List<? extends EObject> binders, String kind, TypeReader reader) {
        Map<String, Span> first = new HashMap<>();
        for (EObject binder : binders) {
            String name = reader.item.name(binder);
            Span span = reader.item.span(binder);
            Span earlier = first.putIfAbsent(name, span);
            if (earlier != null) {
                reader.findings.add(
                        Finding.error(Code.SYNTAX, span, "the " + kind + " `" + name + "` is declared twice")
                                .relatedTo(earlier, "first here"));
            }
        }
    }

    /** A fault leaves a hole in a payload. Whatever leads to it must not be used, as it would fit everything. */
    private void block() {
        Map<Type, List<Type>> users = new HashMap<>();
        Map<TypeDefinition, Type> heads = new HashMap<>();
        Function<TypeDefinition, Type> headOf = type -> heads.computeIfAbsent(type, unused -> type.over(Type::top));
        Deque<Type> pending = new ArrayDeque<>(types.values());
        tags.values().forEach(tag -> tag.ifPresent(it -> pending.add(headOf.apply(it.definition()))));
        Set<Type> seen = new HashSet<>();
        Deque<Type> spreading = new ArrayDeque<>();
        while (!pending.isEmpty()) {
            Type type = pending.pop();
            if (!seen.add(type)) {
                continue;
            }
            List<Type> used = new ArrayList<>(type.parts());
            if (type instanceof Declared declared && headOf.apply(declared.definition()) != type) {
                used.add(headOf.apply(declared.definition()));
            } else if (type instanceof Declared declared) {
                declared.definition().tags().forEach(tag -> used.add(tag.payload()));
            } else if (type.is(Connective.HOLE)) {
                spreading.add(type);
            }
            used.forEach(part ->
                    users.computeIfAbsent(part, unused -> new ArrayList<>()).add(type));
            pending.addAll(used);
        }
        Set<Type> faulty = new HashSet<>();
        while (!spreading.isEmpty()) {
            Type type = spreading.pop();
            if (faulty.add(type)) {
                spreading.addAll(users.getOrDefault(type, List.of()));
            }
        }
        types.replaceAll((name, type) -> faulty.contains(type) ? Type.hole(type.polarity()) : type);
        tags.replaceAll((name, tag) -> tag.filter(it -> !faulty.contains(headOf.apply(it.definition()))));
    }
}
