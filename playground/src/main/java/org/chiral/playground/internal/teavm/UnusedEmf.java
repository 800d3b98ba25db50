package org.chiral.playground.internal.teavm;

import java.util.Set;
import org.chiral.playground.internal.browser.MissingMethods;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.MethodHolder;
import org.teavm.model.emit.ProgramEmitter;

/** Cuts off the parts of EMF that need XML, class loading or Eclipse. Parsing a text reaches none of them. */
final class UnusedEmf implements ClassHolderTransformer {
    private static final String EMF = "org.eclipse.emf.";

    /** Each with its number of parameters. */
    private static final Set<String> THROWING = Set.of(
            "common.CommonPlugin.loadClass/2",
            "ecore.impl.EFactoryImpl.convertToString/1",
            "ecore.impl.EFactoryImpl.createFromString/1",
            "ecore.xmi.impl.XMLLoadImpl.load/3",
            "ecore.xml.type.impl.XMLTypeFactoryImpl.convertToString/2",
            "ecore.xml.type.impl.XMLTypeFactoryImpl.createFromString/2",
            "ecore.xml.type.impl.XMLTypePackageImpl.init/0");

    private static final Set<String> EMPTY = Set.of("common.EMFPlugin.<clinit>/0", "common.EMFPlugin.log/1");

    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        if (!type.getName().startsWith(EMF)) {
            return;
        }
        for (MethodHolder method : type.getMethods()) {
            String name =
                    type.getName().substring(EMF.length()) + "." + method.getName() + "/" + method.parameterCount();
            if (THROWING.contains(name)) {
                ProgramEmitter body = ProgramEmitter.create(method, context.getHierarchy());
                body.invoke(MissingMethods.class, "leftOut", RuntimeException.class, body.constant(name))
                        .raise();
            } else if (EMPTY.contains(name)) {
                ProgramEmitter.create(method, context.getHierarchy()).exit();
            }
        }
    }
}
