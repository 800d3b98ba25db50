package org.chiral.ide.internal.assist;

import java.util.List;
import java.util.stream.Stream;
import org.chiral.dsl.internal.lexer.Dialect;

/** The symbols that can be entered by their names in LaTeX, as in {@code \lambda}. */
final class Symbols {
    /** A symbol, and its spelling in ASCII if it is a keyword. */
    record Entry(String name, String symbol, String ascii) {}

    private static final String SHARED = "forall ∀ forall; Rightarrow ⇒ =>; otimes ⊗ *; oplus ⊕ +";
    private static final String LAM = "lambda λ \\; Lambda Λ /\\; to → ->; rightarrow → ->; times × *";
    private static final String LLAM = "lambda λ \\; multimap ⊸ -o; lollipop ⊸ -o";
    private static final String SYSL =
            "mu+ μ⁺ mu+; mu- μ⁻ mu-; mutilde+ μ̃⁺ mu~+; mutilde- μ̃⁻ mu~-; langle ⟨ <; rangle ⟩ >;"
                    + " Leftarrow ⇐ <=; downarrow ↓ down; uparrow ↑ up; Downarrow ⇓ Down; Uparrow ⇑ Up; parr ⅋ par; times × &; neg ¬ not;"
                    + " top ⊤ Top; bot ⊥ Bot; exists ∃ exists; iotaL ιL inl; iotaR ιR inr; piL πL fst; piR πR snd";

    /** Letters for names. */
    private static final String GREEK = "alpha α; beta β; gamma γ; delta δ; epsilon ε; zeta ζ; eta η; theta θ; kappa κ;"
            + " nu ν; xi ξ; pi π; rho ρ; sigma σ; tau τ; phi φ; chi χ; psi ψ; omega ω; Gamma Γ; Delta Δ; Sigma Σ; Omega Ω";

    private Symbols() {}

    static List<Entry> of(Dialect dialect) {
        String own = switch (dialect) {
            case LAM -> LAM;
            case LLAM -> LLAM;
            case SYSL -> SYSL;
            case EMB -> SYSL + "; mapsto ↦ ~>; lambda λ \\; Lambda Λ /\\; to → ->";
        };
        return Stream.of(String.join("; ", own, SHARED, GREEK).split("; "))
                .map(entry -> entry.split(" "))
                .map(parts -> new Entry("\\" + parts[0], parts[1], parts.length > 2 ? parts[2] : ""))
                .filter(entry -> dialect != Dialect.LLAM || !entry.ascii().equals("forall"))
                .toList();
    }
}
