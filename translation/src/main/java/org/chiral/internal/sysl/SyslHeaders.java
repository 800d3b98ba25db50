package org.chiral.internal.sysl;

import java.util.List;
import java.util.Map;
import org.chiral.Code;
import org.chiral.core.Polarity;
import org.chiral.core.Scoping;
import org.chiral.dsl.sysl.FragmentHeader;
import org.chiral.dsl.sysl.ScopingHeader;
import org.chiral.dsl.sysl.Setting;
import org.chiral.internal.Finding;
import org.chiral.internal.read.ParsedItem;
import org.jspecify.annotations.Nullable;

/** The {@code scoping} and {@code fragment} lines of a file. */
final class SyslHeaders {
    private static final Map<String, Scoping> SCOPINGS = Map.of(
            "cartesian", Scoping.CARTESIAN, "linear", Scoping.LINEAR, "lnl-bang", Scoping.LNL_BANG, "lnl", Scoping.LNL);

    private final List<Finding> findings;
    private @Nullable Scoping scoping;
    private @Nullable Polarity fragment;

    SyslHeaders(List<Finding> findings) {
        this.findings = findings;
    }

    Scoping scoping() {
        return scoping == null ? Scoping.CARTESIAN : scoping;
    }

    @Nullable
    Polarity fragment() {
        return fragment;
    }

    void read(ParsedItem item, boolean atTop) {
        boolean isScoping = item.model() instanceof ScopingHeader;
        if (!atTop || (isScoping ? scoping : fragment) != null) {
            String message = "a file has one `" + (isScoping ? "scoping" : "fragment")
                    + "` line, before its types and judgements";
            findings.add(Finding.error(Code.SYNTAX, item.span(item.model()), message));
        } else if (item.model() instanceof ScopingHeader header) {
            scoping = scoping(item, header.getSettings());
        } else {
            Setting setting = ((FragmentHeader) item.model()).getSetting();
            switch (setting.getWord()) {
                case "positive" -> fragment = Polarity.POSITIVE;
                case "negative" -> fragment = Polarity.NEGATIVE;
                default ->
                    findings.add(Finding.error(Code.SYNTAX, item.span(setting), "expected `positive` or `negative`"));
            }
        }
    }

    private Scoping scoping(ParsedItem item, List<Setting> settings) {
        Scoping named = null;
        boolean split = false;
        boolean strict = false;
        for (Setting setting : settings) {
            String word = setting.getWord();
            if ("split-branches".equals(word)) {
                split = true;
            } else if ("strict-promotion".equals(word)) {
                strict = true;
            } else if (named == null && SCOPINGS.containsKey(word)) {
                named = SCOPINGS.get(word);
            } else {
                findings.add(
                        Finding.error(
                                Code.SYNTAX,
                                item.span(setting),
                                "expected one of `cartesian`, `linear`, `lnl-bang` and `lnl`, and the options `split-branches` and `strict-promotion`"));
            }
        }
        return new Scoping(named == null ? Scoping.Structure.CARTESIAN : named.structure(), split, strict);
    }
}
