package org.chiral.ide.internal.core;

import java.util.List;
import java.util.Optional;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.ide.internal.api.Comparison;
import org.chiral.ide.internal.api.Derivation;
import org.chiral.ide.internal.api.Evaluation;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Fix;
import org.chiral.ide.internal.api.Hint;
import org.chiral.ide.internal.api.Hover;
import org.chiral.ide.internal.api.OutlineItem;
import org.chiral.ide.internal.api.Problem;
import org.chiral.ide.internal.program.Placement;
import org.chiral.ide.internal.program.Program;
import org.chiral.ide.internal.program.Programs;
import org.chiral.internal.read.Document;
import org.chiral.internal.read.ItemReader;
import org.chiral.internal.read.Lowering;
import org.chiral.internal.read.ParsedItem;
import org.chiral.surface.Passage;
import org.chiral.surface.Span;

/** One reader for all versions of a {@code .sysl} file. So far it finds syntax errors only. */
public final class CorePrograms implements Programs {
    private final ItemReader<Span> reader = new ItemReader<>(Language.SYSL, new Lowering<>() {
        @Override
        public Span lower(ParsedItem item) {
            return item.span(item.model());
        }

        @Override
        public Span broken(Passage passage) {
            return new Span(passage, 0, passage.text().length());
        }
    });

    @Override
    public Program read(Source source) {
        Document<Span> document = reader.read(source);
        Placement<Span> placement = new Placement<>(document, span -> span);
        return new Program() {
            public List<Problem> problems() {
                return document.findings().stream().map(placement::problem).toList();
            }

            public List<Fix> fixes(Extent extent) {
                return placement.fixes(document.findings().stream(), extent);
            }

            public List<Fix> fileFixes() {
                return List.of();
            }

            public Optional<Hover> hover(int offset) {
                return Optional.empty();
            }

            public List<Hint> hints(Extent extent) {
                return List.of();
            }

            public String typeAt(int offset) {
                return "";
            }

            public List<OutlineItem> outline() {
                return List.of();
            }

            public Optional<Comparison> compare(int offset) {
                return Optional.empty();
            }

            public List<Derivation> derivations(int offset) {
                return List.of();
            }

            public List<Evaluation> run() {
                return List.of();
            }
        };
    }

    @Override
    public Programs fresh() {
        return new CorePrograms();
    }
}
