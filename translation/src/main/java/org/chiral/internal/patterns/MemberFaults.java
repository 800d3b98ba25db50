package org.chiral.internal.patterns;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.chiral.Code;
import org.chiral.core.internal.print.Ellipsis;
import org.chiral.dsl.internal.messages.MissingFeatures;
import org.chiral.internal.Finding;
import org.chiral.internal.scope.Global;
import org.chiral.internal.scope.NearestName;
import org.chiral.internal.scope.Scope;
import org.chiral.surface.DataType;
import org.chiral.surface.Span;
import org.chiral.surface.SurfacePattern;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.internal.Patterns;

/** The messages for constructors, fields and patterns that do not suit their declarations. */
final class MemberFaults {
    private static final int MOST_NAMED = 5;

    private MemberFaults() {}

    static Finding noConstructor(Term.MemberName name, Scope scope) {
        String text = name.text();
        Global other = scope.value(text);
        if (other != null && other.blocks()) {
            return blocked(name, other);
        }
        Finding finding = Finding.error(Code.UNBOUND, name.span(), "there is no constructor `" + text + "`");
        Symbol later = other == null ? scope.laterValue(text) : null;
        if (later != null) {
            return NearestName.definedLater(finding, later);
        }
        String habit = MissingFeatures.ofTerm(text);
        if (habit != null) {
            return finding.noting(habit);
        }
        Stream<String> constructors = scope.valueNames().stream().filter(Resolution::isCapitalised);
        return NearestName.nearest(text, constructors.filter(near -> !near.equals(text)))
                .map(near -> NearestName.suggesting(finding, near))
                .orElseGet(() -> finding.noting(
                        "in a pattern, a name that starts with a capital letter is a constructor of a `data` type"));
    }

    static Finding noField(Term.MemberName name, Scope scope) {
        Global other = scope.field(name.text());
        if (other != null) {
            return blocked(name, other);
        }
        Finding finding = Finding.error(Code.UNBOUND, name.span(), "there is no field `" + name.text() + "`");
        Symbol later = scope.laterValue(Global.fieldKey(name.text()));
        if (later != null) {
            return NearestName.definedLater(finding, later);
        }
        return NearestName.nearest(name.text(), scope.fieldNames())
                .map(near -> NearestName.suggesting(finding, near))
                .orElseGet(() -> finding.noting(
                        "a field is declared by a `codata` type: `codata D = { " + name.text() + " : T }`"));
    }

    private static Finding blocked(Term.MemberName name, Global rejected) {
        return Finding.error(Code.BLOCKED, name.span(), "the declaration of `" + name.text() + "` has an error")
                .relatedTo(rejected.symbol().span(), "mend this first");
    }

    /** As in "`Cons` has 2 fields". */
    static String fields(DataType.Member constructor) {
        int count = constructor.types().size();
        return "`" + constructor + "` has " + (count == 0 ? "no" : count) + (count == 1 ? " field" : " fields");
    }

    static Finding wrongCount(SurfacePattern.Constructor pattern, DataType.Member constructor) {
        int given = pattern.parts().size();
        Finding finding = declared(
                Finding.error(
                        Code.MISMATCH,
                        pattern.span(),
                        fields(constructor) + ", but this pattern gives it " + (given == 0 ? "none" : given)),
                constructor);
        int count = constructor.types().size();
        if (given == 1 && count > 1 && pattern.parts().get(0) instanceof SurfacePattern.Pair) {
            return finding.noting("fields follow their constructor one by one, and not as a tuple");
        }
        return finding.noting(
                given < count
                        ? "write `_` for a field that does not matter, and brackets round an inner pattern: `("
                                + constructor + " _".repeat(Math.min(count, MOST_NAMED))
                                + (count > MOST_NAMED ? " …" : "") + ")`"
                        : "an inner constructor with fields of its own needs brackets");
    }

    static Finding extraArgument(Term.Application application, DataType.Member constructor) {
        Finding finding = declared(
                Finding.error(Code.MISMATCH, application.argument().span(), fields(constructor) + ", but is given more")
                        .labelled("one argument too many"),
                constructor);
        return constructor.types().isEmpty()
                ? finding
                : finding.noting("a field that is itself an application needs brackets");
    }

    static Finding typeArgument(Term.TypeApplication application, DataType.Member constructor) {
        DataType owner = constructor.owner();
        Finding finding = Finding.error(
                Code.MISMATCH,
                application.argument().span(),
                "the constructor `" + constructor + "` takes no type argument");
        return owner.parameters().isEmpty()
                ? finding
                : finding.noting("where its type is needed, ascribe it: `(" + constructor
                        + (constructor.types().isEmpty() ? "" : " …") + " : " + owner
                        + " T".repeat(owner.parameters().size()) + ")`");
    }

    static Finding constructorAsVariable(Symbol binder) {
        return Finding.error(
                        Code.MISMATCH,
                        binder.span(),
                        "`" + binder.name() + "` is a constructor, but here it would be a new variable")
                .noting("to match it, put it in brackets with its fields, if it has any: `(" + binder.name() + ")`");
    }

    static Finding boundTwice(Symbol earlier, Symbol later) {
        return Finding.error(Code.MISMATCH, later.span(), "`" + later.name() + "` is bound twice in this pattern")
                .relatedTo(earlier.span(), "first bound here")
                .noting("a pattern does not compare its parts: give them two names, and test those");
    }

    static Finding clash(DecisionTree.Clash clash) {
        return Finding.error(
                        Code.MISMATCH,
                        clash.later().span(),
                        "this pattern is for " + kind(clash.later()) + ", but an earlier row has "
                                + kind(clash.earlier()) + " here")
                .labelled(described(clash.later()))
                .relatedTo(clash.earlier().span(), described(clash.earlier()))
                .noting("the rows of one `case` take one value apart, so their patterns have one type");
    }

    private static String kind(SurfacePattern pattern) {
        DataType declaration = MatchedPart.declaration(pattern);
        if (declaration != null) {
            return "the type `" + declaration + "`";
        } else if (pattern instanceof SurfacePattern.Literal) {
            return "an integer";
        } else if (pattern instanceof SurfacePattern.Truth) {
            return "a truth value";
        } else if (pattern instanceof SurfacePattern.Injection) {
            return "a sum";
        }
        return pattern instanceof SurfacePattern.Pair ? "a pair" : "`()`";
    }

    private static String described(SurfacePattern pattern) {
        return pattern instanceof SurfacePattern.Constructor constructor
                ? "`" + constructor.name().text() + "` is a constructor of `" + MatchedPart.declaration(pattern) + "`"
                : kind(pattern);
    }

    static Finding missingCase(Term.Match match, DecisionTree tree) {
        String example = "`" + Ellipsis.cut(Objects.requireNonNull(tree.example()), 200) + "`";
        Span span = match.span();
        if (!span.text().startsWith("case") || Patterns.isParameter(match)) {
            return Finding.error(
                            Code.MISSING_CASE,
                            match.rows().get(0).pattern().span(),
                            "this pattern does not cover " + example)
                    .noting("the pattern of a parameter or a `let` must cover every value")
                    .noting(MissingFeatures.BY_CASES);
        }
        Span head =
                new Span(span.passage(), span.start(), match.scrutinee().span().end());
        Finding finding = Finding.error(Code.MISSING_CASE, head, "this `case` has no row for " + example);
        List<String> others = tree.uncovered().subList(1, tree.uncovered().size());
        return others.isEmpty() ? finding : finding.noting("nor for " + listed(others, "or"));
    }

    static Finding unreachable(Term.Row row) {
        return Finding.warning(Code.UNREACHABLE, row.pattern().span(), "this row can never be reached")
                .labelled("the rows above cover all that it does")
                .noting("rows are tried from the top, so a more special one has to come first");
    }

    static Finding tooLarge(Term.Match match) {
        return Finding.error(
                        Code.LIMIT,
                        match.scrutinee().span(),
                        "the patterns of this item unfold to more than the limit of 250,000 nodes")
                .noting(
                        "a row is copied for each way of reaching it: test fewer parts in one `case`, or make a large row"
                                + " a definition");
    }

    static Finding repeatedField(Term.MemberName earlier, Term.MemberName later) {
        return Finding.error(Code.MISMATCH, later.span(), "this object has the field `" + later.text() + "` already")
                .relatedTo(earlier.span(), "first given here");
    }

    static Finding foreignField(Term.MemberName name, DataType.Member field, Term.MemberName first, DataType type) {
        return Finding.error(
                        Code.MISMATCH,
                        name.span(),
                        "`" + field + "` is a field of `" + field.owner() + "`, but this object is a `" + type + "`")
                .relatedTo(first.span(), "`" + first.text() + "` is a field of `" + type + "`")
                .noting("the name of a field means the latest `codata` type that declares it");
    }

    static Finding missingFields(Term.Fields object, List<DataType.Member> missing) {
        return declared(
                Finding.error(
                                Code.MISSING_CASE,
                                object.span(),
                                "this object lacks the field" + (missing.size() > 1 ? "s " : " ")
                                        + listed(
                                                missing.stream()
                                                        .map(String::valueOf)
                                                        .toList(),
                                                "and"))
                        .noting("an object of the type `" + missing.get(0).owner() + "` gives each of its fields"),
                missing.get(0));
    }

    private static Finding declared(Finding finding, DataType.Member member) {
        return finding.relatedTo(member.symbol().span(), "`" + member + "` is declared here");
    }

    private static String listed(List<String> texts, String conjunction) {
        List<String> quoted = new ArrayList<>();
        texts.stream().limit(MOST_NAMED).forEach(text -> quoted.add("`" + Ellipsis.cut(text, 80) + "`"));
        String last = texts.size() > MOST_NAMED ? "others" : quoted.remove(quoted.size() - 1);
        return quoted.isEmpty() ? last : String.join(", ", quoted) + " " + conjunction + " " + last;
    }
}
