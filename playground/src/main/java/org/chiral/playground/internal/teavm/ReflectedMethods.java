package org.chiral.playground.internal.teavm;

import org.teavm.extension.spi.reflection.SimpleReflectionPolicy;

/** The methods that Xtext and EMF look up by name. */
public final class ReflectedMethods extends SimpleReflectionPolicy {
    @Override
    protected void setup() {
        selectPackage("org.chiral.dsl.parser.antlr.internal")
                .reflectableMethods(namedEither("entryRuleLamItem", "entryRuleSyslItem", "entryRuleEmbItem"));
        selectClass("java.lang.ref.Reference").reflectableMethods(named("isEnqueued"));
    }
}
