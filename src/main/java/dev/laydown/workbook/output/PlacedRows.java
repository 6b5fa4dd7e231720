package dev.laydown.workbook.output;

import dev.laydown.model.Exact;
import dev.laydown.model.Site;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.text.Units;
import dev.laydown.workbook.edit.TableEdit;
import dev.laydown.workbook.edit.TypedRow;
import dev.laydown.workbook.input.orders.Placements;
import dev.laydown.workbook.input.tables.Title;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.reading.Book;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** Writes on the user's Placed Orders sheet what was typed on the Order Table. */
record PlacedRows(Placements placements, Site site) {
    TableEdit edit(Book book) {
        TableEdit table = new TableEdit(
                book, TableKind.PLACED, placements.table(), placements.sheet(), unused -> Optional.empty());
        for (Placements.Placement row : placements.rows()) {
            Map<Field, String> cells =
                    row.fields().stream().collect(Collectors.toMap(field -> field, field -> text(field, row.order())));
            row.line()
                    .ifPresentOrElse(
                            line -> cells.forEach((field, text) -> table.set(
                                    line.row(),
                                    field == Field.DELIVERY
                                                    && !line.get(Field.CONFIRMED)
                                                            .blank()
                                            ? Field.CONFIRMED
                                            : field,
                                    inOwnUnit(
                                            line.get(field == Field.UNIT_PRICE ? Field.QUANTITY : field)
                                                    .unit(),
                                            field,
                                            text,
                                            row.order()))),
                            () -> {
                                cells.replaceAll((field, text) -> inOwnUnit(
                                        titleUnit(field == Field.UNIT_PRICE ? Field.QUANTITY : field),
                                        field,
                                        text,
                                        row.order()));
                                table.add(new TypedRow(TableKind.PLACED, cells));
                            });
        }
        return table;
    }

    private String titleUnit(Field field) {
        return placements
                .table()
                .flatMap(table -> table.column(field).map(table.header()::title))
                .map(Title::unit)
                .orElse("");
    }

    /** A bare number would be read in the unit of its row or its title. */
    private String inOwnUnit(String shown, Field field, String text, OrderLine order) {
        String unit = site.materials().get(order.material()).unit();
        return text.isEmpty() || !Units.differ(shown, unit)
                ? text
                : switch (field) {
                    case QUANTITY, RECEIVED -> text + " " + unit;
                    case UNIT_PRICE -> text + " per " + unit;
                    default -> text;
                };
    }

    private String text(Field field, OrderLine order) {
        return switch (field) {
            case MATERIAL -> site.materials().get(order.material()).name();
            case DELIVERY -> delivery(order);
            case QUANTITY -> number(order.quantity());
            case RECEIVED -> order.terms().received().map(PlacedRows::number).orElse("");
            case ORDER_ID -> order.id();
            case STATUS -> "Cancelled";
            case SUPPLIER -> order.supplier();
            case UNIT_PRICE ->
                order.terms().deal().unitPrice().map(PlacedRows::number).orElse("");
            case HAULAGE ->
                order.terms().deal().haulage().map(PlacedRows::number).orElse("");
            default -> order.poNumber();
        };
    }

    private static String number(BigFraction amount) {
        return Exact.decimal(amount).toPlainString();
    }

    /** A day off has no number, so it is always written as a date. */
    private String delivery(OrderLine order) {
        Optional<LocalDate> worked = site.date(order.due());
        return order.terms()
                .due()
                .date()
                .filter(date -> !worked.equals(Optional.of(date)))
                .or(() -> worked.filter(unused -> placements.asDates()))
                .map(LocalDate::toString)
                .orElse(Integer.toString(order.due()));
    }
}
