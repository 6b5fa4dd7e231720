package dev.laydown.xlsx.reading;

import static java.util.Objects.requireNonNullElse;

import dev.laydown.model.Note;
import dev.laydown.xlsx.parts.Archive;
import dev.laydown.xlsx.parts.CellText;
import dev.laydown.xlsx.parts.OtherFormats;
import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.parts.Relation;
import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.parts.Xml;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.util.CellAddress;
import org.w3c.dom.Element;

/** A workbook opened for reading. Sheets are streamed, so that formatting down to the last row costs no memory. */
public final class Book {
    private static final long MOST_TEXT = 200L << 20;

    private final Archive archive;
    private final String mainPart;
    private final List<Relation> relations;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<String> formats = new ArrayList<>();
    private final Map<Integer, Integer> indents = new HashMap<>();
    private final BitSet boldStyles = new BitSet();
    private final BitSet struckStyles = new BitSet();
    private final BitSet hiddenTabs = new BitSet();
    private final boolean from1904;
    private final Formulas formulas;
    private final Map<Tab, Map<CellAddress, Value>> retyped;

    /** Throws a {@link Refusal} for any file that cannot be read, or could not safely be saved. */
    public Book(byte[] bytes) {
        this(new Archive(bytes), Map.of());
    }

    /** The same file, read as if these cells held other values. Formulas keep their results. */
    public Book with(Map<Tab, Map<CellAddress, Value>> cells) {
        return cells.isEmpty() ? this : new Book(archive, cells);
    }

    private Book(Archive archive, Map<Tab, Map<CellAddress, Value>> retyped) {
        this.archive = archive;
        this.retyped = retyped;
        mainPart = OtherFormats.mainPart(archive);
        Element root = Xml.root(archive, mainPart);
        OtherFormats.refuseUnlessOpen(root);
        relations = Relation.of(archive, mainPart);
        for (Element sheet : Xml.children(Xml.child(root, "sheets").orElseThrow(Refusal::damaged), "sheet")) {
            String link = sheet.getAttributeNS(Xml.RELATIONS, "id");
            Optional<Relation> relation =
                    relations.stream().filter(r -> r.id().equals(link)).findFirst();
            hiddenTabs.set(tabs.size(), !sheet.getAttribute("state").matches("(visible)?"));
            tabs.add(new Tab(
                    tabs.size(),
                    CellText.decode(sheet.getAttribute("name")),
                    sheet.getAttribute("sheetId"),
                    relation.map(Relation::target).orElse(""),
                    relation.filter(r -> r.is("worksheet")).isPresent()));
        }
        from1904 = Xml.isTrue(setting(root, "workbookPr", "date1904"));
        formulas = new Formulas(this, Xml.child(root, "calcPr"));
        part("sharedStrings").ifPresent(this::readStrings);
        part("styles").ifPresent(this::readFormats);
    }

    private static String setting(Element root, String element, String attribute) {
        return Xml.child(root, element)
                .map(found -> found.getAttribute(attribute))
                .orElse("");
    }

    private void readStrings(String part) {
        if (archive.size(part) > MOST_TEXT) {
            throw Refusal.tooLarge("it holds over 200 MB of text");
        }
        Xml.scan(archive, part, xml -> {
            if (xml.getLocalName().equals("si")) {
                strings.add(Xml.richText(xml));
            }
        });
    }

    private void readFormats(String part) {
        Map<Integer, String> custom = new HashMap<>();
        List<Boolean> boldFonts = new ArrayList<>();
        BitSet struckFonts = new BitSet();
        Xml.scan(archive, part, xml -> {
            String list = xml.getLocalName();
            while (List.of("numFmts", "fonts", "cellXfs").contains(list) && Xml.nextInside(xml, list)) {
                // Some programs give a style twice, as a Choice and a Fallback.
                if (xml.getLocalName().equals("Choice")) {
                    Xml.skip(xml);
                    continue;
                }
                int id = Integer.parseInt("0" + Xml.attribute(xml, "numFmtId"));
                if (xml.getLocalName().equals("numFmt")) {
                    custom.put(id, Xml.attribute(xml, "formatCode"));
                } else if (xml.getLocalName().equals("font")) {
                    boldFonts.add(false);
                } else if (xml.getLocalName().equals("b") && !boldFonts.isEmpty()) {
                    boldFonts.set(
                            boldFonts.size() - 1, !Xml.attribute(xml, "val").matches("0|false"));
                } else if (xml.getLocalName().equals("strike") && !boldFonts.isEmpty()) {
                    struckFonts.set(
                            boldFonts.size() - 1, !Xml.attribute(xml, "val").matches("0|false"));
                } else if (xml.getLocalName().equals("xf")) {
                    int font = Integer.parseInt("0" + Xml.attribute(xml, "fontId"));
                    boldStyles.set(formats.size(), font < boldFonts.size() && boldFonts.get(font));
                    struckStyles.set(formats.size(), struckFonts.get(font));
                    String format = custom.getOrDefault(id, builtIn(id));
                    formats.add(format.equalsIgnoreCase("General") ? "" : format);
                } else if (xml.getLocalName().equals("alignment")) {
                    indents.put(formats.size() - 1, Integer.parseInt("0" + Xml.attribute(xml, "indent")));
                }
            }
        });
    }

    /** The numbers that POI calls reserved are East Asian dates. */
    private static String builtIn(int id) {
        boolean asianDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
        String format = asianDate ? "yyyy-mm-dd" : requireNonNullElse(BuiltinFormats.getBuiltinFormat(id), "");
        return format.startsWith("reserved") ? "" : format;
    }

    public List<Tab> tabs() {
        return List.copyOf(tabs);
    }

    public boolean hidden(Tab tab) {
        return hiddenTabs.get(tab.index());
    }

    /** Whether dates count from 1904 and not 1900. */
    public boolean from1904() {
        return from1904;
    }

    public Grid read(Tab tab) {
        Grid grid = new SheetParser(this, tab, Integer.MAX_VALUE, true).parse();
        retyped.getOrDefault(tab, Map.of()).forEach((cell, value) -> grid.put(cell.getRow(), cell.getColumn(), value));
        return grid;
    }

    /** The sheet's first rows, with no formula worked out. */
    public Grid peek(Tab tab, int rows) {
        return new SheetParser(this, tab, rows, false).parse();
    }

    /** What may be amiss with the results of the formulas. Ask once the sheets have been read. */
    public List<Note> warnings() {
        return formulas.warnings();
    }

    public Archive archive() {
        return archive;
    }

    /** The part that the workbook links to as this kind, such as "styles". */
    public Optional<String> part(String kind) {
        return Relation.target(relations, kind).filter(archive::has);
    }

    public String mainPart() {
        return mainPart;
    }

    String string(int index) {
        return strings.get(index);
    }

    public String format(int style) {
        return style < formats.size() ? formats.get(style) : "";
    }

    int indent(int style) {
        return indents.getOrDefault(style, 0);
    }

    public Formulas formulas() {
        return formulas;
    }

    boolean bold(int style) {
        return boldStyles.get(style);
    }

    boolean struck(int style) {
        return struckStyles.get(style);
    }
}
