package dev.laydown.xlsx.editing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.laydown.xlsx.parts.Archive;
import dev.laydown.xlsx.parts.Parts;
import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.parts.Xml;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;

/** Unselects a sheet's tab. With two tabs selected, what the user types would go into both. */
public final class Selection {
    private static final Pattern SELECTED = Pattern.compile("\\stabSelected=[\"'](1|true)[\"']");
    private static final int HEAD = 1 << 14;

    private Selection() {}

    public static void clear(Archive archive, Parts parts, Tab tab) throws IOException {
        if (parts.isEdited(tab.part())) {
            Xml.descendants(parts.edit(tab.part()), "sheetView").forEach(view -> view.removeAttribute("tabSelected"));
        } else if (selected(archive, tab)) {
            parts.put(tab.part(), out -> {
                try (InputStream in = new BufferedInputStream(archive.read(tab.part()))) {
                    out.write(SELECTED.matcher(head(in)).replaceAll("").getBytes(ISO_8859_1));
                    in.transferTo(out);
                }
            });
        }
    }

    private static boolean selected(Archive archive, Tab tab) throws IOException {
        try (InputStream in = new BufferedInputStream(archive.read(tab.part()))) {
            return SELECTED.matcher(head(in)).find();
        }
    }

    /** One character a byte, whatever the encoding. It stops short of the cells, whose text is the user's. */
    private static String head(InputStream in) throws IOException {
        StringBuilder head = new StringBuilder();
        for (int next = in.read(); next >= 0; next = in.read()) {
            head.append((char) next);
            if (head.length() == HEAD
                    || (next == 'a' && head.indexOf("sheetData", Math.max(0, head.length() - 9)) >= 0)) {
                break;
            }
        }
        return head.toString();
    }
}
