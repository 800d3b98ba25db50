package org.chiral.report.internal.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.chiral.internal.rules.DerivedRules;
import org.chiral.internal.rules.TypingRule;
import org.chiral.report.internal.rules.RuleNotation;
import org.chiral.report.internal.rules.RuleTable;
import org.chiral.surface.internal.Form;

/** What {@code rules --format json} prints. */
public final class RulesJson {
    private final JsonWriter json;
    private final RuleNotation notation;

    private RulesJson(JsonWriter json, DerivedRules rules) {
        this.json = json;
        this.notation = new RuleNotation(rules.section().language(), rules.polarity());
    }

    public static void write(List<DerivedRules> embeddings, PrintWriter out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setIndent("  ");
        json.beginObject().name("schema").value(1);
        json.name("section").value(embeddings.get(0).section().id());
        json.name("embeddings").beginArray();
        for (DerivedRules rules : embeddings) {
            new RulesJson(json, rules).embedding(rules);
        }
        json.endArray().name("differences").beginArray();
        for (RuleTable.RuleRow row : RuleTable.of(embeddings).rows()) {
            if (row.differs()) {
                json.value(row.name().value());
            }
        }
        json.endArray().endObject();
        out.println();
    }

    private void embedding(DerivedRules rules) throws IOException {
        json.beginObject().name("name").value(rules.name());
        json.name("mode").value(rules.polarity().of("check", "synthesise"));
        json.name("rules").beginArray();
        for (TypingRule rule : rules.rules().values()) {
            rule(rule);
            if (rule.form() == Form.VARIABLE && !rules.lookup().equals(rule)) {
                rule(rules.lookup());
            }
        }
        json.endArray().name("absent").beginArray();
        for (Map.Entry<Form, String> absent : rules.absent().entrySet()) {
            json.beginObject().name("name").value(TypingRule.name(absent.getKey()));
            json.name("reason").value(absent.getValue()).endObject();
        }
        json.endArray().endObject();
    }

    private void rule(TypingRule rule) throws IOException {
        json.beginObject().name("name").value(rule.name());
        json.name("premises").beginArray();
        for (TypingRule.Sequent premise : rule.premises()) {
            sequent(premise, rule.repeats(premise));
        }
        json.endArray().name("conditions").beginArray();
        for (TypingRule.Condition condition : rule.conditions()) {
            json.value(notation.condition(rule, condition));
        }
        json.endArray().name("conclusion");
        sequent(rule.conclusion(), false);
        context("needs", rule.needs());
        json.endObject();
    }

    private void sequent(TypingRule.Sequent sequent, boolean repeats) throws IOException {
        json.beginObject().name("term").value(sequent.subject());
        json.name("type").value(notation.type(sequent.type()));
        context("given", sequent.given());
        context("demanded", sequent.demanded());
        if (repeats) {
            json.name("repeats").value(true);
        }
        json.endObject();
    }

    private void context(String name, List<TypingRule.Typed> context) throws IOException {
        json.name(name).beginObject();
        for (TypingRule.Typed typed : context) {
            json.name(typed.slot()).value(notation.type(typed.type()));
        }
        json.endObject();
    }
}
