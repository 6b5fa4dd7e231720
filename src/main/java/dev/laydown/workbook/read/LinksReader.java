package dev.laydown.workbook.read;

import dev.laydown.site.Link;
import dev.laydown.site.LinkType;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads predecessors as people and schedulers write them: {@code A, B SS+2}, {@code 12FS-2 days}, {@code A100: SS 2}. */
final class LinksReader {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("([+-] ?\\d+),(\\d+ ?(?:days?|d|wks?|w)\\b)");
    private static final Pattern SEPARATOR = Pattern.compile("[,;\\r\\n、]");
    private static final Pattern TAIL = Pattern.compile(
            "[ :(\\[]*(fs|ss|ff|sf)?[ :]*(?:([+-]?) ?(\\d{1,9}(?:\\.\\d{1,9})?) ?([\\p{L}%?. ]*))?[)\\] ]*");
    private static final int LONGEST_TAIL = 40;

    private final Roster roster;
    private final Cells cells;

    LinksReader(Roster roster, Cells cells) {
        this.roster = roster;
        this.cells = cells;
    }

    static Entry entry(Line line) {
        Entry details = line.get(Field.PREDECESSOR_DETAILS);
        return details.value().isBlank() ? line.get(Field.PREDECESSORS) : details;
    }

    List<Link> read(Line line) {
        Entry entry = entry(line);
        if (!cells.findings().readable(entry)) {
            return List.of();
        }
        if (entry.value().isNumber()) {
            return fromNumber(entry);
        }
        Optional<Integer> whole = roster.byId(entry.text());
        if (whole.isPresent()) {
            return plain(whole.stream().toList());
        }
        List<Link> links = new ArrayList<>();
        SEPARATOR
                .splitAsStream(DECIMAL_COMMA.matcher(entry.text()).replaceAll("$1.$2"))
                .map(String::strip)
                .filter(token -> !token.isEmpty())
                .forEach(token -> links.addAll(fromToken(entry, token)));
        return links;
    }

    private static List<Link> plain(List<Integer> predecessors) {
        return predecessors.stream().map(i -> new Link(i, LinkType.FS, 0)).toList();
    }

    /** The longest ID that leaves a link type and a lag behind it wins. */
    private List<Link> fromToken(Entry entry, String token) {
        String text = Words.plain(token);
        for (int cut = text.length(); cut > 0 && cut > text.length() - LONGEST_TAIL; cut--) {
            Matcher tail = TAIL.matcher(text).region(cut, text.length());
            Optional<Integer> predecessor = tail.matches() && isLink(tail)
                    ? roster.byId(text.substring(0, cut).strip())
                    : Optional.empty();
            if (predecessor.isPresent()) {
                LinkType type = tail.group(1) == null
                        ? LinkType.FS
                        : LinkType.valueOf(tail.group(1).toUpperCase(Locale.ROOT));
                Optional<Integer> lag = tail.group(3) == null
                        ? Optional.of(0)
                        : cells.spans()
                                .inDays(
                                        entry.part(token),
                                        new BigDecimal(tail.group(2) + tail.group(3)),
                                        tail.group(4).strip());
                return lag.map(days -> new Link(predecessor.get(), type, days)).stream()
                        .toList();
            }
        }
        List<Optional<Integer>> spaced =
                Arrays.stream(text.split(" +")).map(roster::byId).toList();
        if (spaced.stream().allMatch(Optional::isPresent)) {
            return plain(spaced.stream().map(Optional::orElseThrow).toList());
        }
        if (!token.equals("0")) {
            roster.reportUnknown(
                    entry,
                    token.replaceFirst("(?i)(?<=.)[ :]*(fs|ss|ff|sf)([ +-].*)?$", ""),
                    "Type IDs from the ID column, such as A, B SS+2, C FF-1.");
        }
        return List.of();
    }

    /** A lag needs a type, a plus or a unit with it: a bare A-1 is more likely a mistyped ID. */
    private static boolean isLink(Matcher tail) {
        return tail.group(1) != null
                || tail.group(3) == null
                || tail.group(2).equals("+")
                || (tail.group(2).equals("-") && !tail.group(4).isBlank());
    }

    /** Excel turns 3,4 into 3.4 where commas mark decimals, and 101,102 into 101102 where they mark thousands. */
    private List<Link> fromNumber(Entry entry) {
        List<Integer> single = roster.meanings(entry.value());
        boolean grouped = entry.text().contains(",");
        if (single.size() == 1
                && roster.isNumber(single.get(0))
                && (!grouped || roster.id(single.get(0)).equals(entry.text()))) {
            return plain(single);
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
                    Arrays.stream(list.split(",")).map(roster::byId).toList();
            if (parts.stream().allMatch(Optional::isPresent)) {
                readings.add(parts.stream().map(Optional::orElseThrow).toList());
            }
        }
        List<String> told = readings.stream()
                .map(ids -> ids.stream().map(roster::id).collect(Collectors.joining(", ", "\"", "\"")))
                .toList();
        if (readings.size() > 1) {
            roster.reportAmbiguous(entry, told);
        } else if (readings.isEmpty() && entry.value().number() != 0) {
            roster.reportUnknown(
                    entry,
                    entry.text(),
                    "If Excel has turned a list into a number or a date, format the cell as Text and type it again.");
        } else if (single.isEmpty() && !readings.isEmpty()) {
            cells.findings()
                    .warn(
                            entry.place(),
                            entry.quoted() + " is a number, and was read as the list " + told.get(0) + ".",
                            "Format the column as Text to keep lists as typed.");
        }
        return readings.size() == 1 ? plain(readings.get(0)) : List.of();
    }
}
