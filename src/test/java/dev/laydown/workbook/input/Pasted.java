package dev.laydown.workbook.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.laydown.fixture.Typist;
import dev.laydown.model.Note;
import dev.laydown.model.Question;
import dev.laydown.model.Site;
import dev.laydown.schedule.Network;
import dev.laydown.xlsx.parts.Poi;
import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.reading.Book;
import java.io.ByteArrayOutputStream;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * A workbook of pasted sheets, each given as text with bars between its cells. Numbers and ISO dates become real ones,
 * unless an apostrophe comes first. Day 1 is Monday 1 March 2027.
 */
final class Pasted {
    private final Map<String, String> sheets = new LinkedHashMap<>();
    private final Map<String, String> settings =
            new LinkedHashMap<>(Map.of("Yard capacity", "100", "Start date", "2027-03-01"));
    private String tables = "Material|Unit|Maximum order\nRebar|t|20\n\nUp to|Cost\n20|100";
    private Consumer<XSSFWorkbook> touch = unused -> {};

    /** {@code owner} is the activity that uses 10 t. */
    Pasted(String owner, String activities) {
        sheets.put("Activities", activities);
        sheets.put("Daily Quantities", "Activity|Total\n" + owner + "|10");
    }

    Pasted sheet(String name, String text) {
        sheets.put(name, text);
        return this;
    }

    Pasted set(String setting, String value) {
        settings.put(setting, value);
        return this;
    }

    /** All of Site Conditions below the settings. */
    Pasted tables(String text) {
        tables = text;
        return this;
    }

    Pasted then(Consumer<XSSFWorkbook> edit) {
        touch = edit;
        return this;
    }

    Inputs inputs() {
        return Inputs.read(new Book(bytes()));
    }

    byte[] bytes() {
        String typed = settings.entrySet().stream()
                .map(setting -> setting.getKey() + "|" + setting.getValue() + "\n")
                .collect(Collectors.joining());
        sheets.put("Site Conditions", "Setting|Value\n" + typed + "\n" + tables);
        return Poi.alone(() -> {
            XSSFWorkbook book = new XSSFWorkbook();
            sheets.forEach(
                    (name, text) -> fill(book.createSheet(name), text.lines().toList()));
            touch.accept(book);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            book.write(out);
            return out.toByteArray();
        });
    }

    private static void fill(Sheet sheet, List<String> lines) {
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split("\\|", -1);
            for (int column = 0; column < cells.length; column++) {
                String text = cells[column];
                Object value = text.matches("\\d{4}-\\d\\d-\\d\\d")
                        ? LocalDate.parse(text)
                        : text.matches("-?\\d+(\\.\\d+)?") ? Double.valueOf(text) : text.replaceFirst("^'", "");
                Typist.put(Typist.at(sheet, row, column), value);
            }
        }
    }

    Site site() {
        return inputs().request().site();
    }

    /** The early schedule, as "A 1-4, M @4": first and last days, and for a milestone the day at whose close it falls. */
    String schedule() {
        Site site = site();
        Network network = new Network(site);
        return IntStream.range(0, network.size())
                .mapToObj(i -> site.activities().get(i).id() + " "
                        + (site.activities().get(i).duration() == 0 ? "@" : (network.earlyBegin(i) + 1) + "-")
                        + network.earlyEnd(i))
                .collect(Collectors.joining(", "));
    }

    /** The tonnes that work after the status date uses. */
    double toUse() {
        Site site = site();
        return site.activities().stream()
                .flatMap(activity -> activity.usages().stream()
                        .flatMap(usage -> usage.last(activity.daysLeft(site.statusDay())).stream()))
                .reduce(BigFraction.ZERO, BigFraction::add)
                .doubleValue();
    }

    List<String> warnings() {
        return inputs().warnings().stream().map(Note::toString).toList();
    }

    String account() {
        return String.join("\n", inputs().reading().lines());
    }

    /** The one problem that the workbook is refused for. */
    String problem() {
        Refusal refusal = catchThrowableOfType(Refusal.class, this::inputs);
        assertThat(refusal).as("a refusal").isNotNull();
        assertThat(refusal.problems()).hasSize(1);
        return refusal.problems().get(0).toString();
    }

    List<Question> questions() {
        return assertThrows(Refusal.class, this::inputs).questions();
    }

    /** With these rows on the sheet Columns, a slash between them. */
    Pasted answered(String rows) {
        return sheet("Columns", "Sheet|Column|Read as\n" + rows.replace('/', '\n'));
    }
}
