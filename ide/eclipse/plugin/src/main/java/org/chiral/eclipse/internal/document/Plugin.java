package org.chiral.eclipse.internal.document;

import java.util.regex.Pattern;
import org.chiral.ide.internal.api.EditorServices;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** What the whole plug-in shares. */
public final class Plugin {
    public static final String ID = "org.chiral.eclipse";

    private static final Pattern PROGRAM = Pattern.compile("(?is).*\\.(lam|llam|sysl|emb)");

    private Plugin() {}

    /** Whether a file is in one of the four languages. */
    public static boolean isProgram(String fileName) {
        return PROGRAM.matcher(fileName).matches();
    }

    public static EditorServices services() {
        return Loaded.SERVICES;
    }

    public static ImageDescriptor icon(String name) {
        return ResourceLocator.imageDescriptorFromBundle(ID, "icons/" + name + ".svg")
                .orElseThrow();
    }

    /** Records a fault of the tool, never one of the user's program. */
    public static void log(Throwable fault) {
        ILog.of(Plugin.class).error("Chiral failed: " + fault, fault);
    }

    private static final class Loaded {
        static final EditorServices SERVICES = EditorServices.load();
    }
}
