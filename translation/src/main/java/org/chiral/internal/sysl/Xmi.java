package org.chiral.internal.sysl;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.parser.Cutter;
import org.chiral.dsl.internal.parser.ItemParser;
import org.chiral.dsl.internal.parser.Parse;
import org.chiral.dsl.sysl.Name;
import org.chiral.dsl.sysl.NamedType;
import org.chiral.dsl.sysl.SyslFactory;
import org.chiral.dsl.sysl.SyslItem;
import org.chiral.dsl.sysl.SyslPackage;
import org.chiral.dsl.sysl.SyslProgram;
import org.chiral.dsl.sysl.TypeItem;
import org.chiral.dsl.sysl.TypeName;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.XMLSave;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.emf.ecore.xmi.impl.XMISaveImpl;

/** The EMF model of a {@code .sysl} text, and its metamodel. */
public final class Xmi {
    /** Indentation is quadratic in the depth, so a deeper model has none. */
    private static final int INDENTED = 200;

    private Xmi() {}

    public static void write(String sysl, OutputStream out) throws IOException {
        XMLResource xmi = new SelfContained();
        xmi.getContents().add(program(sysl));
        int depth = identifyBinders(xmi, xmi.getContents());
        xmi.save(out, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", XMLResource.OPTION_FORMATTED, depth <= INDENTED));
    }

    /** Each item is parsed by itself, as always, and then its types are linked to the items before it. */
    private static SyslProgram program(String sysl) {
        SyslProgram program = SyslFactory.eINSTANCE.createSyslProgram();
        ItemParser parser = new ItemParser(Dialect.SYSL);
        Map<String, TypeName> types = new HashMap<>();
        for (Cutter.Piece piece : Cutter.cut(Dialect.SYSL, sysl)) {
            Parse.Model model = Objects.requireNonNull(
                    parser.model(sysl.substring(piece.start(), piece.end())), "a translation parses");
            model.item().eAllContents().forEachRemaining(object -> {
                if (object instanceof NamedType named && named.getTarget() == null) {
                    named.setTarget(Objects.requireNonNull(types.get(model.name(named))));
                }
            });
            if (model.item() instanceof TypeItem type) {
                types.put(type.getBinder().getName(), type.getBinder());
            }
            program.getItems().add((SyslItem) model.item());
        }
        return program;
    }

    /** Without an ID, a reference spells out its binder's whole path. Gives the depth of the objects. */
    private static int identifyBinders(XMLResource xmi, List<EObject> roots) {
        int depth = 0;
        int count = 0;
        for (List<EObject> level = roots; !level.isEmpty(); depth++) {
            for (EObject object : level) {
                if (object instanceof Name || object instanceof TypeName) {
                    xmi.setID(object, "binder" + ++count);
                }
            }
            level = level.stream()
                    .flatMap(object -> object.eContents().stream())
                    .toList();
        }
        return depth;
    }

    /** EMF would climb to the root at each reference, to see whether it leaves the file. None does. */
    private static final class SelfContained extends XMIResourceImpl {
        SelfContained() {
            super(URI.createURI("core.xmi"));
        }

        @Override
        protected XMLSave createXMLSave() {
            return new XMISaveImpl(createXMLHelper()) {
                @Override
                protected int sameDocSingle(EObject object, EStructuralFeature reference) {
                    return SAME_DOC;
                }
            };
        }
    }

    public static void writeMetamodel(OutputStream out) throws IOException {
        try (InputStream ecore = SyslPackage.class.getResourceAsStream("/model/Sysl.ecore")) {
            Objects.requireNonNull(ecore, "the metamodel is missing from the build")
                    .transferTo(out);
        }
    }
}
