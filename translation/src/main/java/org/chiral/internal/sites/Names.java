package org.chiral.internal.sites;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.chiral.Code;
import org.chiral.dsl.internal.messages.MissingFeatures;
import org.chiral.internal.Finding;
import org.chiral.internal.scope.Global;
import org.chiral.internal.scope.NearestName;
import org.chiral.internal.scope.Scope;
import org.chiral.surface.Item;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.jspecify.annotations.Nullable;

/** Looks up the names that an item does not bind, and keeps labels and variables apart. */
final class Names {
    /** How many of the innermost binders are searched for a suggestion. */
    static final int NEARBY = 200;

    private final Item.WithBody item;
    private final Scope scope;
    private final List<Finding> findings;
    private final Deque<Symbol> inScope = new ArrayDeque<>();
    private final Set<Symbol> labels = new HashSet<>();
    final Map<Term.Variable, Global> globals = new IdentityHashMap<>(4);
    final Map<Global, Term.Variable> firstUses = new LinkedHashMap<>();

    Names(Item.WithBody item, Scope scope, List<Finding> findings) {
        this.item = item;
        this.scope = scope;
        this.findings = findings;
    }

    void enter(Symbol symbol) {
        inScope.push(symbol);
    }

    void enterLabel(Symbol label) {
        labels.add(label);
        enter(label);
    }

    void leave() {
        inScope.pop();
    }

    /** The earlier item that a variable names; a stand-in of no type if it has an error; null if it is local. */
    @Nullable
    Global value(Term.Variable variable) {
        Symbol symbol = variable.symbol();
        if (symbol != null && !labels.contains(symbol)) {
            return null;
        }
        Global global = symbol == null ? scope.value(variable.name()) : null;
        if (global == null) {
            findings.add(symbol == null ? unbound(variable) : labelAsValue(variable, symbol));
            global = new Global(new Symbol(variable.name(), variable.span()), Global.Kind.POSTULATE, null, null, null);
        } else if (global.blocks() && global.kind() != Global.Kind.PENDING && !firstUses.containsKey(global)) {
            findings.add(blocked(variable, global));
        }
        globals.put(variable, global);
        firstUses.putIfAbsent(global, variable);
        return global;
    }

    void label(Term.Variable label) {
        Symbol symbol = label.symbol();
        if (symbol != null && labels.contains(symbol)) {
            return;
        }
        String name = "`" + label.name() + "`";
        Finding finding;
        if (symbol == null && scope.value(label.name()) == null) {
            Stream<Symbol> near = inScope.stream().limit(NEARBY).filter(labels::contains);
            finding = suggest(
                    Finding.error(Code.UNBOUND, label.span(), "the label " + name + " is not defined"),
                    label,
                    near.map(Symbol::name));
        } else {
            finding = Finding.error(Code.WRONG_SORT, label.span(), name + " is a variable, but `throw` needs a label");
        }
        findings.add(finding.noting("a label is bound by `letcc " + label.name() + " in …`"));
    }

    private Finding unbound(Term.Variable variable) {
        String name = variable.name();
        Finding finding = Finding.error(Code.UNBOUND, variable.span(), "`" + name + "` is not defined");
        if ("_".equals(name)) {
            return finding.noting("`_` binds nothing: give the binder a name to use it");
        }

        if (item instanceof Item.Definition definition
                && definition.name().name().equals(name)) {
            return finding.noting("a definition sees itself only if it is recursive: `def rec " + name + " …`");
        }
        Symbol later = scope.laterValue(name);
        if (later != null) {
            return NearestName.definedLater(finding, later);
        }
        if (scope.field(name) != null) {
            return finding.noting("`" + name + "` is a field, and follows its object: `t." + name + "`");
        }
        String habit = MissingFeatures.ofTerm(name);
        if (habit != null) {
            return finding.noting(habit);
        }
        Stream<String> local = inScope.stream()
                .limit(NEARBY)
                .filter(near -> !labels.contains(near))
                .map(Symbol::name);
        return suggest(
                finding,
                variable,
                Stream.concat(local, scope.valueNames().stream().filter(key -> !key.startsWith("."))));
    }

    private static Finding suggest(Finding finding, Term.Variable variable, Stream<String> candidates) {
        return NearestName.nearest(variable.name(), candidates)
                .map(near -> NearestName.suggesting(finding, near))
                .orElse(finding);
    }

    private static Finding labelAsValue(Term.Variable variable, Symbol label) {
        return Finding.error(Code.WRONG_SORT, variable.span(), "`" + label.name() + "` is a label, not a value")
                .relatedTo(label.span(), "bound by `letcc` here")
                .noting("a label can only be thrown to; to pass it on, write `\\x. throw " + label.name() + " x`");
    }

    private static Finding blocked(Term.Variable variable, Global global) {
        if (global.kind() == Global.Kind.MEMBER) {
            return Finding.error(
                            Code.BLOCKED, variable.span(), "the declaration of `" + variable.name() + "` has an error")
                    .relatedTo(global.symbol().span(), "mend this first");
        }
        return Finding.error(
                        Code.BLOCKED,
                        variable.span(),
                        "`" + variable.name() + "` was rejected, so its type is not known")
                .relatedTo(global.symbol().span(), "mend this first")
                .noting("a definition with a correct signature can be used even while its body is rejected");
    }
}
