package org.chiral.internal.read;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.chiral.Code;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.internal.Finding;
import org.chiral.surface.Item;

/** Reads successive versions of one {@code .lam} or {@code .llam} file. An unchanged item stays the same object. */
public final class SurfaceReader {
    private final Map<Language, ItemReader<Item>> readers = new EnumMap<>(Language.class);

    public synchronized Document<Item> read(Source source) {
        if (ItemReader.dialect(source.language()).isCore()) {
            throw new IllegalArgumentException(source.name() + " is not a surface program");
        }
        Document<Item> document = readers.computeIfAbsent(
                        source.language(), language -> new ItemReader<>(language, new ItemLowering(language)))
                .read(source);
        List<Finding> misplaced = new ArrayList<>();
        List<Item> items = document.items();
        for (int i = 1; i < items.size(); i++) {
            Item item = items.get(i);
            if (!isHeader(item)) {
                continue;
            }
            String line = item instanceof Item.Header ? "`embedding` line" : "`infer` line";
            if (item.getClass() == items.get(0).getClass()
                    || (i > 1 && item.getClass() == items.get(1).getClass())) {
                misplaced.add(Finding.error(Code.SYNTAX, item.span(), "a file has only one " + line));
            } else if (i > 1 || !isHeader(items.get(0))) {
                misplaced.add(Finding.error(Code.SYNTAX, item.span(), "the " + line + " must come first in the file"));
            }
        }
        return misplaced.isEmpty() ? document : document.with(misplaced);
    }

    private static boolean isHeader(Item item) {
        return item instanceof Item.Header || item instanceof Item.Infer;
    }
}
