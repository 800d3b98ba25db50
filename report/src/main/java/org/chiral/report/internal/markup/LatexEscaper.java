package org.chiral.report.internal.markup;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Any text as a formula for pdflatex, in ASCII. A character that its fonts lack is given by its code point. */
final class LatexEscaper {
    /** Each entry is a character and its formula. Other letters are made of these, as Unicode decomposes them. */
    private static final Map<Integer, String> SYMBOLS = table("""
            ⊗\\otimes ⅋\\parr ×\\times ⊕\\oplus ⊥\\bot ⊤\\top ¬\\neg ∼\\sim ∀\\forall ∃\\exists ∧\\wedge ∨\\vee □\\Box ∂\\partial ∇\\nabla
            ↓\\downarrow ↑\\uparrow ⇓\\Downarrow ⇑\\Uparrow →\\to ←\\gets ↦\\mapsto ⊸\\multimap
            ⇒\\Rightarrow ⇐\\Leftarrow ⇌\\rightleftharpoons ⊢\\vdash ⊣\\dashv ⟨\\langle ⟩\\rangle ⟦[\\![ ⟧]\\!]
            ∈\\in ∋\\ni ⊎\\uplus ⊆\\subseteq ≼\\preceq ≤\\leq ≥\\geq ≠\\neq ·\\cdot …\\ldots −- ⁄/ ⁺{}^+ ⁻{}^-
            α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ζ\\zeta η\\eta θ\\theta ι\\iota κ\\kappa λ\\lambda μ\\mu
            ν\\nu ξ\\xi ο\\mathit{o} π\\pi ρ\\rho ς\\varsigma σ\\sigma τ\\tau υ\\upsilon φ\\varphi χ\\chi ψ\\psi ω\\omega
            ϵ\\epsilon ϑ\\vartheta ϰ\\varkappa ϖ\\varpi ϱ\\varrho ϕ\\phi ϝ\\digamma
            ΑA ΒB Γ\\Gamma Δ\\Delta ΕE ΖZ ΗH Θ\\Theta ΙI ΚK Λ\\Lambda ΜM ΝN Ξ\\Xi ΟO Π\\Pi ΡP Σ\\Sigma ΤT
            Υ\\Upsilon Φ\\Phi ΧX Ψ\\Psi Ω\\Omega ℓ\\ell ℏ\\hbar ℵ\\aleph ℶ\\beth ℷ\\gimel ℸ\\daleth ℎ\\mathit{h}
            ℌ\\mathfrak{H} ℑ\\Im ℜ\\Re ℨ\\mathfrak{Z} ℭ\\mathfrak{C}
            ß\\mbox{\\ss} æ\\mbox{\\ae} Æ\\mbox{\\AE} œ\\mbox{\\oe} Œ\\mbox{\\OE} ø\\mbox{\\o} Ø\\mbox{\\O}
            ł\\textrm{\\l} Ł\\textrm{\\L} ı\\mbox{\\i} ȷ\\mbox{\\j} ð\\eth ħ\\hbar þ\\rlap{b}p
            đ\\rlap{\\hskip.2em\\raise.3em\\hbox{-}}d Đ\\rlap{\\raise.1em\\hbox{-}}D Ð\\rlap{\\raise.1em\\hbox{-}}D
            {\\{ }\\} _\\_ #\\# $\\$ %\\% &\\& \\\\backslash |\\mid ~\\sim '{}' ^\\hat{\\;} `\\grave{\\;} "\\texttt{"}
            """);

    /** Each entry is a combining mark, and its formula around the letter #. */
    private static final Map<Integer, String> ACCENTS = table("""
            \u0300\\grave{#} \u0301\\acute{#} \u0302\\hat{#} \u0303\\tilde{#} \u0304\\bar{#} \u0305\\overline{#}
            \u0306\\breve{#} \u0307\\mathrm{\\dot{#}} \u0308\\ddot{#} \u030A\\mathring{#} \u030C\\check{#} \u20D7\\vec{#}
            \u030B\\mathrm{\\mathaccent"707D{#}} \u0309\\mathrm{\\mathaccent"7027{#}} \u031B#\\mbox{\\kern-.1em'}
            \u0323\\textrm{\\d{$\\mathrm{#}$}} \u0326\\textrm{\\textcommabelow{$\\mathrm{#}$}} \u0331\\underline{#}
            \u0327\\rlap{\\c{}}# \u0328#\\llap{\\reflectbox{\\c{}}} \u0332\\underline{#} \u0338\\rlap{\\kern.1em/}#
            """);

    /** Real accents stack two or three high, and TeX nests only so deep. */
    private static final Pattern LETTER = Pattern.compile("(?s).\\p{M}{0,4}");

    private static final Pattern CODE_OR_LETTER = Pattern.compile("`[^`]+`|" + LETTER);

    private LatexEscaper() {}

    /** What stands between backticks is set as code. */
    static String escape(String text) {
        return "\\mathrm{" + replace(CODE_OR_LETTER, text, part -> part.matches("(?s)`.+`") ? code(part) : letter(part))
                + "}";
    }

    /** The typewriter font has all of ASCII, each character at its own number. */
    private static String code(String quoted) {
        return "\\texttt{"
                + replace(
                        LETTER,
                        quoted.substring(1, quoted.length() - 1),
                        letter -> letter.matches("[\\p{Alnum} ]")
                                ? letter
                                : letter.matches("\\p{Punct}")
                                        ? "\\symbol{" + (int) letter.charAt(0) + "}"
                                        : "$\\mathtt{" + letter(letter) + "}$")
                + "}";
    }

    /** A character, and the accents on it. */
    private static String letter(String letter) {
        int[] parts = (SYMBOLS.containsKey(letter.codePointAt(0))
                        ? letter
                        : Normalizer.normalize(letter, Normalizer.Form.NFD))
                .codePoints()
                .toArray();
        // An accent above takes the place of the dot.
        boolean dotless = parts.length > 1 && (parts[0] == 'i' || parts[0] == 'j') && parts[1] <= '\u030C';
        String formula = character(dotless ? (parts[0] == 'i' ? 'ı' : 'ȷ') : parts[0]);
        for (int i = 1; i < parts.length; i++) {
            formula = ACCENTS.getOrDefault(parts[i], "#" + codePoint(parts[i])).replace("#", formula);
        }
        return formula;
    }

    private static String character(int c) {
        String text = Character.toString(c);
        if (SYMBOLS.containsKey(c)) {
            return "{" + SYMBOLS.get(c) + "}";
        } else if (c == ' ' || c == '-') {
            return c == ' ' ? "\\;" : "\\mbox{-}";
        } else if (c > ' ' && c <= '~') {
            return Character.isLetterOrDigit(c) ? text : "{" + text + "}";
        }
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC);
        return plain.equals(text) ? codePoint(c) : styled(plain, Objects.requireNonNull(Character.getName(c)));
    }

    /** Unicode's name says how a character differs from the plain one: MATHEMATICAL BOLD FRAKTUR CAPITAL A. */
    private static String styled(String plain, String name) {
        String formula = replace(LETTER, plain, LatexEscaper::letter);
        boolean capital = plain.matches("[A-Z]");
        if (name.contains("SUBSCRIPT")) {
            return "{{}_{" + formula + "}}";
        } else if (name.matches(".*(SUPERSCRIPT|MODIFIER|ORDINAL).*")) {
            return "{{}^{" + formula + "}}";
        } else if (name.contains("DOUBLE-STRUCK")) {
            // The font has only capitals, so the rest are struck twice.
            return capital
                    ? "\\mathbb{" + formula + "}"
                    : "{\\rlap{$\\mathrm{%s}$}\\mkern2mu%<s}".formatted("{" + formula + "}");
        }
        String font = name.contains("FRAKTUR")
                ? "frak"
                : name.contains("SCRIPT")
                        ? (capital ? "cal" : "normal")
                        : name.contains("SANS-SERIF")
                                ? "sf"
                                : name.contains("MONOSPACE") ? "tt" : name.contains("ITALIC") ? "it" : "rm";
        String set = "\\math" + font + "{" + formula + "}";
        return name.contains("BOLD") ? "\\mbox{\\boldmath$" + set + "$}" : set;
    }

    private static String codePoint(int c) {
        return String.format(Locale.ROOT, "\\mbox{\\tiny U+%04X}", c);
    }

    private static String replace(Pattern parts, String text, Function<String, String> formula) {
        return parts.matcher(text)
                .results()
                .map(part -> formula.apply(part.group()))
                .collect(Collectors.joining());
    }

    private static Map<Integer, String> table(String entries) {
        return Stream.of(entries.split("\\s"))
                .collect(Collectors.toMap(entry -> entry.codePointAt(0), entry -> entry.substring(1)));
    }
}
