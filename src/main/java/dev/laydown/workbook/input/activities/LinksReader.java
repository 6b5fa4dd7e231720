package dev.laydown.workbook.input.activities;

import dev.laydown.model.LinkType;
import dev.laydown.text.English;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.layout.Field;
import dev.laydown.xlsx.reading.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the links: from the Predecessors column, a sheet of links, or failing those a Successors column. */
public final class LinksReader {
    private static final Pattern LIST = Pattern.compile("\\s*[,;\\r\\n]\\s*");

    private final Roster roster;
    private final Durations durations;
    private final Findings findings;
    private final List<RowLink> links = new ArrayList<>();
    private final Set<Ends> onSheet = new HashSet<>();
    private Keys keys;

    private record Ends(int from, int to) {}

    public LinksReader(Roster roster, Durations durations, Findings findings) {
        this.roster = roster;
        this.durations = durations;
        this.findings = findings;
        keys = roster.ids();
    }

    public static Entry entry(Line line) {
        Entry details = line.get(Field.PREDECESSOR_DETAILS);
        return details.value().isBlank() ? line.get(Field.PREDECESSORS) : details;
    }

    public List<RowLink> read(Optional<Table> sheet) {
        Table table = roster.table();
        sheet.ifPresent(this::fromSheet);
        List<LinkKeys.Cell> cells = cells(LinksReader::entry);
        if (cells.isEmpty() && sheet.isEmpty() && table.column(Field.SUCCESSORS).isPresent()) {
            fromSuccessors(cells(line -> line.get(Field.SUCCESSORS)));
            return links;
        }
        table.passOver(Field.SUCCESSORS, findings);
        keys = LinkKeys.choose(roster, cells, table.key(Field.PREDECESSORS), findings);
        cells.forEach(this::fromPredecessors);
        if (sheet.isEmpty() && table.column(Field.PREDECESSOR_DETAILS).isEmpty()) {
            warnOfWhatIsMissing(table, cells);
        }
        return links;
    }

    /** What the Predecessors column refers to. */
    public Keys keys() {
        return keys;
    }

    private List<LinkKeys.Cell> cells(Function<Line, Entry> column) {
        return roster.timedRows()
                .mapToObj(row -> new LinkKeys.Cell(column.apply(roster.line(row)), row))
                .filter(cell -> findings.readable(cell.entry()))
                .toList();
    }

    private void warnOfWhatIsMissing(Table table, List<LinkKeys.Cell> cells) {
        if (table.column(Field.PREDECESSORS).isEmpty() && roster.timedRows().count() > 1) {
            findings.warn(
                    table.place(),
                    "There is no Predecessors column, so no activity waits for another.",
                    "If there are links, name their column Predecessors.");
        } else if (table.fromPrimavera()
                && !cells.isEmpty()
                && cells.stream()
                        .allMatch(cell -> LinkText.parse(cell.entry().text(), keys).stream()
                                .allMatch(LinkText::bare))) {
            findings.warn(
                    cells.get(0).entry().place(),
                    "Primavera's Predecessors give no link types or lags, so each link was taken as finish-to-start.",
                    "Export Predecessor Details too, or copy in the sheet TASKPRED.");
        }
    }

    /** A bare link that the sheet of links also has is the same link, without its type and lag. */
    private void fromPredecessors(LinkKeys.Cell cell) {
        Line line = roster.line(cell.row());
        List<LinkText> texts = parse(cell.entry());
        List<Entry> types = oneForEach(line.get(Field.LINK_TYPE), texts.size());
        List<Entry> lags = oneForEach(line.get(Field.LAG), texts.size());
        for (int k = 0; k < texts.size(); k++) {
            LinkText text = texts.get(k);
            Optional<Integer> from = text.row();
            if (from.isPresent() && !(text.bare() && onSheet.contains(new Ends(from.get(), cell.row())))) {
                add(new Ends(from.get(), cell.row()), text, cell.entry(), types.get(k), lags.get(k));
            }
        }
    }

    private void fromSuccessors(List<LinkKeys.Cell> cells) {
        keys = LinkKeys.choose(roster, cells, "", findings);
        for (LinkKeys.Cell cell : cells) {
            Entry none = cell.entry().part("");
            parse(cell.entry())
                    .forEach(text ->
                            text.row().ifPresent(to -> add(new Ends(cell.row(), to), text, cell.entry(), none, none)));
        }
    }

    private void fromSheet(Table sheet) {
        List<Line> lines = sheet.lines().stream()
                .filter(line -> !line.heading() && !RowRoles.struckOut(line))
                .toList();
        keys = LinkKeys.choose(
                roster,
                lines.stream()
                        .map(line -> new LinkKeys.Cell(line.get(Field.LINK_TO), -1))
                        .filter(cell -> !cell.entry().blank())
                        .toList(),
                "",
                findings);
        for (Line line : lines) {
            List<LinkText> successors = end(line.get(Field.LINK_TO));
            Entry predecessors = line.get(Field.LINK_FROM);
            for (LinkText text : end(predecessors)) {
                for (LinkText successor : successors) {
                    Ends ends =
                            new Ends(text.row().orElseThrow(), successor.row().orElseThrow());
                    onSheet.add(ends);
                    add(ends, text, predecessors, line.get(Field.LINK_TYPE), line.get(Field.LAG));
                }
            }
        }
        findings.account()
                .ofSchedule("The sheet " + Entry.quote(sheet.grid().tab().name()) + " gave "
                        + English.count(links.size(), "link") + ".");
    }

    private List<LinkText> end(Entry entry) {
        return findings.readable(findings.required(entry, "Type an ID from the Activities sheet, or clear the row."))
                ? parse(entry).stream().filter(text -> text.row().isPresent()).toList()
                : List.of();
    }

    /** A cell of types or lags beside several predecessors must say which is whose, unless it says nothing new. */
    private List<Entry> oneForEach(Entry entry, int count) {
        if (count < 2 || entry.blank() || entry.text().matches("(?i)fs|0( ?d.*)?")) {
            return Collections.nCopies(count, entry);
        }
        List<Entry> parts = LIST.splitAsStream(entry.text()).map(entry::part).toList();
        if (parts.size() != count) {
            findings.reject(
                    entry,
                    "stands beside " + count + " predecessors",
                    "Give one for each, or write them in Predecessors, as A, B SS+2.");
            return Collections.nCopies(count, entry.part(""));
        }
        return parts;
    }

    private void add(Ends ends, LinkText text, Entry cell, Entry typeCell, Entry lagCell) {
        Optional<LinkType> ownType = findings.readable(typeCell)
                ? LinkText.typeOf(typeCell.text())
                        .or(() -> findings.reject(typeCell, "is not known", "Type FS, SS, FF or SF."))
                : Optional.empty();
        Optional<RowLink.Lag> ownLag = durations.lag(lagCell, ends.from(), ends.to());
        Optional<RowLink.Lag> lag =
                durations.lag(new Entry(cell.place(), Value.of(text.lag()), "The lag", ""), ends.from(), ends.to());
        if (ownType.isPresent() && text.type().isPresent() && !ownType.equals(text.type())) {
            findings.reject(typeCell, "differs from the type in " + cell.place().cell(), "Keep one of the two.");
        }
        if (ownLag.filter(own -> own.count() != 0).isPresent() && lag.isPresent() && !ownLag.equals(lag)) {
            findings.reject(lagCell, "differs from the lag in " + cell.place().cell(), "Keep one of the two.");
        }
        links.add(new RowLink(
                ends.from(),
                ends.to(),
                text.type().or(() -> ownType).orElse(LinkType.FS),
                lag.or(() -> ownLag).orElse(RowLink.Lag.NONE),
                cell.place()));
    }

    private List<LinkText> parse(Entry entry) {
        List<LinkText> texts = entry.value().isNumber()
                ? fromNumber(entry).stream()
                        .map(row -> LinkText.plain(entry.text(), Optional.of(row)))
                        .toList()
                : LinkText.parse(entry.text(), keys);
        for (LinkText text : texts) {
            if (text.row().isEmpty()) {
                roster.reportUnknown(entry, text.text(), "Type IDs from the ID column, such as A, B SS+2, C FF-1.");
            } else {
                roster.reportShared(entry, keys, text.row().get());
            }
        }
        return texts;
    }

    /** Excel turns 3,4 into 3.4 where commas mark decimals, and 101,102 into 101102 where they mark thousands. */
    private List<Integer> fromNumber(Entry entry) {
        List<Integer> single = keys.meanings(entry.value());
        boolean grouped = entry.text().contains(",");
        if (single.size() == 1
                && keys.isNumber(single.get(0))
                && (!grouped || keys.text(single.get(0)).equals(entry.text()))) {
            return single;
        }
        List<List<Integer>> readings =
                new ArrayList<>(single.stream().map(List::of).toList());
        String digits = entry.value().decimal().toPlainString();
        List<String> lists = entry.value().isDate()
                ? List.of()
                : digits.contains(".")
                        ? Stream.of("", "0", "00", "000")
                                .map(zeros -> digits.replace('.', ',') + zeros)
                                .toList()
                        : grouped ? List.of(entry.text()) : List.of();
        for (String list : lists) {
            List<Optional<Integer>> parts =
                    Arrays.stream(list.split(",")).map(keys::find).toList();
            if (parts.stream().allMatch(Optional::isPresent)) {
                readings.add(parts.stream().map(Optional::orElseThrow).toList());
            }
        }
        List<String> told = readings.stream()
                .map(ids -> ids.stream().map(keys::text).collect(Collectors.joining(", ", "\"", "\"")))
                .toList();
        if (readings.size() > 1) {
            roster.reportAmbiguous(entry, told);
        } else if (readings.isEmpty() && entry.value().number() != 0) {
            roster.reportUnknown(
                    entry,
                    entry.text(),
                    "If Excel has turned a list into a number or a date, format the cell as Text and type it again.");
        } else if (single.isEmpty() && !readings.isEmpty()) {
            findings.warn(
                    entry.place(),
                    entry.quoted() + " is a number, and was read as the list " + told.get(0) + ".",
                    "Format the column as Text to keep lists as typed.");
        }
        return readings.size() == 1 ? readings.get(0) : List.of();
    }
}
