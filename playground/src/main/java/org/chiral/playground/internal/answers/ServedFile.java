package org.chiral.playground.internal.answers;

import java.util.List;
import org.chiral.Language;
import org.chiral.Report;
import org.chiral.Source;
import org.chiral.ide.internal.api.OpenDocument;
import org.chiral.ide.internal.api.Snapshot;
import org.chiral.ide.internal.program.KnownEmbeddings;
import org.chiral.ide.internal.services.ChiralServices;
import org.chiral.internal.driver.Configuration;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.driver.Driver;
import org.chiral.internal.driver.Settings;
import org.chiral.internal.read.Document;
import org.chiral.surface.Item;
import org.jspecify.annotations.Nullable;

/** Successive versions of one file. An edit costs only the items that it touches. */
final class ServedFile {
    private final OpenDocument document;
    private final KnownEmbeddings known;
    private final Driver driver = new Driver();
    private @Nullable Snapshot latest;

    ServedFile(String name, EquationsTab equations) {
        this.document = new ChiralServices().open(name, equations);
        this.known = new KnownEmbeddings(equations);
    }

    Snapshot at(String text) {
        if (latest == null || !latest.text().equals(text)) {
            latest = document.at(text);
        }
        return latest;
    }

    void equationsChanged() {
        latest = null;
    }

    /** The built-in ones and the user's. */
    Disciplines disciplines() {
        return known.alwaysShown().isEmpty()
                ? known.disciplines()
                : new Disciplines(known.alwaysShown(), List.of(), known);
    }

    /** As {@code chiral compare} has it. */
    Report compare(Source source) {
        if (source.language() == Language.SYSL || source.language() == Language.EMB) {
            return new Configuration(disciplines(), Settings.DEFAULT).compare(source);
        }
        Document<Item> read = driver.read(source);
        return driver.analyse(read, disciplines().comparedIn(source.language()), Settings.DEFAULT)
                .report();
    }
}
