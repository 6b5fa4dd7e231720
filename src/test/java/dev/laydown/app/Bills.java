package dev.laydown.app;

import dev.laydown.fixture.Typist;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.xlsx.save.FileNames;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A small bill of quantities for the doors' tests. */
public final class Bills {
    private static final List<List<Object>> ROWS = List.of(
            List.of("Item", "Description", "Unit", "Quantity"),
            List.of("A", "140 mm blockwork", "m2", 80),
            List.of("B", "Concrete C30", "m3", 12));

    private Bills() {}

    /** As CSV or Excel, by the file's name. */
    public static WorkbookFixture blockwork(Path file) throws IOException {
        if (FileNames.extension(file).equals(".csv")) {
            Files.write(
                    file,
                    ROWS.stream()
                            .map(row -> row.stream().map(Object::toString).collect(Collectors.joining(",")))
                            .toList());
        } else {
            try (XSSFWorkbook book = new XSSFWorkbook();
                    OutputStream out = Files.newOutputStream(file)) {
                Sheet sheet = book.createSheet("BOQ");
                for (int row = 0; row < ROWS.size(); row++) {
                    for (int column = 0; column < ROWS.get(row).size(); column++) {
                        Typist.put(Typist.at(sheet, row, column), ROWS.get(row).get(column));
                    }
                }
                book.write(out);
            }
        }
        return new WorkbookFixture(file);
    }
}
