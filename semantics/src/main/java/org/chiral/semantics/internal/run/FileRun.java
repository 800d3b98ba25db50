package org.chiral.semantics.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.chiral.Discipline;
import org.chiral.Language;
import org.chiral.Report;
import org.chiral.Source;
import org.chiral.core.Judgement;
import org.chiral.internal.driver.Analysis;
import org.chiral.internal.driver.Linker;
import org.chiral.internal.judge.Entry;
import org.chiral.internal.sysl.CheckedJudgement;
import org.chiral.internal.sysl.SyslFile;
import org.chiral.surface.Item;

/** A checked file, and a run of each {@code eval}, or of each {@code command}, under each of its disciplines. */
public record FileRun(Report report, List<FileRun.Job> jobs) {
    /** One item under one discipline. It runs when it is asked to. */
    public record Job(String item, Discipline discipline, String text, Function<Runner.Tracer, Execution> run) {}

    /** The function checks a surface program, and so chooses its embeddings. */
    public static FileRun of(Source source, Function<Source, Analysis> analyse, long fuel) {
        return of(source, analyse, Allowance.of(fuel));
    }

    public static FileRun of(Source source, Function<Source, Analysis> analyse, Allowance allowance) {
        List<Job> jobs = new ArrayList<>();
        if (source.language() == Language.SYSL) {
            SyslFile file = SyslFile.of(source);
            for (CheckedJudgement checked : file.judgements()) {
                if (checked.judgement() instanceof Judgement.Run) {
                    jobs.add(new Job(
                            checked.name(), SyslFile.CORE, "", tracer -> Runner.run(checked, allowance, tracer)));
                }
            }
            return new FileRun(file.report(), jobs);
        }
        Analysis analysis = analyse.apply(source);
        List<String> names = analysis.names();
        List<Runner> runners = analysis.passes().stream()
                .map(pass -> new Runner(new Linker(pass), allowance))
                .toList();
        for (int i = 0; i < names.size(); i++) {
            for (int p = 0; p < runners.size(); p++) {
                Entry entry = analysis.passes().get(p).entries().get(i);
                Runner runner = runners.get(p);
                if (entry.item() instanceof Item.Eval eval && entry.outcome() != null) {
                    jobs.add(new Job(
                            names.get(i),
                            analysis.passes().get(p).discipline(),
                            eval.body().span().text(),
                            tracer -> runner.run(entry, tracer)));
                }
            }
        }
        return new FileRun(analysis.report(), jobs);
    }
}
