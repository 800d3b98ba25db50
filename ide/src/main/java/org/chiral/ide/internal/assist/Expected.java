package org.chiral.ide.internal.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.ide.internal.names.Items;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;

/** What the grammar allows after the start of an item. */
record Expected(SortedSet<String> keywords, boolean variable, boolean type) {
    /** The content-assist parser is not linear, so a longer start gets every keyword. */
    private static final int LONGEST = 4_000;

    /** After a syntax error, anything is proposed. The flag says whether the tokens suggest that a type is being read. */
    static Expected after(Dialect dialect, String start, boolean inType) {
        List<AbstractElement> elements = new ArrayList<>();
        if (start.length() <= LONGEST) {
            Languages.service(dialect, FollowElementComputer.class)
                    .computeFollowElements(
                            Languages.service(dialect, IContentAssistParser.class)
                                    .getFollowElements(start, true),
                            elements);
        }
        if (elements.isEmpty()) {
            Set<String> all = GrammarUtil.getAllKeywords(
                    Languages.service(dialect, IGrammarAccess.class).getGrammar());
            return new Expected(words(all.stream()), !inType, inType);
        }
        return new Expected(
                words(elements.stream()
                        .filter(Keyword.class::isInstance)
                        .map(keyword -> ((Keyword) keyword).getValue())),
                refersTo(elements, false),
                refersTo(elements, true));
    }

    private static SortedSet<String> words(Stream<String> keywords) {
        return keywords.filter(keyword -> Character.isLetter(keyword.charAt(0)))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static boolean refersTo(List<AbstractElement> elements, boolean type) {
        return elements.stream()
                .anyMatch(element -> element instanceof Assignment assignment
                        && assignment.getTerminal() instanceof CrossReference reference
                        && Items.isOfType(GrammarUtil.getReference(reference)) == type);
    }
}
