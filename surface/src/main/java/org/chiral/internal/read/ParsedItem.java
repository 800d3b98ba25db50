package org.chiral.internal.read;

import org.chiral.dsl.internal.lexer.Scanner;
import org.chiral.dsl.internal.parser.Parse;
import org.chiral.surface.Passage;
import org.chiral.surface.Span;
import org.eclipse.emf.ecore.EObject;

/** The EMF model of one item, with the places of its objects. Keep only what is lowered from it. */
public final class ParsedItem {
    private final Passage passage;
    private final Parse.Model parse;

    ParsedItem(Passage passage, Parse.Model parse) {
        this.passage = passage;
        this.parse = parse;
    }

    /** A {@code LamItem}, {@code SyslItem} or {@code EmbItem}. A reference to a name that it does not bind is null. */
    public EObject model() {
        return parse.item();
    }

    /** From an object's first token to its last. */
    public Span span(EObject object) {
        return new Span(passage, parse.extents().start(object), parse.extents().end(object));
    }

    /** The name with which an object starts. */
    public Span nameSpan(EObject user) {
        int start = parse.extents().start(user);
        return new Span(passage, start, Scanner.nameEnd(parse.text(), start));
    }

    /** The name written at a {@code Variable} or a {@code NamedType}, in normal form. */
    public String name(EObject user) {
        return parse.name(user);
    }
}
