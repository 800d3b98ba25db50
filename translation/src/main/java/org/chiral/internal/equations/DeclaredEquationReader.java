package org.chiral.internal.equations;

import java.util.List;
import java.util.Objects;
import org.chiral.Code;
import org.chiral.core.Polarity;
import org.chiral.dsl.emb.TypeEquation;
import org.chiral.dsl.emb.WhereClause;
import org.chiral.dsl.sysl.SyslType;
import org.chiral.embedding.internal.DeclaredEquation;
import org.chiral.embedding.internal.TypeTemplate;
import org.chiral.internal.Finding;
import org.chiral.surface.internal.Schema;
import org.jspecify.annotations.Nullable;

/** Reads the right side of the equation for {@code data} or {@code codata}: what stands round D, and round each payload. */
final class DeclaredEquationReader {
    private final EquationTypes types;
    private final Polarity polarity;
    private final Polarity own;
    private final String type;
    private final String tag;
    private final String payload;

    DeclaredEquationReader(EquationTypes types, Polarity polarity, LeftSide<Polarity> left) {
        this.types = types;
        this.polarity = polarity;
        this.own = left.form();
        this.type = Objects.requireNonNull(left.names().get("D")).text();
        this.tag = Objects.requireNonNull(left.names().get(own.of("K", "d"))).text();
        this.payload = Objects.requireNonNull(left.names().get("F")).text();
        types.name(type, Schema.DECLARED, own);
        types.name(payload, Schema.PAYLOAD);
    }

    /** Null after a fault. */
    @Nullable
    DeclaredEquation read(TypeEquation written) {
        TypeTemplate whole = wrapped(written.getType(), polarity, type);
        List<WhereClause> wheres = written.getWheres();
        if (wheres.size() != 1 || !wheres.get(0).getSubject().getText().equals(tag)) {
            String shift = own == polarity ? "" : own.of("down ", "up ");
            types.findings()
                    .add(Finding.error(
                                    Code.SYNTAX,
                                    types.item()
                                            .span(wheres.isEmpty() ? written.getType() : wheres.get(wheres.size() - 1)),
                                    "this equation takes one clause, which gives the payload of `" + tag
                                            + "` in the core")
                            .noting("write `where " + tag + " = " + shift + payload + "`"));
            return null;
        }
        TypeTemplate inner = wrapped(wheres.get(0).getType(), own, payload);
        return types.findings().isEmpty() ? new DeclaredEquation(whole, inner) : null;
    }

    /** Messages read a core type back, so a name stands under nothing but shifts and negations. */
    private TypeTemplate wrapped(SyslType written, Polarity needed, String name) {
        int faults = types.findings().size();
        TypeTemplate whole = types.template(types.read(written, needed));
        TypeTemplate heart = whole;
        while (heart instanceof TypeTemplate.Formed formed && formed.parts().size() == 1) {
            heart = formed.parts().get(0);
        }
        if (types.findings().size() == faults && !heart.equals(types.meaning(name))) {
            types.findings()
                    .add(Finding.error(
                            Code.MISMATCH,
                            types.item().span(written),
                            "this must be `" + name + "`, under any shifts and negations"));
        }
        return whole;
    }
}
