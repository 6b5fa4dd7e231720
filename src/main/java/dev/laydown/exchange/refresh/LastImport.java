package dev.laydown.exchange.refresh;

import dev.laydown.exchange.schedulefile.Origin;
import dev.laydown.exchange.schedulefile.ScheduledResource;
import dev.laydown.text.Words;
import dev.laydown.workbook.edit.TypedRow;
import dev.laydown.workbook.input.tables.Sheets;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Named;
import dev.laydown.workbook.layout.ResultSheet;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.FrameBuilder;
import dev.laydown.xlsx.editing.Look;
import dev.laydown.xlsx.editing.NewSheet;
import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.reading.Grid;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What the last import gave, kept on a hidden sheet. A cell that differs from it has been typed since.
 *
 * <p>Under the mark, each row of the sheet is a word and its values: {@code Project} and its ID, {@code Files} and
 * their digests, or a table's name and cells such as {@code Duration=5}. Words that are not known are passed over. {@code Origin} and {@code Resource} give their parts in order, each after an
 * equals sign so that no cell is empty.
 *
 * @param files the digests of the latest schedules that were imported
 */
record LastImport(
        String project,
        List<String> files,
        List<TypedRow> rows,
        List<ResourceNames.Known> resources,
        Optional<ImportedSchedule> source) {
    static final LastImport NONE = new LastImport("", List.of(), List.of(), List.of(), Optional.empty());

    private static final String SHEET = Sheets.LAST_IMPORT;
    private static final String MARK =
            ResultSheet.MARK + ", to tell what was imported from what you typed. Do not change it.";
    private static final String PROJECT = "Project";
    private static final String FILES = "Files";
    private static final String SCHEDULER = "Scheduler";
    private static final String ORIGIN = "Origin";
    private static final String RESOURCE = "Resource";

    private static Optional<Tab> tab(Book book) {
        return book.tabs().stream()
                .filter(tab -> tab.cells()
                        && tab.name().startsWith(SHEET)
                        && book.peek(tab, 1).at(0, 0).text().startsWith(ResultSheet.MARK))
                .findFirst();
    }

    static LastImport in(Book book) {
        return tab(book).map(book::read).map(LastImport::read).orElse(NONE);
    }

    private static LastImport read(Grid grid) {
        String project = "";
        List<String> files = List.of();
        List<TypedRow> rows = new ArrayList<>();
        List<ResourceNames.Known> resources = new ArrayList<>();
        Optional<ImportedSchedule.Scheduler> scheduler = Optional.empty();
        Map<String, Origin> origins = new LinkedHashMap<>();
        for (int row : grid.rows()) {
            String word = grid.at(row, 0).text();
            List<String> values = Arrays.stream(grid.columns(row))
                    .skip(1)
                    .mapToObj(column -> grid.at(row, column).shown())
                    .toList();
            if (word.equals(PROJECT)) {
                project = String.join("", values);
            } else if (word.equals(FILES)) {
                files = values;
            } else if (word.equals(SCHEDULER)) {
                scheduler = constant(ImportedSchedule.Scheduler.values(), String.join("", values));
            } else if (word.equals(ORIGIN)) {
                origins.put(part(values, 0), origin(values));
            } else if (word.equals(RESOURCE)) {
                resources.add(new ResourceNames.Known(
                        new ScheduledResource(
                                part(values, 1),
                                part(values, 2),
                                part(values, 3),
                                Boolean.parseBoolean(part(values, 4)),
                                part(values, 5),
                                Optional.empty()),
                        part(values, 0)));
            } else {
                named(Arrays.stream(TableKind.values()), word).ifPresent(table -> rows.add(row(table, values)));
            }
        }
        String id = project;
        return new LastImport(
                project, files, rows, resources, scheduler.map(known -> new ImportedSchedule(known, id, origins)));
    }

    private static String part(List<String> values, int index) {
        return index < values.size() ? values.get(index).replaceFirst("^=", "") : "";
    }

    private static List<String> parts(String word, Object... parts) {
        return line(word, Arrays.stream(parts).map(part -> "=" + part));
    }

    private static <E extends Enum<E>> Optional<E> constant(E[] all, String name) {
        return Arrays.stream(all).filter(one -> one.name().equals(name)).findFirst();
    }

    private static Origin origin(List<String> values) {
        return new Origin(
                part(values, 1),
                constraint(part(values, 2)),
                constraint(part(values, 3)),
                // Format 3 said only whether it was scheduled manually.
                constant(Origin.Hindrance.values(), part(values, 4).replace("true", "MANUAL"))
                        .orElse(Origin.Hindrance.NONE),
                parsed(part(values, 5), LocalTime::parse).orElse(LocalTime.MIDNIGHT));
    }

    private static Optional<Origin.Constraint> constraint(String text) {
        String[] parts = text.split(" ", 2);
        return constant(Origin.Type.values(), parts[0])
                .map(type -> new Origin.Constraint(type, parsed(parts[parts.length - 1], LocalDateTime::parse)));
    }

    private static String text(Optional<Origin.Constraint> constraint) {
        return constraint
                .map(known -> known.type().name()
                        + known.date().map(date -> " " + date).orElse(""))
                .orElse("");
    }

    private static <T> Optional<T> parsed(String text, Function<String, T> parser) {
        try {
            return Optional.of(parser.apply(text));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private static TypedRow row(TableKind table, List<String> values) {
        Map<Field, String> cells = new EnumMap<>(Field.class);
        for (String value : values) {
            String[] parts = value.split("=", 2);
            named(Stream.concat(table.fields().stream(), table.extras().stream()), parts[0])
                    .ifPresent(field -> cells.put(field, parts[parts.length - 1]));
        }
        return new TypedRow(table, cells);
    }

    private static <T extends Named> Optional<T> named(Stream<T> all, String label) {
        return all.filter(one -> one.names().startsWith(label) && one.label().equals(label))
                .findFirst();
    }

    Map<String, TypedRow> of(TableKind table) {
        return TypedRow.byKey(rows.stream().filter(row -> row.table() == table).toList());
    }

    NewSheet sheetFor(Book book) {
        List<List<String>> lines =
                new ArrayList<>(List.of(List.of(MARK), List.of(PROJECT, project), line(FILES, files.stream())));
        rows.forEach(row -> lines.add(line(
                row.table().label(),
                row.cells().entrySet().stream().map(cell -> cell.getKey().label() + "=" + cell.getValue()))));
        resources.forEach(known -> {
            ScheduledResource resource = known.resource();
            lines.add(parts(
                    RESOURCE,
                    known.name(),
                    resource.id(),
                    resource.code(),
                    resource.name(),
                    resource.material(),
                    resource.unit()));
        });
        source.ifPresent(known -> {
            lines.add(List.of(SCHEDULER, known.scheduler().name()));
            known.activities()
                    .forEach((id, origin) -> lines.add(parts(
                            ORIGIN,
                            id,
                            origin.schedulerId(),
                            text(origin.first()),
                            text(origin.second()),
                            origin.hindrance(),
                            origin.dayStarts())));
        });
        Optional<Tab> old = tab(book);
        return textSheet(
                new FrameBuilder(old.map(Tab::name).orElseGet(() -> ResultSheet.freeName(book, SHEET))),
                lines,
                old,
                true);
    }

    static NewSheet textSheet(FrameBuilder frame, List<List<String>> lines, Optional<Tab> old, boolean hidden) {
        return NewSheet.of(
                frame,
                lines.stream()
                        .map(line -> new NewSheet.Row(
                                line.stream()
                                        .map(text -> Cell.of(text, Look.PLAIN))
                                        .toList(),
                                0))
                        .toList(),
                old,
                hidden);
    }

    /** With some activities under new IDs. {@code ids} has those by the keys of the old ones. */
    LastImport recoded(Map<String, String> ids) {
        UnaryOperator<TypedRow> recode = row -> {
            Field id = row.table().naming();
            return id == Field.ID || id == Field.ACTIVITY
                    ? row.with(id, ids.getOrDefault(Words.id(row.get(id)), row.get(id)))
                    : row;
        };
        return new LastImport(project, files, rows.stream().map(recode).toList(), resources, source);
    }

    private static List<String> line(String word, Stream<String> values) {
        return Stream.concat(Stream.of(word), values).toList();
    }
}
