package dev.laydown.xlsx.editing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.poi.xssf.model.StylesTable;

/** The parts that a workbook may lack. */
public final class Frames {
    private Frames() {}

    /** The styles of an empty workbook. */
    public static byte[] plainStyles() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new StylesTable().writeTo(out);
        return out.toByteArray();
    }
}
