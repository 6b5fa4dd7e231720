package dev.laydown.xlsx.reading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.laydown.xlsx.parts.Archive;
import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.parts.Xml;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.w3c.dom.Element;

/**
 * A sheet without its cells. They are skipped as text, which is many times faster than parsing them.
 *
 * @param text the sheet's XML with nothing in its cell data, at one character a byte
 * @param formulas whether any of the cells holds a formula
 */
public record SheetOutline(String text, boolean formulas) {
    private static final Pattern CELLS = Pattern.compile("<((?:\\w+:)?)sheetData\\s*>");
    private static final int CHUNK = 1 << 16;

    /** Longer than any tag that is looked for, so that none is missed between two chunks. */
    private static final int OVERLAP = 64;

    public static SheetOutline of(Archive archive, Tab tab) {
        try (InputStream in = archive.read(tab.part())) {
            String text = next(in, CHUNK);
            Matcher start = CELLS.matcher(text);
            while (!start.find()) {
                String more = next(in, text.length());
                if (more.isEmpty()) {
                    return new SheetOutline(text, false);
                }
                text += more;
                start.reset(text);
            }
            return skipCells(text.substring(0, start.end()), start.group(1), text.substring(start.end()), in);
        } catch (IOException e) {
            throw Refusal.damaged(e);
        }
    }

    private static SheetOutline skipCells(String head, String prefix, String first, InputStream in) throws IOException {
        boolean formulas = false;
        String chunk = first;
        while (true) {
            formulas |= chunk.contains("<" + prefix + "f>") || chunk.contains("<" + prefix + "f ");
            int end = chunk.indexOf("</" + prefix + "sheetData");
            if (end >= 0) {
                return new SheetOutline(head + chunk.substring(end) + next(in, Integer.MAX_VALUE), formulas);
            }
            String more = next(in, CHUNK);
            if (more.isEmpty()) {
                throw Refusal.damaged();
            }
            chunk = chunk.substring(Math.max(0, chunk.length() - OVERLAP)) + more;
        }
    }

    private static String next(InputStream in, int most) throws IOException {
        return new String(in.readNBytes(most), ISO_8859_1);
    }

    public Element root() {
        return Xml.root(new ByteArrayInputStream(text.getBytes(ISO_8859_1)));
    }
}
