package org.chiral.internal.judge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.chiral.Code;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Letters;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;
import org.chiral.internal.Finding;
import org.chiral.internal.blame.Habits;
import org.chiral.internal.scope.Dependencies;
import org.chiral.internal.scope.Global;
import org.chiral.internal.scope.Scope;
import org.chiral.internal.sites.TypeResolver;
import org.chiral.internal.types.GlobalType;
import org.chiral.internal.types.TypeTooLarge;
import org.chiral.surface.DataType;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.Symbol;

/** Gives {@code data} and {@code codata} items their meaning, which is the same under every discipline. */
public final class DataItems {
    private DataItems() {}

    /**
     * The entries of items that may mention one another. If one has an error, none of them defines its type.
     *
     * @param scopes the scope of the item at an index, given what the items define
     */
    public static List<Entry> of(List<Item> items, BiFunction<Integer, List<GlobalType>, Scope> scopes) {
        List<GlobalType> types = new ArrayList<>();
        for (Item item : items) {
            types.add(
                    item instanceof Item.Data data
                            ? new GlobalType.Nominal(new DataType(data))
                            : Objects.requireNonNull(Entry.brokenType(item)));
        }
        List<Dependencies> dependencies = new ArrayList<>();
        List<List<Finding>> faults = new ArrayList<>();
        Symbol culprit = null;
        for (int i = 0; i < items.size(); i++) {
            Dependencies.Recorder scope = new Dependencies.Recorder(scopes.apply(i, types));
            faults.add(types.get(i) instanceof GlobalType.Nominal it ? define(it.declaration(), scope) : List.of());
            dependencies.add(scope.recorded());
            boolean faulty = types.get(i).hasError() || !faults.get(i).isEmpty();
            culprit = culprit == null && faulty ? types.get(i).symbol() : culprit;
        }
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            List<Finding> findings = faults.get(i);
            List<Global> members = new ArrayList<>();
            if (types.get(i) instanceof GlobalType.Nominal it) {
                for (DataType.Member member : it.declaration().members()) {
                    members.add(Global.ofMember(
                            member.symbol(), it.declaration().isCodata(), culprit == null ? member : null));
                }
                findings = culprit == null || !findings.isEmpty() ? findings : List.of(blocked(it.symbol(), culprit));
            } else {
                members.addAll(membersOf((Item.Broken) item));
            }
            GlobalType type = culprit == null ? types.get(i) : Entry.brokenType(item);
            entries.add(new Entry(
                    item, item, dependencies.get(i), null, null, type, members, findings, false, items.size() > 1));
        }
        return entries;
    }

    /** Whether an item is a {@code data} or {@code codata} item, or set out to be one and has a name. */
    public static boolean isDeclaration(Item item) {
        return item instanceof Item.Data
                || (item instanceof Item.Broken broken
                        && broken.kind() == Item.Broken.Kind.TYPE
                        && broken.name() != null
                        && !broken.span().text().startsWith("type"));
    }

    /** What look like the constructors or fields of a declaration that does not parse. Their uses are not unbound. */
    static List<Global> membersOf(Item.Broken broken) {
        List<Global> members = new ArrayList<>(0);
        Span span = broken.span();
        if (broken.kind() == Item.Broken.Kind.TYPE
                && (isDeclaration(broken) || span.text().contains("|"))) {
            Scanner scanner = new Scanner(Dialect.LAM, span.passage().text(), span.start());
            Lexeme previous = scanner.nextVisible();
            boolean fields = previous == Lexeme.CODATA;
            Set<Lexeme> before = fields
                    ? Set.of(Lexeme.OPEN_BRACE, Lexeme.SEMICOLON, Lexeme.COMMA)
                    : Set.of(Lexeme.EQUALS, Lexeme.BAR);
            for (Lexeme next = scanner.nextVisible(); next != Lexeme.END; next = scanner.nextVisible()) {
                if (next == Lexeme.NAME && before.contains(previous)) {
                    Span name = new Span(span.passage(), scanner.start(), scanner.end());
                    members.add(Global.ofMember(new Symbol(Letters.normalise(name.text()), name), fields, null));
                }
                previous = next;
            }
        }
        return members;
    }

    private static List<Finding> define(DataType type, Scope scope) {
        List<Finding> findings = new ArrayList<>(0);
        distinct(type.parameters(), "parameter", findings);
        distinct(
                type.members().stream().map(DataType.Member::symbol).toList(),
                type.isCodata() ? "field" : "constructor",
                findings);
        try {
            type.define(new TypeResolver(scope, findings)::resolve);
        } catch (TypeTooLarge e) {
            findings.add(Finding.error(Code.LIMIT, type.symbol().span(), String.valueOf(e.getMessage())));
        }
        return Habits.explain(findings);
    }

    private static void distinct(List<Symbol> names, String sort, List<Finding> findings) {
        Map<String, Symbol> seen = new HashMap<>();
        for (Symbol name : names) {
            Symbol earlier = name.name().equals("_") ? null : seen.putIfAbsent(name.name(), name);
            if (earlier != null) {
                findings.add(
                        Finding.error(Code.SYNTAX, name.span(), "this type has a " + sort + " `" + name + "` already")
                                .relatedTo(earlier.span(), "first declared here"));
            }
        }
    }

    private static Finding blocked(Symbol type, Symbol culprit) {
        return Finding.error(
                        Code.BLOCKED,
                        type.span(),
                        "`" + type + "` is declared together with `" + culprit + "`, which has an error")
                .relatedTo(culprit.span(), "mend this first");
    }
}
