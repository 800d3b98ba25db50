package org.chiral.xtext;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import org.chiral.Language;
import org.chiral.dsl.LamRuntimeModule;
import org.chiral.dsl.LamStandaloneSetupGenerated;
import org.chiral.dsl.LlamRuntimeModule;
import org.chiral.dsl.LlamStandaloneSetupGenerated;
import org.chiral.dsl.SyslRuntimeModule;
import org.chiral.dsl.SyslStandaloneSetupGenerated;
import org.eclipse.xtext.ISetup;
import org.eclipse.xtext.validation.IResourceValidator;

/** Registers one language with EMF and Xtext, with a validator that reports what the checker finds. */
public final class ChiralSetup implements ISetup {
    private final Language language;

    public ChiralSetup(Language language) {
        this.language = language;
    }

    @Override
    public Injector createInjectorAndDoEMFRegistration() {
        ISetup setup = switch (language) {
            case LAM ->
                new LamStandaloneSetupGenerated() {
                    @Override
                    public Injector createInjector() {
                        return validating(new LamRuntimeModule());
                    }
                };
            case LLAM ->
                new LlamStandaloneSetupGenerated() {
                    @Override
                    public Injector createInjector() {
                        return validating(new LlamRuntimeModule());
                    }
                };
            case SYSL ->
                new SyslStandaloneSetupGenerated() {
                    @Override
                    public Injector createInjector() {
                        return validating(new SyslRuntimeModule());
                    }
                };
        };
        return setup.createInjectorAndDoEMFRegistration();
    }

    private Injector validating(Module grammar) {
        Module validator = binder -> binder.bind(IResourceValidator.class).toInstance(new CheckerValidator(language));
        return Guice.createInjector(Modules.override(grammar).with(validator));
    }
}
