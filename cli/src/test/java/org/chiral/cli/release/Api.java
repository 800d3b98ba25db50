package org.chiral.cli.release;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a class offers to code outside its package: signatures, each with the modifiers that limit its use. */
final class Api {
    private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;
    private static final int LIMITS = Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;
    private static final Pattern FAMILIAR =
            Pattern.compile("\\b(java\\.lang|java\\.util|org\\.chiral|org\\.eclipse)\\.");

    /** The last three hold only what Xtext generates for its parsers, which changes with every grammar rule. */
    private static final Pattern HIDDEN = Pattern.compile(
            "org\\.chiral\\.((.*\\.)?internal|dsl\\.parser|dsl\\.services|dsl\\.ide\\.contentassist)\\..*");

    private Api() {}

    static boolean includes(Class<?> type) {
        return (type.getModifiers() & VISIBLE) != 0
                && !HIDDEN.matcher(type.getName()).matches()
                && (type.getEnclosingClass() == null || includes(type.getEnclosingClass()));
    }

    /** The class's own declaration, its supertypes, and its members, inherited ones too. */
    static Map<String, Integer> of(Class<?> type) {
        Map<String, Integer> api = inherited(type, type);
        // An enum is abstract, sealed or final as its constants have bodies or not.
        boolean closed = type.isSealed() || type.isEnum() || Modifier.isFinal(type.getModifiers());
        int limits = type.getModifiers() & LIMITS & ~(type.isEnum() ? Modifier.ABSTRACT : 0);
        api.put(
                (type.isInterface() ? "interface" : "class") + brief(variables(type.getTypeParameters())),
                limits | (closed ? Modifier.FINAL : 0));
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor)) {
                api.put(signature(constructor, "new"), constructor.getModifiers() & LIMITS);
            }
        }
        for (Method method : type.getDeclaredMethods()) {
            if (isVisible(method) && isInterfaceStatic(method)) {
                api.put(signature(method), Modifier.STATIC);
            }
        }
        return api;
    }

    /** The part of a class's API that an heir has too. In an heir that has no subclass, all methods are alike. */
    static Map<String, Integer> inherited(Class<?> type, Class<?> heir) {
        int moot = heir.isEnum() || Modifier.isFinal(heir.getModifiers()) ? Modifier.FINAL | Modifier.ABSTRACT : 0;
        Map<String, Integer> api = new TreeMap<>();
        for (Class<?> owner : lineage(type)) {
            Stream.concat(Stream.ofNullable(owner.getGenericSuperclass()), Stream.of(owner.getGenericInterfaces()))
                    .filter(parent -> lineage(type).stream().anyMatch(raw -> includes(raw) && names(parent, raw)))
                    .forEach(parent -> api.put("extends " + brief(parent.getTypeName()), 0));
            for (Field field : owner.getDeclaredFields()) {
                if (isVisible(field)) {
                    api.putIfAbsent(
                            brief(field.getGenericType().getTypeName()) + " " + field.getName(),
                            field.getModifiers() & LIMITS);
                }
            }
            for (Method method : owner.getDeclaredMethods()) {
                if (isVisible(method) && !isInterfaceStatic(method)) {
                    api.put(signature(method), reached(type, method).getModifiers() & LIMITS & ~moot);
                }
            }
        }
        return api;
    }

    /** A class, then its superclasses from the nearest, then their interfaces. */
    static List<Class<?>> lineage(Class<?> type) {
        List<Class<?>> all = new ArrayList<>();
        for (Class<?> next = type; next != null; next = next.getSuperclass()) {
            all.add(next);
        }
        for (int i = 0; i < all.size(); i++) {
            Stream.of(all.get(i).getInterfaces())
                    .filter(parent -> !all.contains(parent))
                    .forEach(all::add);
        }
        return all;
    }

    static String brief(String names) {
        return FAMILIAR.matcher(names).replaceAll("");
    }

    private static boolean names(Type type, Class<?> raw) {
        return type.getTypeName().split("<")[0].equals(raw.getName());
    }

    /** The method that a call on this class reaches. */
    private static Method reached(Class<?> type, Method method) {
        return Stream.concat(
                        Stream.of(type.getMethods()),
                        lineage(type).stream().flatMap(owner -> Stream.of(owner.getDeclaredMethods())))
                .filter(other -> other.getName().equals(method.getName())
                        && other.getReturnType() == method.getReturnType()
                        && Arrays.equals(other.getParameterTypes(), method.getParameterTypes()))
                .findFirst()
                .orElseThrow();
    }

    private static boolean isVisible(Member member) {
        return (member.getModifiers() & VISIBLE) != 0 && !member.isSynthetic();
    }

    private static boolean isInterfaceStatic(Method method) {
        return method.getDeclaringClass().isInterface() && Modifier.isStatic(method.getModifiers());
    }

    private static String signature(Method method) {
        return signature(method, method.getGenericReturnType().getTypeName() + " " + method.getName());
    }

    private static String signature(Executable executable, String head) {
        String parameters = list(executable.getGenericParameterTypes(), ", ");
        String thrown = list(executable.getGenericExceptionTypes(), ", ");
        return brief((variables(executable.getTypeParameters()) + " " + head).strip()
                + "(" + (executable.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown));
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> variable.getBounds()[0] == Object.class
                                ? variable.getName()
                                : variable.getName() + " extends " + list(variable.getBounds(), " & "))
                        .collect(Collectors.joining(", ", "<", ">"));
    }

    private static String list(Type[] types, String separator) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(separator));
    }
}
