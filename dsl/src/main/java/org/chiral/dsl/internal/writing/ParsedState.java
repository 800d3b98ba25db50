package org.chiral.dsl.internal.writing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.chiral.dsl.internal.lexer.Dialect;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;

/** What an object was when it was parsed, and where. It goes with the object when that moves, but not to a copy. */
final class ParsedState extends AdapterImpl {
    /** A part as it was, and the feature that held it. */
    record Slot(EObject part, EStructuralFeature feature, int start, int end) {}

    final LoadedText loaded;
    final int start;
    final int end;

    /** In the order of the text. */
    final List<Slot> slots = new ArrayList<>();

    private final List<String> outline;
    private final List<EObject> parts;

    private ParsedState(EObject object, LoadedText loaded) {
        INode node = loaded.sound ? NodeModelUtils.getNode(object) : null;
        this.loaded = loaded;
        this.outline = ModelFeatures.outline(object);
        this.parts = List.copyOf(object.eContents());
        for (EObject part : parts) {
            ParsedState origin = Objects.requireNonNull(of(part));
            slots.add(new Slot(part, part.eContainingFeature(), origin.start, origin.end));
        }
        slots.sort(Comparator.comparingInt(Slot::start));
        this.start = node == null ? 0 : node.getOffset();
        this.end = node == null ? 0 : node.getEndOffset();
    }

    /** Notes the origin of each object of a model that has just been parsed and linked. */
    static void note(EObject root, LoadedText loaded) {
        Deque<EObject> partsFirst = new ArrayDeque<>(List.of(root));
        root.eAllContents().forEachRemaining(partsFirst::push);
        partsFirst.forEach(object -> object.eAdapters().add(new ParsedState(object, loaded)));
    }

    static @Nullable ParsedState of(EObject object) {
        return (ParsedState) EcoreUtil.getExistingAdapter(object, ParsedState.class);
    }

    /** The origin of an object, if its text is of use in a file of this language. */
    static @Nullable ParsedState in(Dialect dialect, EObject object) {
        ParsedState origin = of(object);
        return origin != null && origin.loaded.dialect == dialect && origin.loaded.sound ? origin : null;
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == ParsedState.class;
    }

    /** Whether the object's own tokens are as they were, whatever has become of its parts. */
    boolean keepsTokens(EObject object) {
        return outline.equals(ModelFeatures.outline(object));
    }

    /** Whether it is the same one of a pair of forms, such as a match and a comatch, whose parts are spelt apart. */
    boolean keepsFlags(EObject object) {
        List<String> now = ModelFeatures.outline(object);
        return IntStream.range(0, now.size())
                .filter(id -> object.eClass().getEStructuralFeature(id).getEType() == EcorePackage.Literals.EBOOLEAN)
                .allMatch(id -> now.get(id).equals(outline.get(id)));
    }

    /** Whether nothing in an object has changed. */
    static boolean isUntouched(EObject root) {
        Deque<EObject> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            EObject object = pending.pop();
            ParsedState origin = of(object);
            if (origin == null || !origin.keepsTokens(object) || !origin.parts.equals(object.eContents())) {
                return false;
            }
            pending.addAll(origin.parts);
        }
        return true;
    }
}
