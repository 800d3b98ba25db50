package org.chiral.internal.types;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.chiral.Language;
import org.chiral.TypeText;
import org.chiral.core.internal.DeepStack;
import org.chiral.core.internal.print.Ellipsis;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;

/** Prints a surface type in ASCII, with the fewest brackets. It stops at a given length, and ends with {@code …}. */
public final class TypePrinter {
    /** How tightly the place of a type binds, loosest first. */
    private enum Level {
        FUNCTION,
        SUM,
        PRODUCT,
        PREFIX,
        ATOM
    }

    private static final int IN_MESSAGE = 160;
    private static final int AT_SITE = 400;
    private static final int WHEN_HUGE = 1_000;
    /** More nodes than a type can be written with. */
    private static final int HUGE = 200_000;

    private final Language language;
    private final ShownNames names;
    private final boolean aliases;
    private final int limit;
    private final StringBuilder out = new StringBuilder();
    private final Map<Symbol, String> boundNames = new HashMap<>();
    private final Set<String> taken;
    private final Set<String> free = new HashSet<>();
    private final Map<String, Integer> lastSuffix = new HashMap<>();
    private boolean captured;

    private TypePrinter(Language language, ShownNames names, boolean aliases, int limit, Set<String> avoid) {
        this.names = names;
        this.language = language;
        this.aliases = aliases;
        this.limit = limit;
        this.taken = new HashSet<>(avoid);
    }

    /** Short enough for a message, with the user's aliases. */
    public static String inMessage(SurfaceType type, Language language, ShownNames names) {
        return print(type, language, names, true, IN_MESSAGE);
    }

    /** For a report. */
    public static TypeText text(SurfaceType type, Language language, ShownNames names) {
        return new Text(type, language, names, type.size() > HUGE ? WHEN_HUGE : HUGE * 20);
    }

    /** For a site. An item may have thousands of sites, whose types are parts of one long type. */
    public static TypeText brief(SurfaceType type, Language language, ShownNames names) {
        return new Text(type, language, names, AT_SITE);
    }

    /** At most {@code limit} characters, and a {@code …} if there were more. */
    public static String print(SurfaceType type, Language language, ShownNames names, boolean aliases, int limit) {
        // A short text is a shallow recursion, whatever the type.
        return limit <= AT_SITE || (type.size() < WHEN_HUGE && type.alias().isEmpty())
                ? printAvoidingCapture(type, language, names, aliases, limit)
                : DeepStack.call(() -> printAvoidingCapture(type, language, names, aliases, limit));
    }

    private static String printAvoidingCapture(
            SurfaceType type, Language language, ShownNames names, boolean aliases, int limit) {
        TypePrinter printer = new TypePrinter(language, names, aliases, limit, Set.of());
        printer.print(type, Level.FUNCTION, true);
        if (printer.captured) {
            printer = new TypePrinter(language, names, aliases, limit, printer.free);
            printer.print(type, Level.FUNCTION, true);
        }
        return Ellipsis.cut(printer.out, limit);
    }

    private record Text(SurfaceType type, Language language, ShownNames names, int limit) implements TypeText {
        @Override
        public String canonical() {
            return print(type, language, names, false, limit);
        }

        @Override
        public String written() {
            return print(type, language, names, true, limit);
        }

        @Override
        public String toString() {
            return written();
        }
    }

    /** A {@code forall} reaches as far right as it can, so it needs no brackets if it comes last. */
    private void print(SurfaceType type, Level place, boolean last) {
        if (out.length() > limit) {
            return;
        }
        if (aliases
                && type.alias().isPresent()
                && names.keeps(type, type.alias().get())) {
            applied(type.alias().get().name(), type.alias().get().arguments(), place);
            return;
        }
        switch (type.former()) {
            case INT -> out.append("Int");
            case UNIT -> out.append("Unit");
            case VOID -> out.append("Void");
            case UNCONSTRAINED, HOLE -> out.append('_');
            case ATOM -> atom(type.symbol());
            case DECLARED ->
                applied(names.of(Objects.requireNonNull(type.declaration()).symbol()), type.parts(), place);
            case FUNCTION -> infix(type, language == Language.LLAM ? " -o " : " -> ", Level.FUNCTION, place, last);
            case SUM -> {
                if (type.part(0).former() == Former.UNIT && type.part(1).former() == Former.UNIT) {
                    out.append("Bool");
                } else {
                    infix(type, " + ", Level.SUM, place, last);
                }
            }
            case PRODUCT -> infix(type, " * ", Level.PRODUCT, place, last);
            case WITH -> infix(type, " & ", Level.PRODUCT, place, last);
            case BANG -> {
                boolean brackets = open(place == Level.ATOM);
                out.append('!');
                print(type.part(0), Level.PREFIX, last || brackets);
                close(brackets);
            }
            case FORALL -> forall(type, !last || place != Level.FUNCTION);
        }
    }

    private void infix(SurfaceType type, String operator, Level own, Level place, boolean last) {
        boolean brackets = open(place.compareTo(own) > 0);
        print(type.part(0), Level.values()[own.ordinal() + 1], false);
        out.append(operator);
        print(type.part(1), own, last || brackets);
        close(brackets);
    }

    private void applied(String name, List<SurfaceType> arguments, Level place) {
        boolean brackets = open(place == Level.ATOM && !arguments.isEmpty());
        freeName(name);
        for (SurfaceType argument : arguments) {
            out.append(' ');
            print(argument, Level.ATOM, false);
        }
        close(brackets);
    }

    private void forall(SurfaceType type, boolean needsBrackets) {
        boolean brackets = open(needsBrackets);
        Symbol variable = type.symbol();
        String name = variable.name();
        while (!taken.add(name)) {
            name = variable.name() + lastSuffix.merge(variable.name(), 1, Integer::sum);
        }
        String shadowed = boundNames.put(variable, name);
        out.append("forall ").append(name).append(". ");
        print(type.part(0), Level.FUNCTION, true);
        boundNames.compute(variable, (unused, current) -> shadowed);
        taken.remove(name);
        close(brackets);
    }

    private void atom(Symbol symbol) {
        String bound = boundNames.get(symbol);
        if (bound == null) {
            freeName(names.of(symbol));
        } else {
            out.append(bound);
        }
    }

    private void freeName(String name) {
        free.add(name);
        captured |= taken.contains(name);
        out.append(name);
    }

    private boolean open(boolean brackets) {
        if (brackets) {
            out.append('(');
        }
        return brackets;
    }

    private void close(boolean brackets) {
        if (brackets) {
            out.append(')');
        }
    }
}
