package org.chiral.internal.equations;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiral.Code;
import org.chiral.Language;
import org.chiral.core.Connective;
import org.chiral.core.Polarity;
import org.chiral.core.Type;
import org.chiral.dsl.emb.TermEquation;
import org.chiral.dsl.emb.TypeEquation;
import org.chiral.dsl.emb.WhereClause;
import org.chiral.dsl.emb.Word;
import org.chiral.embedding.internal.DeclaredEquation;
import org.chiral.embedding.internal.Section;
import org.chiral.embedding.internal.TypeTemplate;
import org.chiral.internal.Finding;
import org.chiral.internal.read.ParsedItem;
import org.chiral.internal.sysl.CoreMessages;
import org.chiral.surface.Former;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Schema;
import org.jspecify.annotations.Nullable;

/** Reads one equation: looks its left side up in the table of forms, and gives its right side a meaning. */
final class EquationReader {
    private final ParsedItem item;
    private final Polarity polarity;
    private final Set<Section> sections;
    private final EquationTypes types;

    EquationReader(ParsedItem item, Polarity polarity, Set<Section> sections) {
        this.item = item;
        this.polarity = polarity;
        this.sections = sections;
        this.types = new EquationTypes(item, polarity);
    }

    List<Finding> findings() {
        return types.findings();
    }

    /** The polarity of a right side, whatever its names stand for; null if that depends on what they stand for. */
    static @Nullable Polarity polarity(ParsedItem item, TypeEquation written) {
        if (LeftSide.declared(EmbeddingFile.words(item, written.getLeft())).isPresent()) {
            return null;
        }
        Type type = new EquationTypes(item, Polarity.POSITIVE).read(written.getType());
        return type.is(Connective.HOLE) ? null : type.polarity();
    }

    /** Null if the left side is no form. */
    @Nullable
    WrittenEquation read() {
        return item.model() instanceof TypeEquation type ? type(type) : term((TermEquation) item.model());
    }

    Span left() {
        List<Word> words =
                item.model() instanceof TypeEquation type ? type.getLeft() : ((TermEquation) item.model()).getLeft();
        Span first = item.span(words.get(0));
        return new Span(
                first.passage(),
                first.start(),
                item.span(words.get(words.size() - 1)).end());
    }

    private @Nullable WrittenEquation type(TypeEquation written) {
        List<LeftSide.Word> words = EmbeddingFile.words(item, written.getLeft());
        LeftSide<Polarity> declared = LeftSide.declared(words).orElse(null);
        if (declared != null) {
            inTypeSection(false);
            distinct(declared);
            DeclaredEquation right =
                    findings().isEmpty() ? new DeclaredEquationReader(types, polarity, declared).read(written) : null;
            return new WrittenEquation.OfDeclared(item.span(written), left(), sections, declared.form(), right);
        }
        LeftSide<Former> left = LeftSide.type(words).orElse(null);
        if (left == null) {
            findings()
                    .add(unknown("type")
                            .noting(
                                    words.get(0).text().equals("Bool")
                                            ? "`Bool` is `Unit + Unit`, so its translation follows from theirs"
                                            : "the forms are "
                                                    + quoted(Stream.concat(
                                                            Schema.FORMERS.values().stream(),
                                                            Stream.of(Polarity.values())
                                                                    .map(DeclaredEquation::syntax)))));
            return null;
        }
        inTypeSection(!Schema.has(Language.LAM, left.form()));
        for (WhereClause where : written.getWheres()) {
            findings()
                    .add(Finding.error(
                            Code.SYNTAX,
                            item.span(where),
                            "only `data` and `codata` have a payload for a `where` to give"));
        }
        distinct(left);
        left.names().forEach((inTable, word) -> types.name(word.text(), metavariable(inTable)));
        Type type = types.read(written.getType());
        if (type.polarity() != polarity && !type.is(Connective.HOLE)) {
            findings().clear();
            findings()
                    .add(Finding.error(
                                    Code.POLARITY,
                                    item.span(written.getType()),
                                    "this type is " + CoreMessages.word(type.polarity())
                                            + ", but the embedding's other types are " + CoreMessages.word(polarity))
                            .noting(
                                    "a type variable can stand for any type, so all translations have one polarity; the shift `"
                                            + polarity.of("down", "up") + "` would give this one that polarity"));
        }
        TypeTemplate right = types.template(type);
        if (findings().isEmpty()) {
            keepsEachPart(left, right, item.span(written.getType()));
        }
        return new WrittenEquation.OfType(
                item.span(written), left(), sections, left.form(), findings().isEmpty() ? right : null);
    }

    private void inTypeSection(boolean linear) {
        if (sections.contains(Section.LAM) != sections.contains(Section.LNL)
                || (linear && !sections.equals(Set.of(Section.LLAM)))) {
            findings()
                    .add(
                            Finding.error(
                                    Code.UNSUPPORTED,
                                    left(),
                                    linear
                                            ? "only `.llam` has this type, so its equation belongs under `for llam`"
                                            : "the types of `.lam` are translated alike for both targets, so this equation belongs before every `for`"));
        }
    }

    private static SurfaceType metavariable(String inTable) {
        return inTable.equals("a") ? Schema.VARIABLE : inTable.equals("A") ? Schema.A : Schema.B;
    }

    /** Messages read a core type back, and the checker must tell any two surface types apart. */
    private void keepsEachPart(LeftSide<Former> left, TypeTemplate right, Span at) {
        String reason = "the checker sees only translations, so different types need different ones";
        if (right instanceof TypeTemplate.Translated
                || TypeEquations.within(right)
                        .anyMatch(part ->
                                part instanceof TypeTemplate.Formed formed && formed.connective() == Connective.TOP)) {
            findings()
                    .add(Finding.error(Code.MISMATCH, at, "this translation could be taken for that of another type")
                            .noting(reason));
        }
        left.names().forEach((inTable, word) -> {
            TypeTemplate meaning = types.meaning(word.text());
            if (TypeEquations.within(right).noneMatch(part -> part.equals(meaning))) {
                findings()
                        .add(Finding.error(Code.LINEAR_DROPPED, word.span(), "`" + word.text() + "` is dropped")
                                .noting(reason));
            }
        });
        if (findings().isEmpty() && left.form() == Former.FORALL && TypeEquations.mentionsVariable(right, true)) {
            findings()
                    .add(
                            Finding.error(
                                    Code.ESCAPE,
                                    at,
                                    "the body may mention the variable, so it must stand under the quantifier that binds that"));
        }
    }

    private @Nullable WrittenEquation term(TermEquation written) {
        List<LeftSide.Word> words = EmbeddingFile.words(item, written.getLeft());
        Set<Section> applies = sections.isEmpty() ? Set.of(Section.LAM) : sections;
        LeftSide<Form> left = LeftSide.term(
                        words, form -> form != Form.LET_REC && applies.stream().anyMatch(section -> section.has(form)))
                .orElse(null);
        if (left == null) {
            findings().add(noForm(words));
            return null;
        }
        distinct(left);
        return new TermEquationReader(item, types, polarity, left).read(written, left(), sections);
    }

    private Finding noForm(List<LeftSide.Word> words) {
        Form elsewhere = LeftSide.term(words, form -> true).map(LeftSide::form).orElse(null);
        if (elsewhere == Form.LET_REC) {
            return unknown("term").noting("`let rec` is translated by the equations for `rec f. t` and for `let`");
        }
        if (elsewhere != null) {
            String homes = Stream.of(Section.values())
                    .filter(section -> section.has(elsewhere))
                    .map(Section::id)
                    .collect(Collectors.joining(", "));
            return Finding.error(Code.UNSUPPORTED, left(), "this form's equation belongs under `for " + homes + "`");
        }
        List<Form> near = LeftSide.near(words);
        Finding finding = unknown("term")
                .noting(
                        near.isEmpty()
                                ? "the forms are "
                                        + quoted(Stream.of(Form.values())
                                                .filter(form -> form != Form.LET_REC
                                                        && form != Form.MATCH
                                                        && form != Form.CONSTRUCTION)
                                                .map(Form::syntax))
                                : "the forms like it are "
                                        + quoted(near.stream()
                                                .filter(form -> form != Form.LET_REC)
                                                .map(Form::syntax)));
        return near.contains(Form.ARITHMETIC)
                        || Character.isDigit(words.get(0).text().charAt(0))
                ? finding.noting(
                        "`0` stands for every numeral, `t + u` for every arithmetic operator, and `t < u` for every test")
                : finding;
    }

    private Finding unknown(String sort) {
        return Finding.error(Code.UNBOUND, left(), "`" + EmbeddingFile.oneLine(left()) + "` is not a form of " + sort);
    }

    private static String quoted(Stream<String> forms) {
        return forms.distinct().map(syntax -> "`" + syntax + "`").collect(Collectors.joining(", "));
    }

    private void distinct(LeftSide<?> left) {
        left.repeated()
                .ifPresent(word -> findings()
                        .add(Finding.error(
                                Code.SYNTAX, word.span(), "`" + word.text() + "` names two parts of this form")));
    }
}
