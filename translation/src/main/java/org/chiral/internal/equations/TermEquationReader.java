package org.chiral.internal.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.chiral.Code;
import org.chiral.core.Name;
import org.chiral.core.Node;
import org.chiral.core.Pattern;
import org.chiral.core.Polarity;
import org.chiral.core.Tag;
import org.chiral.core.TypeDefinition;
import org.chiral.core.internal.CoreForm;
import org.chiral.dsl.emb.Clause;
import org.chiral.dsl.emb.NeededType;
import org.chiral.dsl.emb.NeedsClause;
import org.chiral.dsl.emb.Substitute;
import org.chiral.dsl.emb.Substituted;
import org.chiral.dsl.emb.TermEquation;
import org.chiral.dsl.emb.WhereClause;
import org.chiral.dsl.sysl.Match;
import org.chiral.dsl.sysl.SyslCommand;
import org.chiral.dsl.sysl.SyslTerm;
import org.chiral.dsl.sysl.TagShape;
import org.chiral.dsl.sysl.Variable;
import org.chiral.embedding.Need;
import org.chiral.embedding.Place;
import org.chiral.embedding.internal.DeclaredEquation;
import org.chiral.embedding.internal.Equation;
import org.chiral.embedding.internal.Equation.Local;
import org.chiral.embedding.internal.Section;
import org.chiral.embedding.internal.Template;
import org.chiral.embedding.internal.TypeTemplate;
import org.chiral.internal.Finding;
import org.chiral.internal.read.ParsedItem;
import org.chiral.internal.sysl.CoreMessages;
import org.chiral.internal.sysl.TermReader;
import org.chiral.surface.Former;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Schema;
import org.chiral.surface.internal.Slot;
import org.chiral.surface.internal.TextbookRule;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Reads the right side and the clauses of one term equation, whose left side is known to be a form. */
final class TermEquationReader extends TermReader {
    private final ParsedItem item;
    private final EquationTypes types;
    private final Polarity polarity;
    private final Form form;
    private final TextbookRule rule;
    private final Map<String, String> words = new HashMap<>();
    private final Map<String, Integer> subterms = new HashMap<>();
    private final Map<String, Name> ownNames = new HashMap<>();
    private final Map<Name, Integer> roles = new HashMap<>();
    private final Map<Name, RightSide.Occurrence> occurrences = new HashMap<>();
    private final List<Equation.Wanted> needs = new ArrayList<>();
    private final List<WrittenEquation.Where> wheres = new ArrayList<>();

    /** What K or d stands for while the right side is read, if the form has one. */
    private @Nullable Tag tag;

    TermEquationReader(ParsedItem item, EquationTypes types, Polarity polarity, LeftSide<Form> left) {
        super(types);
        this.item = item;
        this.types = types;
        this.polarity = polarity;
        this.form = left.form();
        this.rule = form.rule();
        left.names().forEach((inTable, word) -> {
            words.put(inTable, word.text());
            Slot slot = slot(inTable);
            if (slot == null && form.isDeclared()) {
                Polarity side = DeclaredEquation.polarity(inTable.equals("d"));
                tag = new TypeDefinition("D", side, List.of(), List.of(word.text()))
                        .tags()
                        .get(0);
            } else if (slot != null && slot.sort().isSubterm()) {
                subterms.put(word.text(), rule.index(slot));
            } else if (slot != null && (slot.sort() == Slot.Sort.TYPE || slot.sort() == Slot.Sort.TYPE_VARIABLE)) {
                types.name(word.text(), slot.type());
            } else {
                Name name = Name.written(word.text(), Place.of(word.span()));
                ownNames.put(word.text(), name);
                roles.put(name, slot != null && slot.sort().isBinder() ? rule.binder(inTable) : Local.TARGET);
            }
        });
        types.advise(
                name -> "a clause such as `needs " + example(name) + "` asks the program for a type, and names it");
    }

    private @Nullable Slot slot(String inTable) {
        return rule.slots().stream()
                .filter(slot -> slot.name().equals(inTable))
                .findFirst()
                .orElse(null);
    }

    private String example(String type) {
        return rule.slots().stream()
                .filter(slot -> slot.sort().isSubterm() || slot.sort() == Slot.Sort.VARIABLE)
                .map(slot -> Map.entry(slot, Schema.written(slot.type(), UnaryOperator.identity())))
                .filter(slot -> LeftSide.tokens(slot.getValue()).contains(type))
                .map(slot -> words.get(slot.getKey().name()) + " : " + slot.getValue())
                .findFirst()
                .orElse("this : " + type);
    }

    WrittenEquation.OfTerm read(TermEquation written, Span left, Set<Section> sections) {
        Equation equation = null;
        if (!written.isUnsupported()) {
            written.getClauses().forEach(this::clause);
            // A faulty clause leaves names undefined, which would only be reported again.
            Node right = !types.findings().isEmpty()
                    ? null
                    : polarity == Polarity.POSITIVE ? expression(written.getTerm()) : pattern(written.getTerm());
            equation = right != null && types.findings().isEmpty() ? equation(right, left) : null;
        }
        String unsupported = written.isUnsupported()
                ? Objects.requireNonNullElse(written.getReason(), "the embedding leaves this form out")
                : null;
        return new WrittenEquation.OfTerm(
                item.span(written),
                left,
                sections,
                form,
                types.findings().isEmpty() ? equation : null,
                unsupported,
                words,
                wheres);
    }

    private void clause(Clause clause) {
        if (clause instanceof NeedsClause wanted) {
            String reason = Objects.requireNonNullElse(
                    wanted.getReason(), "the translation of " + form.title() + " has to state this type");
            wanted.getNeeds().forEach(need -> need(need, reason));
            return;
        }
        WhereClause where = (WhereClause) clause;
        String word = where.getSubject().getText();
        if (types.meaning(word) instanceof TypeTemplate.Translated whole) {
            wheres.add(new WrittenEquation.Where(item.span(where), whole, types.pattern(where.getType(), whole)));
        } else {
            report(Finding.error(
                            Code.UNBOUND, item.span(where.getSubject()), "the type `" + word + "` is not known here")
                    .noting("a `where` takes apart a type that the left side or an earlier clause names"));
        }
    }

    private void need(NeededType need, String reason) {
        String subject = need.getSubject().getText();
        Slot slot = rule.slots().stream()
                .filter(own -> subject.equals(words.get(own.name())))
                .filter(own ->
                        own.sort().isSubterm() || own.sort() == Slot.Sort.VARIABLE || own.sort() == Slot.Sort.RECURSIVE)
                .findFirst()
                .orElse(null);
        if (slot == null && !subject.equals("this")) {
            report(Finding.error(
                            Code.UNBOUND,
                            item.span(need.getSubject()),
                            "`" + subject + "` is no subterm or variable of this form")
                    .noting("a site is a subterm, the binder of a variable, or `this` for the whole term"));
            return;
        }
        SurfaceType schema = slot == null ? rule.conclusion() : slot.type();
        if (!names(schema, EmbeddingFile.words(item, need.getWords()))) {
            report(Finding.error(Code.MISMATCH, item.span(need), "this need is narrower than the rule of the form")
                    .noting("`" + subject + "` may have any type "
                            + Schema.written(schema, name -> words.getOrDefault(name, name))
                            + "; write a name for it, or for each of its parts, and another name for each other type"));
        }
        needs.add(new Equation.Wanted(
                slot == null ? Equation.Wanted.THIS : rule.slots().indexOf(slot),
                new Need(slot == null ? form.noun() : slot.noun(), reason)));
    }

    /** Whether the words are a name for a schema, or its head over names for its parts. */
    private boolean names(SurfaceType schema, List<LeftSide.Word> written) {
        String first = written.get(0).text();
        if (written.size() == 1 && (LeftSide.isName(first) || first.equals("Bool"))) {
            return first.equals("Bool") ? schema == SurfaceType.BOOL : name(first, schema);
        }
        LeftSide<Former> shape = LeftSide.type(written).orElse(null);
        boolean fits = shape != null && shape.form() == schema.former();
        for (Map.Entry<String, LeftSide.Word> name :
                shape != null && fits ? shape.names().entrySet() : Set.<Map.Entry<String, LeftSide.Word>>of()) {
            SurfaceType part = name.getKey().equals("a")
                    ? Schema.VARIABLE
                    : schema.part(name.getKey().equals("A") ? 0 : 1);
            fits &= name(name.getValue().text(), part);
        }
        return fits;
    }

    private boolean name(String word, SurfaceType schema) {
        boolean free = types.name(word, schema);
        if (free && Schema.isMetavariable(schema)) {
            words.putIfAbsent(schema.symbol().name(), word);
        }
        return free;
    }

    /** A binder with the name of one of the form's is that binder. */
    @Override
    protected Name name(org.chiral.dsl.sysl.Name binder) {
        Name own = ownNames.get(binder.getName());
        return own != null && roles.getOrDefault(own, Local.TARGET) >= 0 ? own : super.name(binder);
    }

    @Override
    protected Name free(Variable use) {
        String word = item.name(use);
        if (subterms.containsKey(word)) {
            return occurrence(use, Map.of());
        }
        Name own = ownNames.get(word);
        if (own == null) {
            report(Finding.error(Code.UNBOUND, item.span(use), "`" + word + "` is not bound")
                    .noting("a name on the right is a part of the form on the left, or is bound on the right"));
        }
        return own == null ? super.free(use) : own;
    }

    @Override
    protected @Nullable Name asName(SyslTerm written) {
        if (!(written instanceof Substituted substituted)) {
            return super.asName(written);
        }
        Variable use = substituted.getSubterm();
        Integer index = use.getTarget() == null ? subterms.get(item.name(use)) : null;
        if (index == null) {
            report(Finding.error(
                    Code.WRONG_SORT,
                    item.span(use),
                    "`" + item.name(use) + "` is not a subterm of the form, so nothing can be put in it"));
            return super.free(use);
        }
        Map<Integer, Node> replacements = new LinkedHashMap<>();
        for (Substitute substitute : substituted.getSubstitutes()) {
            String word = substitute.getVariable().getText();
            int binder = roles.getOrDefault(ownNames.get(word), Local.TARGET);
            Slot slot = binder < 0 ? null : rule.binders().get(binder);
            Node term =
                    polarity == Polarity.POSITIVE ? expression(substitute.getTerm()) : pattern(substitute.getTerm());
            if (slot == null
                    || slot.sort() == Slot.Sort.LABEL
                    || !rule.subterms().get(index).scope().contains(slot.name())) {
                report(Finding.error(
                        Code.UNBOUND,
                        item.span(substitute.getVariable()),
                        "`" + word + "` is not a variable that the form binds in `" + item.name(use) + "`"));
            } else if (replacements.put(binder, term) != null) {
                report(Finding.error(
                        Code.SYNTAX, item.span(substitute.getVariable()), "`" + word + "` is replaced twice"));
            }
        }
        return occurrence(use, replacements);
    }

    @Override
    protected @Nullable Tag tag(EObject use) {
        String word = item.name(use);
        if (tag == null || !tag.name().equals(word)) {
            report(Finding.error(
                            Code.UNBOUND,
                            item.nameSpan(use),
                            "`" + word + "` is not the constructor or the field of this form")
                    .noting("on the right, a name with more after it is a tag"));
            return null;
        }
        return tag;
    }

    @Override
    protected Pattern.Case branch(Tag named, TagShape shape, SyslCommand body) {
        if (((Match) shape.eContainer().eContainer()).getBranches().size() == 1) {
            report(Finding.error(Code.MISSING_CASE, item.span(shape.eContainer()), "a declared type may have many tags")
                    .noting("write `; …` after this branch, which repeats it for each"));
        }
        return super.branch(named, shape, body);
    }

    /** What the form has for each tag stands under the one {@code …} on the right, and no other subterm does. */
    private void repeatsAsTheForm(Template right) {
        List<Template> matches = right.nodes().stream()
                .filter(node -> node.is(CoreForm.MATCH_TAGS))
                .toList();
        boolean repeating = form == Form.CASES || form == Form.OBJECT;
        if (matches.size() > (repeating ? 1 : 0)) {
            report(Finding.error(
                    Code.UNSUPPORTED,
                    matches.get(matches.size() - 1).span(),
                    "a right side has a `…` only for the one on its left"));
            return;
        }
        for (Template node : repeating ? right.nodes() : List.<Template>of()) {
            boolean under = !matches.isEmpty()
                    && matches.get(0).parts().get(0).nodes().stream().anyMatch(inner -> inner == node);
            boolean perTag = node.head() instanceof Template.Subterm subterm
                    ? form.repeats(rule.subterms().get(subterm.index()))
                    : node.is(CoreForm.TAGGED)
                            || (node.type() != null
                                    && TypeEquations.within(node.type())
                                            .anyMatch(part -> part instanceof TypeTemplate.Translated it
                                                    && it.schema() == Schema.PAYLOAD));
            if (perTag && !under) {
                report(Finding.error(
                        Code.UNBOUND,
                        node.span(),
                        "this differs from tag to tag, so it must stand in the branch before the `…`"));
            } else if (under && !perTag && node.head() instanceof Template.Subterm) {
                report(Finding.error(
                        Code.LINEAR_COPIED, node.span(), "this subterm is copied into the branch of every tag"));
            }
        }
    }

    private Name occurrence(Variable use, Map<Integer, Node> replacements) {
        Name name = super.free(use);
        occurrences.put(
                name, new RightSide.Occurrence(Objects.requireNonNull(subterms.get(name.text())), replacements));
        return name;
    }

    private Equation equation(Node written, Span left) {
        RightSide templates = new RightSide(form, occurrences, types.meanings());
        Template right = templates.of(written);
        for (int i = 0; i < rule.subterms().size(); i++) {
            standsOnce(right, i, left);
        }
        repeatsAsTheForm(right);
        for (Template node : right.nodes()) {
            if (node.type() != null) {
                boundTypeVariable(right, node);
            }
        }
        List<Local> locals = new ArrayList<>();
        for (Name name : templates.names()) {
            int local = locals.size();
            boolean annotated = right.nodes().stream()
                    .anyMatch(node -> (node.is(CoreForm.MATCH_SHIFT) || node.is(CoreForm.FIX)) && node.name() == local);
            locals.add(new Local(
                    name.text(),
                    role(right, local, roles.getOrDefault(name, Local.FRESH), templates.names()),
                    annotated));
        }
        return new Equation(form, BlameOwners.assign(right, rule, locals), locals, needs, !wheres.isEmpty());
    }

    /** A variable whose uses are replaced is held in the one name that its replacement mentions, and no other's does. */
    private int role(Template right, int local, int byName, List<Name> names) {
        List<Integer> holds = new ArrayList<>();
        for (int binder = 0; binder < rule.binders().size(); binder++) {
            Template use = right.replacement(binder);
            if (use != null && RightSide.free(use).contains(local)) {
                holds.add(RightSide.free(use).size() == 1 ? binder : Local.FRESH);
            }
        }
        if (byName >= 0) {
            Template use = right.replacement(byName);
            return use == null || RightSide.free(use).contains(local) ? byName : Local.FRESH;
        }
        return byName == Local.FRESH && holds.size() == 1 ? holds.get(0) : byName;
    }

    /** Otherwise the translation could lose a subterm's faults, or grow exponentially. */
    private void standsOnce(Template right, int index, Span left) {
        String name = "`" + words.get(rule.subterms().get(index).name()) + "`";
        List<Template> found = right.nodes().stream()
                .filter(node -> node.head() instanceof Template.Subterm subterm && subterm.index() == index)
                .toList();
        boolean replaces = right.nodes().stream()
                .filter(node -> node.head() instanceof Template.Subterm)
                .flatMap(node -> node.parts().stream())
                .anyMatch(use ->
                        use.nodes().stream().anyMatch(node -> found.stream().anyMatch(own -> own == node)));
        if (found.isEmpty()) {
            report(Finding.error(Code.LINEAR_DROPPED, left, "the subterm " + name + " is dropped")
                    .noting("each subterm stands exactly once on the right, or its faults would go unseen"));
        } else if (found.size() > 1 || replaces) {
            Finding copied = Finding.error(
                            Code.LINEAR_COPIED,
                            found.get(found.size() - 1).span(),
                            "the subterm " + name + " is copied")
                    .noting("each subterm stands exactly once on the right; to use it again, bind it to a name");
            report(replaces ? copied : copied.relatedTo(found.get(0).span(), "it stands here already"));
        } else if (found.get(0).polarity() != polarity) {
            report(Finding.error(
                            Code.WRONG_SORT,
                            found.get(0).span(),
                            name + " is " + polarity.of("an expression", "a pattern") + ", but "
                                    + polarity.of("a pattern", "an expression") + " is needed here")
                    .noting("this embedding's types are " + CoreMessages.word(polarity)
                            + ", so a subterm stands on the " + polarity.of("left", "right") + " of a cut"));
        }
    }

    /** The variable of a {@code /\}, and what may mention it, make sense only under the quantifier that binds it. */
    private void boundTypeVariable(Template right, Template node) {
        boolean bound = right.nodes().stream()
                .filter(outer -> outer.is(CoreForm.MATCH_QUANTIFIER) && TypeEquations.isSurfaceVariable(outer.type()))
                .anyMatch(outer -> outer.nodes().stream().anyMatch(inner -> inner == node));
        boolean quantified = form == Form.TYPE_LAMBDA || form == Form.TYPE_APPLICATION;
        if (!bound && TypeEquations.mentionsVariable(Objects.requireNonNull(node.type()), quantified)) {
            report(Finding.error(
                    Code.ESCAPE,
                    node.span(),
                    "this type may mention `" + words.getOrDefault("a", "a") + "`, which is not bound here"));
        }
    }

    private void report(Finding finding) {
        types.findings().add(finding);
    }
}
