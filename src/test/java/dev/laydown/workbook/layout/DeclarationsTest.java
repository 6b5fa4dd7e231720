package dev.laydown.workbook.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.workbook.layout.Input.Role;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds docs/workbook.md to the declarations: the names, which are required, the defaults and the limits. */
class DeclarationsTest {
    private record Row(String name, boolean bold, String meaning, String ifBlank) {}

    /** The rows of the table under the heading that bears this kind's name. */
    private static List<Row> rows(TableKind table) throws IOException {
        return Files.readAllLines(Path.of("docs", "workbook.md")).stream()
                .dropWhile(line -> !line.matches("#+ " + table.label()))
                .dropWhile(line -> !line.startsWith("|---"))
                .skip(1)
                .takeWhile(line -> line.startsWith("|"))
                .map(line -> Arrays.stream(line.replace("`", "").split("\\|", -1))
                        .map(String::strip)
                        .toList())
                .map(cells -> new Row(
                        cells.get(1).replace("**", ""), cells.get(1).startsWith("**"), cells.get(2), cells.get(3)))
                .toList();
    }

    @Test
    void everySettingIsThere() throws IOException {
        List<Setting> settings = List.of(Setting.values());
        List<Row> rows = rows(TableKind.SETTINGS);
        assertThat(rows)
                .extracting(Row::name)
                .isEqualTo(settings.stream().map(Setting::label).toList());
        for (int k = 0; k < rows.size(); k++) {
            check(rows.get(k), settings.get(k).input(), TableKind.SETTINGS);
        }
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"SETTINGS", "ORDERS", "ACTIONS", "LINKS", "BILL"})
    void everyColumnOfTheTemplateIsThereAndNoneThatIsNotRead(TableKind table) throws IOException {
        List<Row> rows = rows(table);
        assertThat(rows)
                .extracting(Row::name)
                .containsAll(table.fields().stream().map(Field::label).toList());
        for (Row row : rows) {
            assertThat(Stream.concat(table.fields().stream(), table.extras().stream())
                            .filter(field -> field.label().equals(row.name())))
                    .as(row.name())
                    .singleElement()
                    .satisfies(field -> check(row, field.input(), table));
        }
    }

    private static void check(Row row, Input input, TableKind table) {
        assertThat(row.bold()).as("%s is required", row.name()).isEqualTo(input.is(Role.REQUIRED, table));
        assertThat(row.ifBlank()).as("%s, if blank", row.name()).isEqualToIgnoringCase(input.ifBlank());
        assertThat(limits(input.kind()))
                .allSatisfy(limit -> assertThat(row.meaning()).as(row.name()).containsIgnoringCase(limit));
    }

    private static List<String> limits(Kind kind) {
        if (kind instanceof Kind.Whole range) {
            return List.of(String.format(Locale.ROOT, "%,d to %,d", range.least(), range.most()));
        }
        if (kind instanceof Kind.Between range) {
            return List.of(range.least() + " to " + range.most());
        }
        return kind instanceof Kind.Choice choice ? choice.labels() : List.of();
    }

    @Test
    void everyColumnThatIsTypedHasAKoreanTitle() {
        assertThat(Arrays.stream(Field.values())
                        .filter(field -> !Set.of(TableKind.ORDERS, TableKind.ACTIONS)
                                .containsAll(field.input().roles().keySet())))
                .allMatch(field -> field.names().matches(".*[가-힣].*"));
    }
}
