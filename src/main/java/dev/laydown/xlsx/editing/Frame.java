package dev.laydown.xlsx.editing;

import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.util.CellRangeAddress;

/**
 * All of a new sheet but its cells.
 *
 * @param xml the sheet's part, with empty cell data and no link to a drawing
 * @param listed the sheet's table with its header: the cells under its filter
 */
public record Frame(String name, String xml, Optional<CellRangeAddress> listed, List<Chart> charts) {}
