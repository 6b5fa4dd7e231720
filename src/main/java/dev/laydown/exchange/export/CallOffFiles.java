package dev.laydown.exchange.export;

import dev.laydown.model.Note;
import dev.laydown.model.Site;
import dev.laydown.report.wording.CallOff;
import dev.laydown.text.Words;
import dev.laydown.workbook.layout.ResultSheet;
import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Cuts the sheet Call-offs into one workbook for each supplier, so that what is sent is what the buyer has seen. */
final class CallOffFiles {

    private static final int MATERIAL = 1;
    private static final int QUANTITY = 2;

    private CallOffFiles() {}

    /** Call it within {@link Poi#alone}. */
    static List<Outgoing> of(Book book, Site site) throws IOException {
        Optional<Tab> tab = ResultSheet.CALL_OFFS.in(book);
        if (tab.isEmpty()) {
            return List.of();
        }
        Grid grid = book.read(tab.get());
        SheetCopier copier = new SheetCopier(book, grid);
        SupplierNames names = new SupplierNames();
        List<Outgoing> files = new ArrayList<>();
        for (Map.Entry<String, List<CellRangeAddress>> supplier : pages(grid).entrySet()) {
            checkOwn(grid, site, supplier.getKey(), supplier.getValue());
            try (XSSFWorkbook copy = copier.copy("Call-off", supplier.getValue())) {
                files.add(Outgoing.ofWorkbook(
                        names.fileFor(supplier.getKey()),
                        "send it to " + supplier.getKey().replaceAll("\\.$", "") + ".",
                        copy));
            }
        }
        return files;
    }

    /** Each supplier's printed pages. A page is as wide as its title, so what the buyer has typed beside it stays at home. */
    private static Map<String, List<CellRangeAddress>> pages(Grid grid) {
        Map<String, List<CellRangeAddress>> pages = new LinkedHashMap<>();
        for (int row : grid.rows()) {
            Optional<String> supplier = CallOff.supplierIn(grid.at(row, 0).text());
            Optional<CellRangeAddress> across = grid.merged(row, 0);
            if (supplier.isPresent()) {
                // A page has no empty row, so it ends before a note that was typed further down.
                int last = row;
                while (grid.rows().contains(last + 1)
                        && CallOff.supplierIn(grid.at(last + 1, 0).text()).isEmpty()) {
                    last++;
                }
                pages.computeIfAbsent(supplier.get(), unused -> new ArrayList<>())
                        .add(new CellRangeAddress(
                                row,
                                last,
                                0,
                                across.orElseThrow(() -> edited(grid, row)).getLastColumn()));
            }
        }
        List<CellRangeAddress> all =
                pages.values().stream().flatMap(List::stream).toList();
        for (int row : grid.rows()) {
            if (isDelivery(grid, row) && all.stream().noneMatch(page -> page.containsRow(row))) {
                throw edited(grid, row);
            }
        }
        return pages;
    }

    private static boolean isDelivery(Grid grid, int row) {
        return grid.at(row, QUANTITY).isNumber() && !grid.at(row, MATERIAL).isBlank();
    }

    /** Sorting the sheet, or deleting a title, would send one supplier's deliveries to another. */
    private static void checkOwn(Grid grid, Site site, String supplier, List<CellRangeAddress> pages) {
        Set<String> goods = site.materials().stream()
                .filter(material -> key(supplier).equals(key(CallOff.supplier(material))))
                .map(material -> key(material.name()))
                .collect(Collectors.toSet());
        for (CellRangeAddress page : pages) {
            for (int row = page.getFirstRow(); row <= page.getLastRow(); row++) {
                if (isDelivery(grid, row)
                        && !goods.contains(key(grid.at(row, MATERIAL).shown()))) {
                    throw edited(grid, row);
                }
            }
        }
    }

    private static String key(String name) {
        return Words.id(Value.of(name).text());
    }

    private static Refusal edited(Grid grid, int row) {
        return new Refusal(List.of(new Note(
                grid.place(row, 0),
                "This sheet has been rearranged, and it is not certain whose row this is.",
                "Plan the workbook again, and then export.")));
    }
}
