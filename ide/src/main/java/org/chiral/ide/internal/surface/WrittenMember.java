package org.chiral.ide.internal.surface;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiral.Language;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.Symbol;
import org.chiral.surface.TypeExpr;

/** A constructor or a field, as its declaration writes it. */
record WrittenMember(Item.Data data, Item.Data.Member member, Language language) {
    /** The one that is declared at an offset of the file. */
    static Optional<WrittenMember> at(CheckedFile checked, int offset) {
        Optional<Item> item =
                checked.placement().itemAt(offset).map(checked.document().items()::get);
        if (!(item.orElse(null) instanceof Item.Data data)) {
            return Optional.empty();
        }
        return data.members().stream()
                .filter(member -> checked.document().offset(member.name().span()) == offset)
                .findFirst()
                .map(member -> new WrittenMember(data, member, checked.language()));
    }

    /** The declared type with its parameters. */
    String owner() {
        return Stream.concat(Stream.of(data.name()), data.parameters().stream())
                .map(Symbol::name)
                .collect(Collectors.joining(" "));
    }

    /** A field's type, or a constructor's as a function of its fields. */
    String type() {
        if (data.codata()) {
            return member.types().get(0).span().text();
        }
        return Stream.concat(member.types().stream().map(WrittenMember::argument), Stream.of(owner()))
                .collect(Collectors.joining(language == Language.LLAM ? " -o " : " -> "));
    }

    private static String argument(TypeExpr type) {
        boolean loose = type instanceof TypeExpr.Forall
                || (type instanceof TypeExpr.Compound compound && compound.former() == Former.FUNCTION);
        return loose ? "(" + type.span().text() + ")" : type.span().text();
    }
}
