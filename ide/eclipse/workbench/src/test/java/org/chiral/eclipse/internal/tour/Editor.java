package org.chiral.eclipse.internal.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.inlined.AbstractInlinedAnnotation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** An open editor, as the tour handles it. */
record Editor(ITextEditor part) {
    /** Saves a file in the tour's own project, and opens it. */
    static Editor on(String name, String text) {
        return on(Scratch.file(name, text));
    }

    static Editor on(IFile file) {
        return new Editor(Ui.get(() -> (ITextEditor) IDE.openEditor(Ui.page(), file)));
    }

    ISourceViewer viewer() {
        return (ISourceViewer) part.getAdapter(ITextViewer.class);
    }

    StyledText widget() {
        return viewer().getTextWidget();
    }

    IFile file() {
        return part.getEditorInput().getAdapter(IFile.class);
    }

    String text() {
        return viewer().getDocument().get();
    }

    String selected() {
        return widget().getSelectionText();
    }

    int offsetOf(String text) {
        assertThat(text()).contains(text);
        return text().indexOf(text);
    }

    void cursorAt(String text) {
        Ui.run(() -> part.selectAndReveal(offsetOf(text), 0));
    }

    /** Selects some text and types over it, key by key. */
    void retype(String old, String typed) {
        Ui.run(() -> part.selectAndReveal(offsetOf(old), old.length()));
        for (char key : typed.toCharArray()) {
            Event event = new Event();
            event.character = key;
            Ui.run(() -> widget().notifyListeners(SWT.KeyDown, event));
        }
    }

    void operate(int operation) {
        Ui.later(() -> viewer().getTextOperationTarget().doOperation(operation));
    }

    /** The text under each annotation whose type ends in a word, such as {@code error}. */
    List<String> underlined(String type) throws BadLocationException {
        List<String> texts = new ArrayList<>();
        IAnnotationModel model = viewer().getAnnotationModel();
        for (Iterator<Annotation> all = model.getAnnotationIterator(); all.hasNext(); ) {
            Annotation annotation = all.next();
            if (annotation.getType().endsWith("." + type)) {
                Position position = model.getPosition(annotation);
                texts.add(viewer().getDocument().get(position.offset, position.length));
            }
        }
        return texts;
    }

    /** The text before each hint that is drawn, from the start of its line. */
    List<String> beforeHints() throws BadLocationException {
        List<String> texts = new ArrayList<>();
        IDocument document = viewer().getDocument();
        for (Iterator<Annotation> all = viewer().getAnnotationModel().getAnnotationIterator(); all.hasNext(); ) {
            if (all.next() instanceof AbstractInlinedAnnotation hint && !hint.isMarkedDeleted()) {
                int offset = hint.getPosition().offset;
                int start = document.getLineInformationOfOffset(offset).getOffset();
                texts.add(document.get(start, offset - start));
            }
        }
        return texts;
    }

    /** Whether the screen has an error's colour in a stretch of one line. */
    boolean isRed(int x, int y, int width) {
        Point corner = widget().toDisplay(x, y);
        Image image = new Image(Ui.display(), width, widget().getLineHeight());
        GC screen = new GC(Ui.display());
        screen.copyArea(image, corner.x, corner.y);
        ImageData pixels = image.getImageData();
        screen.dispose();
        image.dispose();
        return IntStream.range(0, pixels.width * pixels.height)
                .mapToObj(i -> pixels.palette.getRGB(pixels.getPixel(i % pixels.width, i / pixels.width)))
                .anyMatch(color -> color.red > 240 && color.green < 130 && color.blue > 100);
    }

    RGB colorOf(String text) {
        return widget().getStyleRangeAtOffset(offsetOf(text)).foreground.getRGB();
    }
}
