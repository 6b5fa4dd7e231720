package dev.laydown.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.laydown.model.Note;
import dev.laydown.xlsx.editing.Contents;
import dev.laydown.xlsx.editing.FollowingTable;
import dev.laydown.xlsx.editing.Frames;
import dev.laydown.xlsx.editing.NewSheet;
import dev.laydown.xlsx.editing.Styles;
import dev.laydown.xlsx.keeping.Belongings;
import dev.laydown.xlsx.keeping.SharedDrawing;
import dev.laydown.xlsx.parts.Parts;
import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.parts.Xml;
import dev.laydown.xlsx.reading.Book;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ooxml.POIXMLDocumentPart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** Brings one sheet that POI has built into the user's file, with its drawing and charts under free names. */
final class Graft {
    private static final Pattern LINK = Pattern.compile("(?<=:id=\")[^\"]+");

    private final Parts parts;
    private final Contents contents;
    private final NewSheet sheet;
    private final Optional<Belongings> belongings;

    /** Clears the way on the sheet that it replaces. */
    Graft(Book book, Parts parts, Contents contents, NewSheet sheet) {
        this.parts = parts;
        this.contents = contents;
        this.sheet = sheet;
        belongings = sheet.replaces().map(tab -> new Belongings(book, parts, contents, tab, sheet));
    }

    List<Note> warnings() {
        return belongings.map(Belongings::warnings).orElse(List.of());
    }

    /** Returns the sheet's place in the workbook. */
    Tab apply(Styles styles) throws IOException {
        XSSFSheet frame = sheet.frame();
        Tab tab = sheet.replaces()
                .orElseGet(() ->
                        contents.addSheet(frame.getSheetName(), parts.declare(Frames.name(frame), Parts.WORKSHEET)));
        String linked = linked(frame, tab.part());
        String xml = belongings.isPresent() ? belongings.get().carriedInto(linked) : linked;
        Optional<FollowingTable> table = belongings.flatMap(Belongings::table);
        parts.put(tab.part(), out -> sheet.write(xml, table, styles, out));
        contents.setRanges(
                tab.index(),
                sheet.ranges().stream()
                        .filter(range -> table.isEmpty() || !range.name().equals(XSSFName.BUILTIN_FILTER_DB))
                        .toList());
        if (sheet.hidden()) {
            contents.conceal(tab.index());
        }
        return tab;
    }

    /** Grafts all that a part links to, and returns its XML with the IDs that those links have as the part {@code name}. */
    private String linked(POIXMLDocumentPart part, String name) throws IOException {
        Map<String, String> ids = new HashMap<>();
        Optional<SharedDrawing> shared = belongings.flatMap(Belongings::drawing);
        for (POIXMLDocumentPart.RelationPart link : part.getRelationParts()) {
            POIXMLDocumentPart target = link.getDocumentPart();
            if (target instanceof XSSFDrawing && shared.isPresent()) {
                shared.get().add(Xml.root(linked(target, shared.get().part()).getBytes(UTF_8)));
            } else {
                String free = parts.declare(
                        Frames.name(target), target.getPackagePart().getContentType());
                byte[] bytes = linked(target, free).getBytes(UTF_8);
                parts.put(free, out -> out.write(bytes));
                ids.put(
                        link.getRelationship().getId(),
                        parts.links(name).add(link.getRelationship().getRelationshipType(), free));
            }
        }
        String xml = new String(Frames.xml(part), UTF_8);
        return ids.isEmpty()
                ? xml
                : LINK.matcher(xml)
                        .replaceAll(id -> Matcher.quoteReplacement(ids.getOrDefault(id.group(), id.group())));
    }
}
