package org.chiral.ide.internal.assist;

import com.google.inject.Injector;
import java.util.EnumMap;
import java.util.Map;
import org.chiral.dsl.ide.EmbIdeSetup;
import org.chiral.dsl.ide.LamIdeSetup;
import org.chiral.dsl.ide.LlamIdeSetup;
import org.chiral.dsl.ide.SyslIdeSetup;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.lambda.LambdaPackage;
import org.chiral.dsl.sysl.SyslPackage;
import org.eclipse.emf.ecore.EPackage;

/** Xtext's services for each language. An injector is slow to make, so each is made at the first completion. */
final class Languages {
    private static final Map<Dialect, Injector> INJECTORS = new EnumMap<>(Dialect.class);

    private Languages() {}

    static synchronized <T> T service(Dialect dialect, Class<T> type) {
        return INJECTORS.computeIfAbsent(dialect, Languages::injector).getInstance(type);
    }

    private static Injector injector(Dialect dialect) {
        EPackage model = dialect.isCore() ? SyslPackage.eINSTANCE : LambdaPackage.eINSTANCE;
        EPackage.Registry.INSTANCE.putIfAbsent(model.getNsURI(), model);
        return switch (dialect) {
            case LAM -> new LamIdeSetup().createInjectorAndDoEMFRegistration();
            case LLAM -> new LlamIdeSetup().createInjectorAndDoEMFRegistration();
            case SYSL -> new SyslIdeSetup().createInjectorAndDoEMFRegistration();
            case EMB -> new EmbIdeSetup().createInjectorAndDoEMFRegistration();
        };
    }
}
