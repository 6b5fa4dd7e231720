package dev.laydown.workbook.read;

import dev.laydown.site.Labels;
import dev.laydown.site.Limits;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Words;
import dev.laydown.workbook.xlsx.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Decides which rows of the Activities table are activities, and finds them by ID. */
final class Roster {
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,15}(\\.\\d{1,15})?");

    private final Findings findings;
    private final List<Line> lines = new ArrayList<>();
    private final List<String> ids = new ArrayList<>();
    private final Map<String, Integer> byId = new HashMap<>();
    private final Map<BigDecimal, List<Integer>> byNumber = new HashMap<>();
    private final Map<String, List<Integer>> byName = new HashMap<>();
    private final Map<String, Line> headings = new HashMap<>();

    Roster(Optional<Table> table, Findings findings) {
        this.findings = findings;
        int before = findings.count();
        table.ifPresent(found -> found.lines().forEach(this::consider));
        if (table.isPresent() && lines.isEmpty() && findings.count() == before) {
            findings.problem(
                    table.get().place(),
                    "No activity is listed.",
                    "Under this header, type each activity's ID and Duration.");
        } else if (lines.size() > Limits.ACTIVITIES) {
            findings.problem(
                    table.orElseThrow().place(),
                    "There are " + Labels.count(lines.size(), "activity") + ", and the limit is "
                            + Labels.count(Limits.ACTIVITIES, "activity") + ".",
                    "Plan the project in phases, one to a workbook.");
            findings.refuseOnProblems();
        }
    }

    private void consider(Line line) {
        Entry id = line.get(Field.ID);
        Entry duration = line.get(Field.DURATION);
        boolean linked = !LinksReader.entry(line).blank()
                || !line.get(Field.ACTUAL_START).blank();
        boolean timed =
                duration.value().kind() == Value.Kind.ERROR || duration.text().matches("(?s).*\\d.*");
        if (id.value().isBlank()) {
            boolean filler = duration.value().isNumber()
                    && duration.value().number() == 0
                    && line.values().size() == 1;
            if (linked
                    || (timed && !filler && !line.total() && !duration.value().sum())) {
                findings.problem(
                        id.place(),
                        "This row looks like an activity, but has no ID.",
                        "Give it an ID, or clear its Duration and Predecessors.");
            }
        } else if (!linked && duration.blank() && id.value().kind() != Value.Kind.ERROR) {
            heading(line, id);
        } else if (!linked && Line.isTotal(id.text())) {
            headings.put(Words.id(id.text()), line);
        } else if (id.blank() || findings.readable(id)) {
            add(line, id);
        }
    }

    private void heading(Line line, Entry id) {
        headings.put(Words.id(id.text()), line);
        boolean words = line.heading() && (id.text().contains(" ") || id.text().matches("\\D{4,}"));
        if (!words && !line.saysTotal()) {
            findings.warn(
                    line.get(Field.DURATION).place(),
                    id.quoted() + " has no Duration, and was taken as a heading.",
                    "If it is an activity, type its Duration; 0 for a milestone.");
        }
    }

    private void add(Line line, Entry id) {
        int index = lines.size();
        Integer earlier = byId.putIfAbsent(Words.id(id.text()), index);
        if (earlier != null) {
            String hint = id.value().isNumber() && id.text().contains(".")
                    ? " To keep 1.10 apart from 1.1, format the column as Text and type it again."
                    : "";
            findings.reject(
                    id,
                    "is also used in "
                            + lines.get(earlier).get(Field.ID).place().cell(),
                    "Give each activity its own ID." + hint);
            return;
        }
        lines.add(line);
        ids.add(id.text());
        number(id.value())
                .ifPresent(number -> byNumber.computeIfAbsent(number, unused -> new ArrayList<>())
                        .add(index));
        byName.computeIfAbsent(Words.id(line.get(Field.NAME).text()), unused -> new ArrayList<>())
                .add(index);
    }

    private static Optional<BigDecimal> number(Value value) {
        return value.isNumber()
                ? Optional.of(value.decimal())
                : Optional.of(value.text())
                        .filter(DECIMAL.asMatchPredicate())
                        .map(text -> new BigDecimal(text).stripTrailingZeros());
    }

    /** The activity with this ID. 7 also finds 007, and 1.10 an ID that Excel has turned into 1.1. */
    Optional<Integer> byId(String text) {
        return Optional.ofNullable(byId.get(Words.id(text)))
                .or(() -> only(equalTo(Value.of(text)).stream()
                        .filter(i -> !text.contains(".") || isNumber(i))
                        .toList()));
    }

    /** The activities that a whole cell could mean. A number 1.1 could be the text ID 1.1 or 1.10. */
    List<Integer> meanings(Value value) {
        if (!value.isNumber()) {
            return byId(value.text()).stream().toList();
        }
        Integer shown = byId.get(Words.id(value.shown()));
        List<Integer> equal = equalTo(value);
        boolean sure = shown != null
                && equal.contains(shown)
                && (isNumber(shown) || !value.format().isEmpty());
        return sure ? List.of(shown) : equal;
    }

    private List<Integer> equalTo(Value value) {
        return number(value).map(byNumber::get).orElse(List.of());
    }

    boolean isNumber(int activity) {
        return lines.get(activity).get(Field.ID).value().isNumber();
    }

    Optional<Integer> byName(String text) {
        return only(byName.getOrDefault(Words.id(text), List.of()));
    }

    private static Optional<Integer> only(List<Integer> found) {
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    void reportAmbiguous(Entry entry, List<String> readings) {
        findings.reject(
                entry,
                "is a number that could mean " + String.join(" or ", readings),
                "Format the cell as Text and type it again.");
    }

    void reportUnknown(Entry entry, String id, String otherwise) {
        Line heading = headings.get(Words.id(id));
        if (heading != null) {
            findings.problem(
                    heading.get(Field.DURATION).place(),
                    Entry.quote(id) + " has no Duration, but " + entry.place() + " refers to it.",
                    "Type its Duration; 0 for a milestone.");
        } else if (!lines.isEmpty()) {
            String near = findings.count() < 100 ? Words.didYouMean(id, ids) : "";
            findings.problem(
                    entry.place(),
                    entry.label() + " names " + Entry.quote(id) + ", which is no activity's ID.",
                    near + otherwise);
        }
    }

    List<Line> lines() {
        return lines;
    }

    String id(int activity) {
        return ids.get(activity);
    }
}
