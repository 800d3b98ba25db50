package org.chiral.xtext;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import java.util.Map;
import org.chiral.Language;
import org.chiral.dsl.EmbRuntimeModule;
import org.chiral.dsl.LamRuntimeModule;
import org.chiral.dsl.LlamRuntimeModule;
import org.chiral.dsl.SyslRuntimeModule;
import org.chiral.dsl.emb.EmbPackage;
import org.chiral.dsl.lambda.LambdaPackage;
import org.chiral.dsl.sysl.SyslPackage;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.eclipse.xtext.ISetup;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.validation.IResourceValidator;

/** Registers one language with EMF and Xtext, with a validator that reports what the checker finds. */
public final class ChiralSetup implements ISetup {
    private final Language language;

    public ChiralSetup(Language language) {
        this.language = language;
    }

    @Override
    public Injector createInjectorAndDoEMFRegistration() {
        return switch (language) {
            case LAM -> register(new LamRuntimeModule(), LambdaPackage.eINSTANCE);
            case LLAM -> register(new LlamRuntimeModule(), LambdaPackage.eINSTANCE);
            case SYSL -> register(new SyslRuntimeModule(), SyslPackage.eINSTANCE);
            case EMB -> register(new EmbRuntimeModule(), SyslPackage.eINSTANCE, EmbPackage.eINSTANCE);
        };
    }

    private Injector register(Module grammar, EPackage... models) {
        Map<String, Object> factories = Resource.Factory.Registry.INSTANCE.getExtensionToFactoryMap();
        factories.putIfAbsent("ecore", new EcoreResourceFactoryImpl());
        factories.putIfAbsent("xmi", new XMIResourceFactoryImpl());
        factories.putIfAbsent("xtextbin", new BinaryGrammarResourceFactoryImpl());
        EPackage.Registry.INSTANCE.putIfAbsent(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
        for (EPackage model : models) {
            EPackage.Registry.INSTANCE.putIfAbsent(model.getNsURI(), model);
        }
        Module validator = binder -> binder.bind(IResourceValidator.class).toInstance(new CheckerValidator(language));
        Injector injector = Guice.createInjector(Modules.override(grammar).with(validator));
        factories.put(language.extension(), injector.getInstance(IResourceFactory.class));
        IResourceServiceProvider.Registry.INSTANCE
                .getExtensionToFactoryMap()
                .put(language.extension(), injector.getInstance(IResourceServiceProvider.class));
        return injector;
    }
}
