package org.chiral.playground.internal.browser;

import com.google.common.collect.MapMaker;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.impl.EPackageRegistryImpl;
import org.jspecify.annotations.Nullable;

/** Library methods that TeaVM lacks, cannot compile or gets wrong. A receiver becomes the first parameter. */
public final class MissingMethods {
    /** Names the class whose calls of the method of this name come here. */
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Of {
        Class<?> value();
    }

    private MissingMethods() {}

    @Of(Stream.class)
    public static <T> Stream<T> ofNullable(@Nullable T element) {
        return element == null ? Stream.empty() : Stream.of(element);
    }

    /** TeaVM's own forgets what it has seen whenever the stream pauses, as it does after a sort. */
    @Of(Stream.class)
    public static <T> Stream<T> distinct(Stream<T> stream) {
        return stream.filter(new HashSet<T>()::add);
    }

    @Of(IntStream.class)
    public static IntStream distinct(IntStream stream) {
        return stream.filter(new HashSet<Integer>()::add);
    }

    @Of(Matcher.class)
    public static Stream<MatchResult> results(Matcher matcher) {
        List<MatchResult> found = new ArrayList<>();
        while (matcher.find()) {
            found.add(matcher.toMatchResult());
        }
        return found.stream();
    }

    @Of(Matcher.class)
    public static String replaceAll(Matcher matcher, Function<MatchResult, String> replacement) {
        StringBuffer text = new StringBuffer();
        matcher.reset();
        while (matcher.find()) {
            matcher.appendReplacement(text, replacement.apply(matcher));
        }
        return matcher.appendTail(text).toString();
    }

    @Of(Character.class)
    public static String toString(int codePoint) {
        return String.valueOf(Character.toChars(codePoint));
    }

    /** The browser has no table of names, so a message gives a stray character's code alone. */
    @Of(Character.class)
    public static @Nullable String getName(int codePoint) {
        return null;
    }

    @Of(EPackageRegistryImpl.class)
    public static EPackage.Registry createGlobalRegistry() {
        return new EPackageRegistryImpl();
    }

    @Of(MapMaker.class)
    public static <K, V> ConcurrentMap<K, V> makeMap(MapMaker maker) {
        return new ConcurrentHashMap<>();
    }

    /** A method that can wait would make TeaVM turn all its callers into coroutines. */
    @Of(Thread.class)
    public static void sleep(long millis) {
        throw leftOut("Thread.sleep");
    }

    @Of(ReferenceQueue.class)
    public static Reference<?> remove(ReferenceQueue<?> queue) {
        throw leftOut("ReferenceQueue.remove");
    }

    /** TeaVM does not see what a queue may hold, and drops its methods. So EMF's pools keep their few dead entries. */
    @Of(ReferenceQueue.class)
    public static @Nullable Reference<?> poll(ReferenceQueue<?> queue) {
        return null;
    }

    public static RuntimeException leftOut(String method) {
        return new UnsupportedOperationException(method + " is left out of the playground");
    }
}
