package org.chiral.semantics.internal.verify;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.chiral.embedding.Embedding;
import org.chiral.embedding.internal.Section;
import org.chiral.internal.equations.EmbeddingFile;
import org.chiral.surface.internal.Form;

/**
 * What an embedding can translate: for each section that it covers, the forms that a program may hold. A plug-in does
 * not say, and is offered everything.
 */
public record CoveredForms(Map<Section, Set<Form>> sections) {
    public static CoveredForms of(Embedding embedding) {
        EmbeddingFile file = EmbeddingFile.of(embedding).orElse(null);
        Map<Section, Set<Form>> sections = new EnumMap<>(Section.class);
        for (Section section : Section.values()) {
            if (file == null || file.covers(section)) {
                Set<Form> forms = written(section);
                if (file != null) {
                    forms.removeAll(file.section(section).set().unsupported().keySet());
                }
                sections.put(section, forms);
            }
        }
        return new CoveredForms(sections);
    }

    /** The forms that can be written in a section's language. */
    private static Set<Form> written(Section section) {
        Set<Form> forms = EnumSet.complementOf(EnumSet.of(Form.REC, Form.SHARE));
        forms.removeIf(form -> !section.has(form));
        return forms;
    }

    public boolean covers(Section section) {
        return sections.containsKey(section);
    }

    public Set<Form> in(Section section) {
        return sections.getOrDefault(section, Set.of());
    }

    public Set<Form> missingIn(Section section) {
        Set<Form> forms = written(section);
        forms.removeAll(in(section));
        return forms;
    }
}
