package dev.laydown.workbook.input.bill;

import dev.laydown.bill.Locations;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.tables.Header;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.input.tables.Title;
import dev.laydown.workbook.input.tables.UnknownColumns;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Harmless;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.reading.Value;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The part that each column plays under one of a bill's headers. A title that is a location heads that location's quantities. */
final class BillColumns {
    private final Header header;
    private final Map<Title, Field> fields = new LinkedHashMap<>();
    private final List<Title> across;
    private final Optional<Title> total;
    private final Optional<Title> soleText;

    BillColumns(Table piece, Locations locations, Findings findings) {
        header = piece.header();
        Collection<Title> titles = header.titles().values();
        boolean several = titles.stream()
                        .filter(title -> title.answer().isPresent() && title.spells(Field.BILL_QUANTITY))
                        .count()
                > 1;
        across = titles.stream()
                .filter(title -> title.answer().isPresent()
                        ? title.spells(Field.LOCATION_QUANTITY) || (several && title.spells(Field.BILL_QUANTITY))
                        : (!header.reads(title.column()) || title.spells(Field.BILL_QUANTITY))
                                && !holdsWords(piece, title)
                                && locations.isLocation(location(title)))
                .toList();
        across.forEach(title -> findings.account().readAs(title.place(), Field.LOCATION_QUANTITY.label()));
        total = header.column(Field.BILL_QUANTITY).map(header::title).filter(title -> !across.contains(title));

        List<Title> unknown = header.spare()
                .filter(title -> !Harmless.in(TableKind.BILL, title.key())
                        && !title.spells(Field.UNIT)
                        && !across.contains(title))
                .toList();
        List<Title> texts =
                unknown.stream().filter(title -> holdsWords(piece, title)).toList();
        soleText = texts.stream()
                .filter(unused -> texts.size() == 1
                        && header.column(Field.BILL_DESCRIPTION).isEmpty())
                .findFirst();
        boolean restIsText = UnknownColumns.restAnswered(header, findings.answers())
                .filter(answer -> answer.says(Field.REMARKS.label()))
                .isPresent();
        for (Title title : titles) {
            Optional<Field> taken = soleText.filter(title::equals)
                    .map(unused -> Field.BILL_DESCRIPTION)
                    .or(() -> Optional.of(Field.REMARKS).filter(unused -> restIsText && unknown.contains(title)));
            taken.ifPresent(field -> findings.account().readAs(title.place(), field.label()));
            taken.or(() -> header.field(title.column())).ifPresent(field -> fields.put(title, field));
        }
    }

    private static boolean holdsWords(Table piece, Title title) {
        List<Value> filled = piece.filled(title.column());
        return 2
                        * filled.stream()
                                .filter(value -> !value.isNumber()
                                        && value.text().length() > 1
                                        && !UnknownColumns.isFigure(value))
                                .count()
                > filled.size();
    }

    /** The location that a column of quantities is for: its title, or the band over a title such as Qty. */
    static String location(Title title) {
        return (!title.band().isEmpty() && Field.BILL_QUANTITY.keys().contains(Words.title(title.text()))
                        ? title.band()
                        : title.text())
                .replaceAll("\\s*[(\\[].*", "");
    }

    /** By column, from the left: the field that it is read as. */
    Map<Title, Field> fields() {
        return fields;
    }

    List<Title> across() {
        return across;
    }

    /** The column of each row's whole quantity. */
    Optional<Title> total() {
        return total;
    }

    boolean hasQuantity() {
        return total.isPresent() || !across.isEmpty();
    }

    /** Some bills put their first heading in the header row, where the title Description would be. */
    Optional<String> firstHeading() {
        return soleText.filter(unused -> header.column(Field.ITEM)
                        .filter(column -> !Field.ITEM
                                .keys()
                                .contains(Words.title(header.title(column).text())))
                        .isPresent())
                .map(Title::text);
    }

    /** The column that a recipe means by this name: one that bears it, or else one that is read as it. */
    Optional<Title> titled(String name) {
        return Stream.<Predicate<Title>>of(
                        title -> Words.id(title.name()).equals(Words.id(name)),
                        title -> Words.key(title.text()).equals(Words.key(name)),
                        title -> header.field(title.column())
                                .filter(field -> Words.key(field.label()).equals(Words.key(name)))
                                .isPresent())
                .flatMap(named -> header.titles().values().stream().filter(named))
                .findFirst();
    }
}
