package dev.laydown.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.laydown.model.Note;
import dev.laydown.xlsx.editing.Chart;
import dev.laydown.xlsx.editing.Contents;
import dev.laydown.xlsx.editing.FollowingTable;
import dev.laydown.xlsx.editing.Frame;
import dev.laydown.xlsx.editing.NewSheet;
import dev.laydown.xlsx.editing.Styles;
import dev.laydown.xlsx.keeping.Belongings;
import dev.laydown.xlsx.keeping.SharedDrawing;
import dev.laydown.xlsx.parts.Parts;
import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.parts.Xml;
import dev.laydown.xlsx.reading.Book;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Brings one new sheet into the user's file, with its drawing and charts under free names. */
final class Graft {
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.";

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
        Frame frame = sheet.frame();
        Tab tab = sheet.replaces()
                .orElseGet(() ->
                        contents.addSheet(frame.name(), parts.declare("xl/worksheets/sheet1.xml", Parts.WORKSHEET)));
        String linked = linked(frame, tab.part());
        String xml = belongings.isPresent() ? belongings.get().carriedInto(linked) : linked;
        Optional<FollowingTable> table = belongings.flatMap(Belongings::table);
        parts.put(tab.part(), out -> sheet.write(xml, table, styles, out));
        contents.setRanges(
                tab.index(),
                sheet.ranges().stream()
                        .filter(range -> table.isEmpty() || !range.name().equals(NewSheet.Range.FILTER))
                        .toList());
        if (sheet.hidden()) {
            contents.conceal(tab.index());
        }
        return tab;
    }

    /** Grafts the frame's charts, and returns its XML as that of the part {@code name}. */
    private String linked(Frame frame, String name) {
        if (frame.charts().isEmpty()) {
            return frame.xml();
        }
        Optional<SharedDrawing> shared = belongings.flatMap(Belongings::drawing);
        if (shared.isPresent()) {
            shared.get().add(Xml.root(drawing(frame.charts(), shared.get().part())));
            return frame.xml();
        }
        String part = parts.declare("xl/drawings/drawing1.xml", TYPE + "drawing+xml");
        byte[] drawing = drawing(frame.charts(), part);
        parts.put(part, out -> out.write(drawing));
        String link = parts.links(name).add(Xml.RELATIONS + "/drawing", part);
        return frame.xml()
                .replace(
                        "</worksheet>",
                        "<drawing xmlns:r=\"" + Xml.RELATIONS + "\" r:id=\"" + link + "\"/></worksheet>");
    }

    private byte[] drawing(List<Chart> charts, String name) {
        List<String> links = new ArrayList<>();
        for (Chart chart : charts) {
            String part = parts.declare("xl/charts/chart1.xml", TYPE + "drawingml.chart+xml");
            parts.put(part, out -> out.write(chart.xml().getBytes(UTF_8)));
            links.add(parts.links(name).add(Xml.RELATIONS + "/chart", part));
        }
        return Chart.drawing(charts, links).getBytes(UTF_8);
    }
}
