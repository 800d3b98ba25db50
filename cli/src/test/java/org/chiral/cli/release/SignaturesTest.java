package org.chiral.cli.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Code that was written for a release still compiles and links. */
public class SignaturesTest {
    static List<Path> listings() throws IOException {
        return StoredFilesTest.released(".api");
    }

    @ParameterizedTest
    @MethodSource("listings")
    void whatWasPublicStays(Path file) throws IOException {
        Listing listing = Listing.parse(Files.readAllLines(file));
        assertThat(listing.classes()).containsKeys("org.chiral.Chiral", "org.chiral.dsl.lambda.Program");
        assertThat(listing.breaches()).isEmpty();
    }

    @Test
    void eachKindOfBreachIsFound() {
        assertThat(breaches(Broken.class))
                .containsExactlyInAnyOrder(
                        "Gone is gone",
                        "Hidden is no longer public",
                        "Base lost `extends Cloneable`",
                        "Base lost `new(int)`",
                        "Base lost `abstract List<String> names()`",
                        "Base changed `void open()` to `protected final void open()`",
                        "Base changed `static void shared()` to `void shared()`",
                        "Base gained `protected abstract void hook()`",
                        "Colour lost `static final Colour GREEN`",
                        "Face changed `abstract static interface` to `abstract static final interface`",
                        "Face changed `void optional()` to `abstract void optional()`",
                        "Face gained `abstract void added()`",
                        "Face gained `abstract void run()`");
    }

    @Test
    void additionsAndMovesToASupertypeAreNoBreach() {
        assertThat(breaches(Grown.class)).isEmpty();
    }

    /** Lists the classes in {@link Then}, and checks those of the same names in a later version. */
    private static List<String> breaches(Class<?> later) {
        List<String> lines = Listing.of(List.of(Then.class.getClasses())).lines().stream()
                .map(line -> line.replace("$Then$", "$" + later.getSimpleName() + "$"))
                .toList();
        return Listing.parse(lines).breaches().stream()
                .map(breach -> breach.replaceAll("[\\w.$]+\\$", ""))
                .toList();
    }

    public static class Then {
        public interface Gone {}

        public interface Hidden {}

        public enum Colour {
            RED,
            GREEN
        }

        public interface Face {
            default void optional() {}
        }

        public abstract static class Base implements Cloneable {
            public Base(int size) {}

            public static void shared() {}

            public void open() {}

            public abstract List<String> names();
        }
    }

    public static class Broken {
        interface Hidden {}

        public enum Colour {
            RED
        }

        public sealed interface Face extends Runnable {
            void optional();

            void added();
        }

        non-sealed interface Only extends Face {}

        public abstract static class Base {
            public Base(long size) {}

            public void shared() {}

            protected final void open() {}

            public List<Integer> names() {
                return List.of();
            }

            protected abstract void hook();
        }
    }

    public static class Grown {
        public interface Gone {}

        public interface Hidden {}

        public enum Colour {
            RED,
            GREEN,
            BLUE
        }

        public interface Face {
            default void optional() {}

            default void added() {}
        }

        static class Parent implements Cloneable {
            public static void shared() {}

            public void open() {}
        }

        public static class Base extends Parent {
            public Base(int size) {}

            public List<String> names() {
                return List.of();
            }
        }
    }
}
