package org.chiral.internal.direct;

import java.util.Set;
import java.util.function.Function;
import org.chiral.Discipline;
import org.chiral.Language;
import org.chiral.internal.judge.Judge;
import org.chiral.internal.sites.Elaboration;

/** One of the paper's λ-disciplines. It reads only written annotations, and a signature is an ascription. */
public final class DirectDiscipline implements Discipline {
    public static final DirectDiscipline STANDARD =
            new DirectDiscipline("standard", Set.of(Language.LAM), Standard::new);
    public static final DirectDiscipline COCONTEXTUAL =
            new DirectDiscipline("cocontextual", Set.of(Language.LAM, Language.LLAM), Cocontextual::new);

    private final String name;
    private final Set<Language> languages;
    private final Function<SideConditions, DirectRules> rules;

    private DirectDiscipline(String name, Set<Language> languages, Function<SideConditions, DirectRules> rules) {
        this.name = name;
        this.languages = languages;
        this.rules = rules;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String title() {
        return name;
    }

    public boolean has(Language language) {
        return languages.contains(language);
    }

    public Judge judge(Language language) {
        return (item, scope) -> {
            SideConditions conditions = new SideConditions(this, new Elaboration(item, scope, language));
            return conditions.run(rules.apply(conditions));
        };
    }
}
