package org.chiral.internal.sysl;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import org.chiral.Language;
import org.chiral.dsl.sysl.SyslPackage;
import org.chiral.xtext.ChiralSetup;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;

/** The EMF model of a {@code .sysl} text, and its metamodel. */
public final class Xmi {
    private Xmi() {}

    public static void write(String sysl, OutputStream out) throws IOException {
        Resource parsed = new ChiralSetup(Language.SYSL)
                .createInjectorAndDoEMFRegistration()
                .getInstance(XtextResourceSet.class)
                .createResource(URI.createURI("core.sysl"));
        parsed.load(
                new ByteArrayInputStream(sysl.getBytes(StandardCharsets.UTF_8)),
                Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
        Resource xmi = new XMIResourceImpl(URI.createURI("core.xmi"));
        xmi.getContents().addAll(parsed.getContents());
        xmi.save(out, Map.of(XMLResource.OPTION_ENCODING, "UTF-8"));
    }

    public static void writeMetamodel(OutputStream out) throws IOException {
        try (InputStream ecore = SyslPackage.class.getResourceAsStream("/model/Sysl.ecore")) {
            Objects.requireNonNull(ecore, "the metamodel is missing from the build")
                    .transferTo(out);
        }
    }
}
