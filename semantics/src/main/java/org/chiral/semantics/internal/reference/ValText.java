package org.chiral.semantics.internal.reference;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.chiral.Language;
import org.chiral.internal.types.Substitutions;
import org.chiral.surface.DataType;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;

/** The text of a result, from left to right. Each suspended part is run when its turn comes. */
final class ValText {
    private final Language language;
    private final Runnable step;

    /** The step is taken for each part, as a value may share its parts or have no end. */
    ValText(Language language, Runnable step) {
        this.language = language;
        this.step = step;
    }

    String show(Val.Thunk thunk, SurfaceType type, boolean argument, UnaryOperator<String> then) {
        step.run();
        Former former = type.former();
        DataType declared = type.declaration();
        if (former == Former.FUNCTION || former == Former.FORALL || former == Former.WITH) {
            return then.apply(former == Former.WITH ? "<lazy pair>" : "<function>");
        }
        if (declared != null && declared.isCodata()) {
            return then.apply("<" + declared + ">");
        }
        if (former == Former.PRODUCT && language == Language.LAM) {
            return pair(List.of(Val.part(thunk, 0), Val.part(thunk, 1)), type, then);
        }
        return thunk.run(value -> {
            if (value instanceof Val.Num number) {
                return then.apply(bracketed(
                        number.value().toString(), argument && number.value().signum() < 0));
            }
            if (value instanceof Val.Tagged tagged) {
                return tagged(tagged, type, argument, then);
            }
            if (value instanceof Val.Tuple tuple && !tuple.suspends()) {
                return tuple.parts().isEmpty() ? then.apply("()") : pair(tuple.parts(), type, then);
            }
            return then.apply(former == Former.BANG ? "<box>" : language == Language.LLAM ? "<closure>" : "<function>");
        });
    }

    private String tagged(Val.Tagged value, SurfaceType type, boolean argument, UnaryOperator<String> then) {
        if (type.former() == Former.SUM && type.parts().stream().allMatch(part -> part.former() == Former.UNIT)) {
            return then.apply(String.valueOf(value.index() == 0));
        }
        return each(
                value.parts(),
                fields(value, type),
                value.name(),
                text -> then.apply(bracketed(text, argument && !value.parts().isEmpty())));
    }

    /** Nothing is known of the parts of a value of type {@code _}. */
    private static List<SurfaceType> fields(Val.Tagged value, SurfaceType type) {
        DataType declared = type.declaration();
        if (declared == null) {
            return Collections.nCopies(value.parts().size(), partOf(type, value.index()));
        }
        Map<Symbol, SurfaceType> arguments = new HashMap<>();
        for (Symbol parameter : declared.parameters()) {
            arguments.put(parameter, type.part(arguments.size()));
        }
        return declared.members().get(value.index()).types().stream()
                .map(field -> new Substitutions().apply(field, arguments))
                .toList();
    }

    private static SurfaceType partOf(SurfaceType type, int index) {
        return type.former() == Former.UNCONSTRAINED ? type : type.part(index);
    }

    private String pair(List<Val.Thunk> halves, SurfaceType type, UnaryOperator<String> then) {
        return show(
                halves.get(0),
                partOf(type, 0),
                false,
                first -> show(
                        halves.get(1),
                        partOf(type, 1),
                        false,
                        second -> then.apply("(" + first + ", " + second + ")")));
    }

    private String each(List<Val.Thunk> fields, List<SurfaceType> types, String before, UnaryOperator<String> then) {
        int count = fields.size();
        return count == 0
                ? then.apply(before)
                : show(
                        fields.get(0),
                        types.get(0),
                        true,
                        text -> each(fields.subList(1, count), types.subList(1, count), before + " " + text, then));
    }

    private static String bracketed(String text, boolean brackets) {
        return brackets ? "(" + text + ")" : text;
    }
}
