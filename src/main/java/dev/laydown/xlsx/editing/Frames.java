package dev.laydown.xlsx.editing;

import static org.apache.poi.ooxml.POIXMLTypeLoader.DEFAULT_XML_OPTIONS;

import dev.laydown.xlsx.parts.Xml;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import javax.xml.namespace.QName;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.xmlbeans.XmlOptions;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;

/** Saves the parts that POI has built, one by one. That takes far less time than saving their workbook would. */
public final class Frames {
    private Frames() {}

    static Frame of(XSSFSheet sheet) {
        CTWorksheet bean = sheet.getCTWorksheet();
        if (bean.sizeOfColsArray() == 1 && bean.getColsArray(0).sizeOfColArray() == 0) {
            bean.removeCols(0);
        }
        XmlOptions options =
                new XmlOptions(DEFAULT_XML_OPTIONS).setSaveSyntheticDocumentElement(new QName(Xml.MAIN, "worksheet"));
        return new Frame(sheet.getSheetName(), Xml.DECLARATION + bean.xmlText(options), Optional.empty(), List.of());
    }

    /** The styles of an empty workbook. */
    public static byte[] plainStyles() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new StylesTable().writeTo(out);
        return out.toByteArray();
    }
}
