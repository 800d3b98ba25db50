package org.chiral.dsl;

import org.chiral.dsl.lambda.LambdaPackage;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;

/** Registers what {@code .lam} and {@code .llam} share. Their set-ups call it; the base grammar has no injector. */
final class LambdaStandaloneSetup {
    private LambdaStandaloneSetup() {}

    static void doSetup() {
        Resource.Factory.Registry.INSTANCE
                .getExtensionToFactoryMap()
                .putIfAbsent("xtextbin", new BinaryGrammarResourceFactoryImpl());
        EPackage.Registry.INSTANCE.putIfAbsent(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
        EPackage.Registry.INSTANCE.putIfAbsent(LambdaPackage.eNS_URI, LambdaPackage.eINSTANCE);
    }
}
