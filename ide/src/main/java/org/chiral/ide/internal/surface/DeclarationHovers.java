package org.chiral.ide.internal.surface;

import java.util.List;
import java.util.Optional;
import org.chiral.core.internal.print.Ellipsis;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Letters;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Hover;
import org.chiral.ide.internal.names.Navigation;
import org.chiral.ide.internal.text.Words;
import org.chiral.internal.read.ItemReader;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.Symbol;
import org.chiral.surface.internal.ItemNames;

/** The declaration behind the name of a type, a constructor or a field. */
final class DeclarationHovers {
    private static final int LONGEST = 1_000;

    private final CheckedFile checked;
    private final int index;

    DeclarationHovers(CheckedFile checked, int index) {
        this.checked = checked;
        this.index = index;
    }

    /** The offset is in the item's passage. */
    Optional<Hover> at(int offset) {
        Span item = checked.document().items().get(index).span();
        Dialect dialect = ItemReader.dialect(checked.language());
        Words words = new Words(dialect, item.passage().text(), 0);
        Lexeme last = Lexeme.SPACE;
        while (words.end() <= offset && last != Lexeme.END) {
            last = words.next();
        }
        if (last != Lexeme.NAME || !(words.inType() || words.isField() || Letters.isCapitalised(words.name(), 0))) {
            return Optional.empty();
        }
        Extent name = checked.placement().extent(new Span(item.passage(), words.start(), words.end()));
        return new Navigation(dialect, checked.document().source().text())
                .definition(name.start())
                .flatMap(binder -> words.inType()
                        ? Optional.of(describe(binder, words.name()))
                        : WrittenMember.at(checked, binder.start()).map(DeclarationHovers::describe))
                .map(section -> new Hover(name, List.of(section)));
    }

    private static Hover.Section describe(WrittenMember declared) {
        return new Hover.Section(
                (declared.data().codata() ? "a field of " : "a constructor of ") + declared.owner(),
                Ellipsis.cut(declared.member().name().name() + " : " + declared.type(), LONGEST));
    }

    private Hover.Section describe(Extent binder, String name) {
        Item item = checked.document()
                .items()
                .get(checked.placement().itemAt(binder.start()).orElse(index));
        Symbol declared = ItemNames.of(item);
        if (declared == null || !checked.placement().extent(declared.span()).equals(binder)) {
            return new Hover.Section("a type variable", name);
        }
        return new Hover.Section(
                item instanceof Item.Data data
                        ? (data.codata() ? "a codata type" : "a data type")
                        : item instanceof Item.Opaque ? "an opaque type" : "an alias",
                Ellipsis.cut(item.span().text(), LONGEST));
    }
}
