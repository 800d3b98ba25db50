package org.chiral.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.chiral.Language;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Letters;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;
import org.chiral.dsl.internal.messages.ItemStarts;
import org.chiral.dsl.internal.parser.ItemParser;
import org.chiral.dsl.internal.parser.Parse;
import org.chiral.dsl.lambda.Assumption;
import org.chiral.dsl.lambda.CodataItem;
import org.chiral.dsl.lambda.ConstructorDeclaration;
import org.chiral.dsl.lambda.DataItem;
import org.chiral.dsl.lambda.Definition;
import org.chiral.dsl.lambda.Evaluation;
import org.chiral.dsl.lambda.FieldDeclaration;
import org.chiral.dsl.lambda.FunctionDefinition;
import org.chiral.dsl.lambda.Header;
import org.chiral.dsl.lambda.TypeItem;
import org.chiral.surface.Item;
import org.chiral.surface.Passage;
import org.chiral.surface.Span;
import org.chiral.surface.Symbol;
import org.chiral.surface.TypeExpr;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** From the EMF model of a λ-calculus item to the surface tree. */
final class ItemLowering implements Lowering<Item> {
    private final Dialect dialect;

    ItemLowering(Language language) {
        this.dialect = ItemReader.dialect(language);
    }

    @Override
    public Item lower(ParsedItem parsed) {
        TypeLowering types = new TypeLowering(parsed);
        EObject model = parsed.model();
        Span span = parsed.span(model);
        if (model instanceof Definition definition) {
            return new Item.Definition(
                    span,
                    types.symbol(definition.getBinder()),
                    definition.isRecursive(),
                    types.optional(definition.getSignature()),
                    new TermLowering(parsed, types).doSwitch(definition.getBody()));
        } else if (model instanceof FunctionDefinition function) {
            Clause clause = new TermLowering(parsed, types)
                    .clause(function.getParameters(), function.getResult(), function.getBody());
            return new Item.Definition(
                    span,
                    types.symbol(function.getBinder()),
                    function.isRecursive(),
                    clause.signature(),
                    clause.function());
        } else if (model instanceof Evaluation evaluation) {
            return new Item.Eval(span, new TermLowering(parsed, types).doSwitch(evaluation.getBody()));
        } else if (model instanceof Assumption assumption) {
            return new Item.Assume(span, types.symbol(assumption.getBinder()), types.optional(assumption.getType()));
        } else if (model instanceof TypeItem type) {
            Symbol name = types.symbol(type.getBinder());
            return type.getBody() == null
                    ? new Item.Opaque(span, name)
                    : new Item.Alias(span, name, types.symbols(type.getParameters()), types.doSwitch(type.getBody()));
        } else if (model instanceof DataItem data) {
            List<Item.Data.Member> members = new ArrayList<>();
            for (ConstructorDeclaration constructor : data.getConstructors()) {
                members.add(new Item.Data.Member(
                        types.symbol(constructor.getBinder()), types.all(constructor.getFields())));
            }
            return new Item.Data(
                    span,
                    false,
                    types.symbol(data.getBinder()),
                    types.symbols(data.getParameters()),
                    List.copyOf(members));
        } else if (model instanceof CodataItem codata) {
            List<Item.Data.Member> members = new ArrayList<>();
            for (FieldDeclaration field : codata.getFields()) {
                members.add(new Item.Data.Member(
                        types.symbol(field.getBinder()), List.of(types.doSwitch(field.getType()))));
            }
            return new Item.Data(
                    span,
                    true,
                    types.symbol(codata.getBinder()),
                    types.symbols(codata.getParameters()),
                    List.copyOf(members));
        }
        return model instanceof Header header ? new Item.Header(span, header.getEmbedding()) : new Item.Infer(span);
    }

    /** Keeps the name and the signature, if they can be read, so that later items are not blamed for this one. */
    @Override
    public Item broken(Passage passage) {
        String text = passage.text();
        Scanner scanner = new Scanner(dialect, text);
        Lexeme first = scanner.nextVisible();
        Lexeme keyword = first == Lexeme.NAME || first == Lexeme.LET
                ? ItemStarts.intended(text.substring(0, scanner.end()))
                : first;
        Item.Broken.Kind kind = switch (keyword) {
            case TYPE, DATA, CODATA -> Item.Broken.Kind.TYPE;
            case DEF, ASSUME, NAME -> Item.Broken.Kind.VALUE;
            case EVAL -> Item.Broken.Kind.EVAL;
            default -> Item.Broken.Kind.OTHER;
        };
        Span span = new Span(passage, 0, text.length());
        Lexeme next = keyword == Lexeme.NAME ? keyword : scanner.nextVisible();
        next = next == Lexeme.REC ? scanner.nextVisible() : next;
        if (next != Lexeme.NAME || kind == Item.Broken.Kind.EVAL || kind == Item.Broken.Kind.OTHER) {
            return new Item.Broken(span, kind, null, null);
        }
        Span name = new Span(passage, scanner.start(), scanner.end());
        TypeExpr signature = kind == Item.Broken.Kind.VALUE ? signature(passage, scanner) : null;
        return new Item.Broken(span, kind, new Symbol(Letters.normalise(name.text()), name), signature);
    }

    /** Parses the item up to its {@code =}, with a body that is sure to parse. */
    private @Nullable TypeExpr signature(Passage passage, Scanner scanner) {
        Lexeme next = scanner.nextVisible();
        while (next != Lexeme.EQUALS && next != Lexeme.END) {
            next = scanner.nextVisible();
        }
        Parse.Model model = new ItemParser(dialect).model(passage.text().substring(0, scanner.start()) + "= \\x. x");
        return model != null && lower(new ParsedItem(passage, model)) instanceof Item.Definition definition
                ? definition.signature()
                : null;
    }
}
