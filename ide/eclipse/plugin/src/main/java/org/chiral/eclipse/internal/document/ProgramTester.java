package org.chiral.eclipse.internal.document;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.ui.IEditorInput;
import org.jspecify.annotations.Nullable;

/** The property {@code org.chiral.eclipse.isProgram} of an editor's input, for {@code plugin.xml}. */
public final class ProgramTester extends PropertyTester {
    @Override
    public boolean test(Object receiver, String property, Object[] arguments, @Nullable Object expected) {
        return receiver instanceof IEditorInput input && Plugin.isProgram(input.getName());
    }
}
