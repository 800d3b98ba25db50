package org.chiral.internal.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.parser.Cutter;
import org.chiral.dsl.internal.parser.ItemParser;
import org.chiral.dsl.internal.parser.Parse;
import org.chiral.dsl.internal.scoping.OnePass;
import org.chiral.dsl.sysl.Name;
import org.chiral.dsl.sysl.SyslFactory;
import org.chiral.dsl.sysl.SyslItem;
import org.chiral.dsl.sysl.SyslPackage;
import org.chiral.dsl.sysl.SyslProgram;
import org.chiral.dsl.sysl.TypeName;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.XMLSave;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.emf.ecore.xmi.impl.XMISaveImpl;
import org.jspecify.annotations.Nullable;

/** Writes the EMF model of a {@code .sysl} text, and its metamodel. Only one item's model is in memory at a time. */
public final class Xmi {
    /** Indentation is quadratic in the depth, so a deeper item has none. */
    private static final int INDENTED = 200;

    /** Indentation is most of the text, so it stops once that is too long to be read by eye. */
    private static final int READABLE = 16 << 20;

    private static final String ROOT = "SyslProgram";

    private final Consumer<String> out;
    private final ItemParser parser = new ItemParser(Dialect.SYSL);

    /** A type or a tag that an item declares. In a translation, no two of them have one name. */
    private record Global(EClass namespace, String name) {}

    /** Each has its ID from when it is first met, which may be before its item. */
    private final Map<Global, String> globals = new HashMap<>();

    private int binders;
    private long written;

    /** The root's end tag, once its start has been written. */
    private @Nullable String end;

    public Xmi(Consumer<String> out) {
        this.out = out;
    }

    /** Writes the next items. EMF saves each as a program of its own, and the first one's root stands for them all. */
    public void add(String sysl) {
        for (Cutter.Piece piece : Cutter.cut(Dialect.SYSL, sysl)) {
            XMLResource xmi = new SelfContained();
            SyslItem item = linked(sysl.substring(piece.start(), piece.end()), xmi);
            int depth = identifyBinders(xmi, item);
            String program = saved(xmi, List.of(item), depth <= INDENTED && written < READABLE);
            int from = end == null ? 0 : program.indexOf('>', program.indexOf(ROOT)) + 1;
            int to = program.lastIndexOf('>', program.lastIndexOf("</")) + 1;
            out.accept(program.substring(from, to));
            written += to - from;
            end = program.substring(to);
        }
    }

    public void finish() {
        out.accept(end == null ? saved(new SelfContained(), List.of(), true) : end);
    }

    /** A type or a tag of another item is linked to a stand-in that has its ID. */
    private SyslItem linked(String text, XMLResource xmi) {
        Parse.Model model = Objects.requireNonNull(parser.model(text), "a translation parses");
        Map<Global, EObject> standIns = new HashMap<>();
        OnePass.resolve(model.item(), parser.bindings(), (user, reference, scope) -> {
            if (user.eGet(reference) == null) {
                Global global = new Global(reference.getEReferenceType(), model.name(user));
                user.eSet(reference, standIns.computeIfAbsent(global, unused -> {
                    EObject standIn = EcoreUtil.create(global.namespace());
                    xmi.setID(standIn, id(global));
                    return standIn;
                }));
            }
        });
        for (EObject binder : parser.bindings().declared(model.item())) {
            xmi.setID(binder, id(new Global(binder.eClass(), model.name(binder))));
        }
        return (SyslItem) model.item();
    }

    private String id(Global global) {
        return globals.computeIfAbsent(global, unused -> "binder" + ++binders);
    }

    /** Without an ID, a reference spells out its binder's whole path. Gives the depth of the item. */
    private int identifyBinders(XMLResource xmi, SyslItem item) {
        int depth = 0;
        for (List<EObject> level = List.of(item); !level.isEmpty(); depth++) {
            List<EObject> next = new ArrayList<>();
            for (EObject object : level) {
                if ((object instanceof Name || object instanceof TypeName) && xmi.getID(object) == null) {
                    xmi.setID(object, "binder" + ++binders);
                }
                object.eContents().forEach(next::add);
            }
            level = next;
        }
        return depth;
    }

    private static String saved(XMLResource xmi, List<SyslItem> items, boolean indented) {
        SyslProgram program = SyslFactory.eINSTANCE.createSyslProgram();
        program.getItems().addAll(items);
        xmi.getContents().add(program);
        StringWriter text = new StringWriter();
        try {
            xmi.save(text, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", XMLResource.OPTION_FORMATTED, indented));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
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
