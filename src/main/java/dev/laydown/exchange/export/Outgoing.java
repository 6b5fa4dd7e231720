package dev.laydown.exchange.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** One file of an export, made in memory so that nothing is written unless all can be. */
record Outgoing(String name, String purpose, byte[] bytes) {
    static Outgoing ofText(String name, String purpose, List<String> lines) {
        return new Outgoing(name, purpose, (String.join("\r\n", lines) + "\r\n").getBytes(StandardCharsets.UTF_8));
    }

    /** Call it within {@link Poi#alone}. */
    static Outgoing ofWorkbook(String name, String purpose, XSSFWorkbook book) throws IOException {
        book.getProperties().getCoreProperties().setCreator("Laydown");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        book.write(out);
        return new Outgoing(name, purpose, out.toByteArray());
    }
}
