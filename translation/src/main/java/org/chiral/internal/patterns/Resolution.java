package org.chiral.internal.patterns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.chiral.internal.Finding;
import org.chiral.internal.scope.Global;
import org.chiral.internal.scope.Scope;
import org.chiral.surface.DataType;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfacePattern;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.internal.Parts;
import org.jspecify.annotations.Nullable;

/**
 * An item with its constructors and fields looked up, and its patterns held to their declarations. A term that has no
 * meaning, such as an object with a field missing, is reported and becomes an unbound name, so the rest is still judged.
 */
public final class Resolution {
    private final Scope scope;
    private final List<Finding> findings = new ArrayList<>(0);
    private final Set<Span> replaced = new HashSet<>(0);
    private final Item.WithBody item;
    private @Nullable Finding refusal;
    private int changes;

    /** The nodes met so far, and how many more they become when their patterns are unfolded. */
    private long nodes;

    private long growth;

    public Resolution(Item.WithBody written, Scope scope) {
        this.scope = scope;
        Term body = resolve(written.body());
        if (body == written.body()) {
            item = written;
        } else if (written instanceof Item.Definition it) {
            item = new Item.Definition(it.span(), it.name(), it.recursive(), it.signature(), body);
        } else {
            item = new Item.Eval(written.span(), body);
        }
    }

    /** The very item that was given, if it has nothing to look up. */
    public Item.WithBody item() {
        return item;
    }

    /** Why the item is not to be judged at all, if it is past the limit. */
    public @Nullable Finding refusal() {
        return refusal;
    }

    public List<Finding> findings() {
        return findings;
    }

    /** Whether a judge's finding only follows from one of these. What was left out may have used a linear variable. */
    public boolean explains(Finding finding) {
        return switch (finding.code()) {
            case UNBOUND -> replaced.contains(finding.span());
            case LINEAR_DROPPED, LINEAR_BRANCHES -> !replaced.isEmpty();
            default -> false;
        };
    }

    static boolean isCapitalised(String name) {
        int first = name.codePointAt(0);
        return Character.isUpperCase(first) || Character.isTitleCase(first);
    }

    private Term resolve(Term term) {
        nodes++;
        if (term instanceof Term.Variable variable) {
            return constructor(variable);
        }
        if (term instanceof Term.Match match) {
            changes++;
            return match(match);
        }
        if (term instanceof Term.Lambda
                || term instanceof Term.Let
                || term instanceof Term.LetPair
                || term instanceof Term.Case) {
            Parts.of(term).variables().forEach(binder -> checkBinder(binder.symbol()));
        }
        int before = changes;
        Term copy = Parts.copy(term, this::resolve, UnaryOperator.identity());
        if (copy instanceof Term.Fields object) {
            changes++;
            return object(object);
        }
        if (copy instanceof Term.Observation it) {
            changes++;
            Term.MemberName field = field(it.field());
            return field.member() == null ? unbound(it) : new Term.Observation(it.span(), it.subject(), field);
        }
        return changes == before ? term : applied(copy);
    }

    /** In these forms any name is a variable, though {@code inl None => t} looks like a test. */
    private void checkBinder(Symbol binder) {
        Global global = isCapitalised(binder.name()) ? scope.value(binder.name()) : null;
        if (global != null && global.member() != null) {
            findings.add(MemberFaults.constructorAsVariable(binder));
        }
    }

    private Term constructor(Term.Variable variable) {
        Global global =
                variable.symbol() == null && isCapitalised(variable.name()) ? scope.value(variable.name()) : null;
        DataType.Member member = global == null ? null : global.member();
        if (member == null) {
            return variable;
        }
        changes++;
        return new Term.Construction(variable.span(), variable.span(), member, List.of());
    }

    /** A constructor takes in the arguments that it is applied to. */
    private Term applied(Term term) {
        if (term instanceof Term.TypeApplication it && it.function() instanceof Term.Construction head) {
            findings.add(MemberFaults.typeArgument(it, head.constructor()));
            return unbound(it);
        }
        if (!(term instanceof Term.Application it && it.function() instanceof Term.Construction head)) {
            return term;
        }
        if (head.arguments().size() == head.constructor().types().size()) {
            findings.add(MemberFaults.extraArgument(it, head.constructor()));
            return unbound(it);
        }
        List<Term> arguments = new ArrayList<>(head.arguments());
        arguments.add(it.argument());
        return new Term.Construction(it.span(), head.name(), head.constructor(), arguments);
    }

    private Term.MemberName field(Term.MemberName name) {
        Global global = scope.field(name.text());
        DataType.Member member = global == null ? null : global.member();
        if (member == null) {
            findings.add(MemberFaults.noField(name, scope));
        }
        return new Term.MemberName(name.span(), name.text(), member);
    }

    private Term object(Term.Fields object) {
        int before = findings.size();
        List<Term.Field> fields = new ArrayList<>();
        Map<DataType.Member, Term.MemberName> given = new LinkedHashMap<>();
        DataType type = null;
        for (Term.Field field : object.fields()) {
            Term.MemberName name = field(field.name());
            fields.add(new Term.Field(name, field.body()));
            DataType.Member member = name.member();
            if (member == null) {
                continue;
            }
            type = type == null ? member.owner() : type;
            Term.MemberName earlier = given.putIfAbsent(member, name);
            if (earlier != null) {
                findings.add(MemberFaults.repeatedField(earlier, name));
            } else if (member.owner() != type) {
                findings.add(MemberFaults.foreignField(
                        name, member, given.values().iterator().next(), type));
            }
        }
        if (type != null
                && findings.size() == before
                && given.size() < type.members().size()) {
            findings.add(MemberFaults.missingFields(
                    object,
                    type.members().stream()
                            .filter(field -> !given.containsKey(field))
                            .toList()));
        }
        return findings.size() > before ? unbound(object) : new Term.Fields(object.span(), type, fields);
    }

    private Term match(Term.Match written) {
        long start = nodes + growth;
        Term scrutinee = resolve(written.scrutinee());
        long size = nodes + growth - start;
        List<Term.Row> rows = new ArrayList<>();
        long[] sizes = new long[written.rows().size()];
        boolean formed = true;
        for (Term.Row row : written.rows()) {
            int faults = findings.size();
            SurfacePattern pattern = pattern(row.pattern(), new HashMap<>());
            formed &= findings.size() == faults;
            long before = nodes + growth;
            Term body = resolve(row.body());
            sizes[rows.size()] = nodes + growth - before;
            rows.add(new Term.Row(pattern, body));
        }
        Term.Match match = new Term.Match(written.span(), scrutinee, rows);
        return formed && refusal == null && unfolds(match, size, sizes) ? match : unbound(match);
    }

    /** The sizes are those of the scrutinee and of each row, unfolded. */
    private boolean unfolds(Term.Match match, long scrutinee, long[] sizes) {
        List<DecisionTree> trees = DecisionTree.reachingEveryRow(match);
        DecisionTree tree = trees.get(0);
        DecisionTree.Clash clash = tree.clash();
        if (clash != null) {
            findings.add(MemberFaults.clash(clash));
            return false;
        }
        growth -= scrutinee + LongStream.of(sizes).sum();
        for (DecisionTree each : trees) {
            growth += scrutinee + each.nodes();
            for (int i = 0; i < sizes.length; i++) {
                growth += each.copies(match.rows().get(i)) * sizes[i];
            }
        }
        if (tree.nodes() > DecisionTree.LIMIT || growth > DecisionTree.LIMIT + nodes) {
            refusal = MemberFaults.tooLarge(match);
            return false;
        }
        if (tree.example() != null) {
            findings.add(MemberFaults.missingCase(match, tree));
        }
        for (Term.Row row : match.rows()) {
            if (tree.copies(row) == 0) {
                findings.add(MemberFaults.unreachable(row));
            }
        }
        return true;
    }

    private SurfacePattern pattern(SurfacePattern pattern, Map<String, Symbol> bound) {
        nodes++;
        if (pattern instanceof SurfacePattern.Variable variable) {
            Symbol symbol = variable.binder().symbol();
            Symbol earlier = symbol.name().equals("_") ? null : bound.putIfAbsent(symbol.name(), symbol);
            if (earlier != null) {
                findings.add(MemberFaults.boundTwice(earlier, symbol));
            }
        }
        List<SurfacePattern> parts = new ArrayList<>(pattern.parts().size());
        for (SurfacePattern part : pattern.parts()) {
            parts.add(pattern(part, bound));
        }
        if (!(pattern instanceof SurfacePattern.Constructor constructor)) {
            return Parts.withParts(pattern, parts);
        }
        Term.MemberName name = constructor.name();
        Global global = scope.value(name.text());
        DataType.Member member = global == null ? null : global.member();
        if (member == null) {
            findings.add(MemberFaults.noConstructor(name, scope));
        } else if (member.types().size() != parts.size()) {
            findings.add(MemberFaults.wrongCount(constructor, member));
        }
        return new SurfacePattern.Constructor(
                pattern.span(), new Term.MemberName(name.span(), name.text(), member), parts);
    }

    private Term unbound(Term term) {
        replaced.add(term.span());
        return new Term.Variable(term.span(), "?", null);
    }
}
