package org.chiral.internal.driver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.chiral.Discipline;
import org.chiral.Source;
import org.chiral.core.internal.DeepStack;
import org.chiral.internal.read.Document;
import org.chiral.internal.read.SurfaceReader;
import org.chiral.surface.Item;

/** Checks successive versions of one file. Only what an edit can affect is parsed and checked again. */
public final class Driver {
    private final SurfaceReader reader = new SurfaceReader();
    private final Map<Discipline, Pass> previous = new HashMap<>();

    /** One file, once, under the disciplines that are chosen when it has been read. */
    public static Analysis analyse(
            Source source, Function<Document<Item>, List<? extends Discipline>> choice, Settings settings) {
        return DeepStack.call(() -> {
            Driver driver = new Driver();
            Document<Item> document = driver.read(source);
            return driver.analyse(document, choice.apply(document), settings);
        });
    }

    public synchronized Document<Item> read(Source source) {
        return DeepStack.call(() -> reader.read(source));
    }

    /** Throws {@link CancellationException} if the thread is interrupted. */
    public synchronized Analysis analyse(
            Document<Item> document, List<? extends Discipline> disciplines, Settings settings) {
        if (disciplines.size() == 1 && disciplines.get(0) instanceof FaultyEquations faulty) {
            return new Analysis(document.with(List.of(faulty.fault())), List.of());
        }
        List<Pass> passes = DeepStack.call(() -> {
            List<Pass> done = new ArrayList<>();
            for (Discipline discipline : disciplines) {
                done.add(new Pass(
                        document.items(),
                        discipline,
                        document.source().language(),
                        settings.in(document),
                        previous.get(discipline),
                        done.isEmpty() ? null : done.get(0)));
            }
            return List.copyOf(done);
        });
        passes.forEach(pass -> previous.put(pass.discipline(), pass));
        // Equations that have been read anew leave their old passes behind.
        previous.keySet()
                .removeIf(old -> passes.stream()
                        .anyMatch(pass -> pass.discipline() != old
                                && pass.discipline().name().equals(old.name())));
        return new Analysis(document, passes);
    }
}
