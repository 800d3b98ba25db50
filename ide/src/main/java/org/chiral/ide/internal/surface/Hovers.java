package org.chiral.ide.internal.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiral.core.Derivation;
import org.chiral.core.Expression;
import org.chiral.ide.internal.api.Hover;
import org.chiral.ide.internal.program.CoreViews;
import org.chiral.internal.judge.Outcome;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.internal.ItemNames;

/** What the checker's own derivation says of the term or binder under the pointer, under each embedding. */
final class Hovers {
    private static final int LONGEST_TYPE = 400;

    private record Seen(Span span, boolean isBinder, Optional<Hover.Section> section) {}

    private final CheckedFile checked;
    private final int index;
    private final Item item;

    /** In the item's passage. */
    private final int offset;

    Hovers(CheckedFile checked, int index, int offset) {
        this.checked = checked;
        this.index = index;
        this.item = checked.document().items().get(index);
        this.offset =
                offset - checked.document().offset(item.span()) + item.span().start();
    }

    Optional<Hover> hover() {
        Symbol name = ItemNames.of(item);
        List<JudgedItem> judged = CheckedFile.judged(checked.both(), index);
        if (name != null && !(item instanceof Item.Data) && TermSearch.holds(name.span(), offset)) {
            return hover(
                    name.span(),
                    judged.isEmpty() ? declaration(name) : judged.stream().map(one -> verdict(name, one)));
        }
        Optional<Hover> declared = new DeclarationHovers(checked, index).at(offset);
        if (declared.isPresent() || !(item instanceof Item.WithBody withBody)) {
            return declared;
        }
        Term term = TermSearch.at(withBody.body(), offset).orElse(null);
        if (term == null) {
            return Optional.empty();
        }
        // The derivation of a large item is larger still, so only one is held at a time.
        List<Seen> seen = judged.stream().map(one -> seen(term, one.derive())).toList();
        List<Seen> binders = seen.stream().filter(Seen::isBinder).toList();
        List<Seen> shown = binders.isEmpty() ? seen : binders;
        return hover(
                binders.isEmpty() ? term.span() : binders.get(0).span,
                shown.stream().flatMap(one -> one.section.stream()));
    }

    /** The binder under the pointer, or else the term. */
    private Seen seen(Term term, RecordedDerivation derived) {
        return derived.bindings().keySet().stream()
                .filter(span -> TermSearch.holds(span, offset))
                .findFirst()
                .map(span -> new Seen(span, true, binder(span, derived)))
                .orElseGet(() -> new Seen(term.span(), false, term(term, derived)));
    }

    private Optional<Hover> hover(Span span, Stream<Hover.Section> sections) {
        return Optional.of(new Hover(checked.placement().extent(span), sections.toList()))
                .filter(hover -> !hover.sections().isEmpty());
    }

    private Stream<Hover.Section> declaration(Symbol name) {
        String type = checked.typeOf(index);
        return item instanceof Item.Assume
                ? Stream.of(new Hover.Section(
                        type.isEmpty() ? "an open variable" : "a postulate",
                        type.isEmpty() ? name.name() : name.name() + " : " + type))
                : Stream.empty();
    }

    private Hover.Section verdict(Symbol name, JudgedItem judged) {
        Outcome outcome = judged.outcome();
        List<String> lines = new ArrayList<>();
        if (outcome.type() != null) {
            lines.add(typed(name.name(), outcome.type()));
        }
        outcome.context().forEach((open, type) -> lines.add("given " + typed(open, type)));
        return new Hover.Section(judged.title() + ", " + outcome.verdict().id(), String.join("\n", lines));
    }

    private Optional<Hover.Section> binder(Span span, RecordedDerivation derived) {
        return Optional.ofNullable(derived.bindings().get(span))
                .map(binding -> new Hover.Section(
                        title(derived)
                                + (binding.checked() ? ", in the checked context" : ", synthesised from its uses"),
                        typed(binding.name().text(), derived.typeOf(binding))));
    }

    private Optional<Hover.Section> term(Term term, RecordedDerivation derived) {
        return derived.step(term)
                .map(step -> new Hover.Section(
                        title(derived) + mode(step),
                        checked.print(derived.typeOf(step), item.span(), LONGEST_TYPE) + "\n"
                                + CoreViews.inHover(step.subject())));
    }

    static String mode(Derivation step) {
        return step.subject() instanceof Expression ? ", checked" : ", synthesised";
    }

    private static String title(RecordedDerivation derived) {
        return derived.translation().embedding().title();
    }

    private String typed(String name, SurfaceType type) {
        return name + " : " + checked.print(type, item.span(), LONGEST_TYPE);
    }
}
