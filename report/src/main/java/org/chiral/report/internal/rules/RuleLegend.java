package org.chiral.report.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chiral.embedding.internal.Section;
import org.chiral.internal.rules.DerivedRules;
import org.chiral.internal.rules.RuleType;
import org.chiral.report.internal.markup.Prose;
import org.chiral.surface.internal.Form;

/** What holds of all the rules in a table, and so is said once. */
final class RuleLegend {
    private RuleLegend() {}

    static List<Prose> of(List<DerivedRules> embeddings) {
        Predicate<Form> has =
                form -> embeddings.stream().anyMatch(rules -> rules.rules().containsKey(form));
        List<String> notes = new ArrayList<>();
        embeddings.stream()
                .map(rules -> rules.polarity().of("`A ∋ t` checks t against A.", "`t ∈ A` synthesises A from t."))
                .distinct()
                .forEach(notes::add);
        notes.add(
                "`x : A ⊢` gives a name its type, as a definition does, and `⊣ x : A` is the type that its uses demand: `_` if it has none."
                        + " Other names are passed to every premise, and the premises' demands on them are merged.");
        notes.add("`[t : A]` is a site: the program must supply that type.");
        notes.add("`_` has every shape. Its covariant parts are `_`, and a condition on another part holds.");
        List<String> orders =
                embeddings.stream().map(RuleLegend::order).distinct().toList();
        for (String order : orders) {
            List<String> names = embeddings.stream()
                    .filter(rules -> order(rules).equals(order))
                    .map(DerivedRules::name)
                    .toList();
            notes.add((orders.size() == 1 ? "" : "For " + String.join(", ", names) + ": ") + order);
        }
        if (has.test(Form.TYPE_LAMBDA)) {
            notes.add("`a fresh` says that no demand on a name from outside mentions a.");
        }
        if (Stream.of(Form.TAGGED, Form.CASES, Form.OBJECT, Form.OBSERVATION).anyMatch(has)) {
            notes.add(
                    "D is the declared type of K or d, at some arguments. F is the tuple of K's fields, or the type of d,"
                            + " at those arguments, and F' at those of D'. `…` repeats for each constructor or field."
                            + " A D without parameters is no site. Nested patterns are made flat first.");
            notes.add(
                    "D is plain if its translation has no parameter under a shift. Then `D by matching` takes the best"
                            + " arguments that the conditions on F allow. Any other D is invariant, and is a site there.");
        }
        notes.add("A binder `(x : A)` supplies A, and its scope starts with `let x = (x : A)`."
                + (has.test(Form.REC) ? " `let rec f : A = t` binds f to `(rec f. t : A)`." : ""));
        Section section = embeddings.get(0).section();
        if (section == Section.LLAM) {
            notes.add("A variable is used exactly once, unless `let !` or `rec` binds it. `share` binds a definition."
                    + " The rules take a variable to be used: nothing need be asked of one that `absurd` absorbs.");
        } else if (has.test(Form.SHARE)) {
            notes.add("Where `share` has a rule, it binds again each variable that is not used exactly once.");
        }
        return notes.stream().map(Prose::new).toList();
    }

    private static String order(DerivedRules rules) {
        RuleNotation notation = new RuleNotation(rules.section().language(), rules.polarity());
        List<String> exceptions = new ArrayList<>();
        rules.positions().forEach((former, positions) -> {
            List<RuleType> parts = Stream.of("A", "B")
                    .limit(positions.size())
                    .<RuleType>map(RuleType.Metavariable::new)
                    .toList();
            for (int i = 0; i < parts.size(); i++) {
                if (positions.get(i).flipped()) {
                    exceptions.add("`" + notation.type(new RuleType.Shape(former, parts)) + "` is "
                            + (positions.get(i).kept() ? "invariant" : "contravariant") + " in "
                            + notation.type(parts.get(i)));
                }
            }
        });
        return rules.polarity().of("`A ≤ _`, and demands merge by `∧`.", "`_ ≤ A`, and demands merge by `∨`.")
                + " Otherwise `≤` asks for equal heads, and is covariant"
                + (exceptions.isEmpty() ? "." : ", but " + String.join(", and ", exceptions) + ".");
    }
}
