package org.chiral.cli.release;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.EPackage;

/**
 * The API of a release, as text: each class's name, and indented below it the lines of its {@link Api}. A sealed class
 * reads {@code final}. What a class inherits unchanged is left to its {@code extends} lines.
 */
record Listing(Map<String, Map<String, Integer>> classes) {
    private static final Map<String, Integer> MODIFIERS = Map.of(
            "protected", Modifier.PROTECTED,
            "static", Modifier.STATIC,
            "final", Modifier.FINAL,
            "abstract", Modifier.ABSTRACT);

    static Listing of(List<Class<?>> types) {
        Listing listing = new Listing(new TreeMap<>());
        for (Class<?> type : types) {
            Map<String, Integer> api = Api.of(type);
            api.entrySet().removeAll(inherited(type, api).entrySet());
            listing.classes.put(type.getName(), api);
        }
        return listing;
    }

    static Listing parse(List<String> lines) {
        Listing listing = new Listing(new TreeMap<>());
        Map<String, Integer> api = new TreeMap<>();
        for (String line : lines) {
            if (line.startsWith(" ")) {
                List<String> words = new ArrayList<>(List.of(line.strip().split(" ")));
                int limits = 0;
                while (MODIFIERS.containsKey(words.get(0))) {
                    limits |= MODIFIERS.get(words.remove(0));
                }
                api.put(String.join(" ", words), limits);
            } else {
                api = new TreeMap<>();
                listing.classes.put(line, api);
            }
        }
        return listing;
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        classes.forEach((name, api) -> {
            lines.add(name);
            api.forEach((signature, limits) -> lines.add(" " + line(signature, limits)));
        });
        return lines;
    }

    /** How the classes on the class path, in whatever module, would break code written for this listing. */
    List<String> breaches() {
        List<String> breaches = new ArrayList<>();
        classes.forEach((name, then) -> {
            try {
                Class<?> type = load(name);
                (Api.includes(type) ? breaches(type, then) : List.of("is no longer public"))
                        .forEach(breach -> breaches.add(name + " " + breach));
            } catch (ClassNotFoundException e) {
                breaches.add(name + " is gone");
            }
        });
        return breaches;
    }

    static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, false, Listing.class.getClassLoader());
    }

    private static List<String> breaches(Class<?> type, Map<String, Integer> listed) {
        Map<String, Integer> then = inherited(type, listed);
        then.putAll(listed);
        Map<String, Integer> now = Api.of(type);
        List<String> breaches = new ArrayList<>();
        then.forEach((signature, before) -> {
            Integer after = now.remove(signature);
            if (after == null) {
                breaches.add("lost `" + line(signature, before) + "`");
            } else if ((after & ~before) != 0 || Modifier.isStatic(before & ~after)) {
                breaches.add("changed `" + line(signature, before) + "` to `" + line(signature, after) + "`");
            }
        });
        // EMF gives a metamodel's factory and package a method for each new class, and alone implements them.
        if (!EFactory.class.isAssignableFrom(type) && !EPackage.class.isAssignableFrom(type)) {
            now.forEach((signature, limits) -> {
                if (Modifier.isAbstract(limits) && signature.contains("(")) {
                    breaches.add("gained `" + line(signature, limits) + "`");
                }
            });
        }
        return breaches;
    }

    /** What a class has today from its listed supertypes. Those that are Chiral's answer for their own changes. */
    private static Map<String, Integer> inherited(Class<?> type, Map<String, Integer> listed) {
        List<String> parents =
                listed.keySet().stream().map(line -> line.split("<")[0]).toList();
        Map<String, Integer> members = new TreeMap<>();
        Api.lineage(type).stream()
                .filter(parent -> parents.contains("extends " + Api.brief(parent.getName())))
                .forEach(parent -> Api.inherited(parent, type).forEach(members::putIfAbsent));
        return members;
    }

    private static String line(String signature, int limits) {
        return (Modifier.toString(limits) + " " + signature).strip();
    }
}
