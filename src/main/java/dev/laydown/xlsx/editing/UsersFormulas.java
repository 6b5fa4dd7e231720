package dev.laydown.xlsx.editing;

import dev.laydown.xlsx.parts.Xml;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.reading.Grid;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** The formulas that the user has typed on a sheet that is to be written anew. */
public final class UsersFormulas {
    private final Grid grid;
    private final Optional<SheetCells> cells;

    public UsersFormulas(Book book, Grid grid) {
        this.grid = grid;
        cells = grid.formulaCells().isEmpty()
                ? Optional.empty()
                : Optional.of(new SheetCells(Xml.root(book.archive(), grid.tab().part())));
        cells.ifPresent(SheetCells::unshareFormulas);
    }

    /** The cell, with the formula that stood at this address if there was one. Its references follow the sheet's rows and columns to their new places. */
    public Cell carry(Cell cell, int row, int column, IntUnaryOperator newRow, IntUnaryOperator newColumn) {
        References.Rule follow = (sheet, corners) -> corners.stream()
                .map(corner ->
                        sheet.isEmpty() || sheet.equalsIgnoreCase(grid.tab().name())
                                ? References.moved(
                                        corner,
                                        newRow.applyAsInt(corner.getRow()) - corner.getRow(),
                                        newColumn.applyAsInt(corner.getCol()) - corner.getCol())
                                : corner)
                .toList();
        return cells.flatMap(old -> old.formula(row, column))
                .map(formula -> new Cell(
                        cell.text(), cell.number(), cell.look(), References.rewrite(formula.getTextContent(), follow)))
                .orElse(cell);
    }
}
