package org.replication.exhibits;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Any text as LaTeX that pdfLaTeX sets with no package, in either of its usual font encodings. */
final class Latex {
    private static final Map<Integer, String> SIGNS = new HashMap<>();
    private static final Map<Integer, String> ACCENTS = new HashMap<>();

    static {
        define(SIGNS, "\\", "", "& & % % $ $ # # _ _ { { } }");
        define(
                SIGNS,
                "\\",
                "{}",
                "\\ textbackslash ~ textasciitilde ^ textasciicircum < textless > textgreater | textbar"
                        + " ` textasciigrave ß ss æ ae Æ AE œ oe Œ OE ø o Ø O ł l Ł L ı i § S ¶ P † dag ‡ ddag … dots £ pounds"
                        + " € texteuro ¥ textyen ¢ textcent © copyright ® textregistered ‰ textperthousand • textbullet"
                        + " ¡ textexclamdown ¿ textquestiondown ½ textonehalf ¼ textonequarter ¾ textthreequarters"
                        + " – textendash — textemdash ‘ textquoteleft ’ textquoteright “ textquotedblleft ” textquotedblright");
        define(
                SIGNS,
                "$\\",
                "$",
                "α alpha β beta γ gamma δ delta ε varepsilon ζ zeta η eta θ theta ι iota κ kappa λ lambda"
                        + " μ mu µ mu ν nu ξ xi π pi ρ rho σ sigma ς varsigma τ tau υ upsilon φ phi χ chi ψ psi ω omega Γ Gamma"
                        + " Δ Delta ∆ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega × times ± pm ÷ div"
                        + " · cdot ≤ leq ≥ geq ≠ neq ≈ approx ∞ infty → rightarrow ← leftarrow ↑ uparrow ↓ downarrow ∑ Sigma"
                        + " √ surd ✓ surd ∂ partial ∈ in ∼ sim");
        define(SIGNS, "$", "$", "− - ′ ' ″ '' ° ^\\circ ο o");
        define(SIGNS, "\\textsuperscript{", "}", "⁰ 0 ¹ 1 ² 2 ³ 3 ⁴ 4 ⁵ 5 ⁶ 6 ⁷ 7 ⁸ 8 ⁹ 9 ⁺ + ⁻ $-$ ª a º o");
        define(SIGNS, "\\textsubscript{", "}", "₀ 0 ₁ 1 ₂ 2 ₃ 3 ₄ 4 ₅ 5 ₆ 6 ₇ 7 ₈ 8 ₉ 9");
        // A bracket or star at the start of a row would be taken as an argument of the \\ before it.
        define(SIGNS, "{", "}", "[ [ ] ] * * \" \\ttfamily\\char34");
        define(
                SIGNS,
                "",
                "",
                "\u00a0 ~ \u2009 \\, \u202f \\, ‑ - Α A Β B Ε E Ζ Z Η H Ι I Κ K Μ M Ν N Ο O Ρ P Τ T Χ X đ d Đ D ð d Ð D þ th Þ Th « `` » ''");
        define(
                ACCENTS,
                "\\",
                "",
                "\u0300 ` \u0301 ' \u0302 ^ \u0303 ~ \u0304 = \u0306 u \u0307 . \u0308 \" \u030a r"
                        + " \u030b H \u030c v \u0323 d \u0326 c \u0327 c \u0328 c");
    }

    private Latex() {}

    static String escape(String text) {
        StringBuilder out = new StringBuilder();
        int previous = 0;
        for (int letter : Escape.line(text).codePoints().toArray()) {
            String sign = SIGNS.get(letter);
            // Two hyphens would become a dash.
            out.append(letter == '-' && previous == '-' ? "{}" : "").append(sign != null ? sign : accented(letter));
            previous = letter;
        }
        return out.toString();
    }

    private static String accented(int letter) {
        int[] parts = Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD)
                .codePoints()
                .toArray();
        if (letter >= 127
                && !(parts[0] < 127
                        && Character.isLetter(parts[0])
                        && Arrays.stream(parts).skip(1).allMatch(ACCENTS::containsKey))) {
            return foreign(letter);
        }
        String text = Character.toString(parts[0]);
        for (int i = 1; i < parts.length; i++) {
            text = ACCENTS.get(parts[i]) + "{" + text + "}";
        }
        return text;
    }

    /** XeLaTeX and LuaLaTeX set the letter itself. pdfLaTeX would stop at it, so it prints the code point. */
    private static String foreign(int letter) {
        String code = Integer.toHexString(letter).toUpperCase(Locale.ROOT);
        return "{\\ifdefined\\Uchar\\Uchar\"" + code + " \\else[U+" + "0".repeat(Math.max(0, 4 - code.length())) + code
                + "]\\fi}";
    }

    private static void define(Map<Integer, String> into, String before, String after, String pairs) {
        String[] words = pairs.split(" ", -1);
        for (int i = 0; i < words.length; i += 2) {
            into.put(words[i].codePointAt(0), before + words[i + 1] + after);
        }
    }
}
