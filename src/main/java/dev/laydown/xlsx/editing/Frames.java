package dev.laydown.xlsx.editing;

import static org.apache.poi.ooxml.POIXMLTypeLoader.DEFAULT_XML_OPTIONS;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import javax.xml.namespace.QName;
import org.apache.poi.ooxml.POIXMLDocumentPart;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;

/** Saves the parts that POI has built, one by one. That takes far less time than saving their workbook would. */
public final class Frames {
    private Frames() {}

    /** The XML of a sheet, a drawing, a chart or the styles. */
    public static byte[] xml(POIXMLDocumentPart part) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        if (part instanceof XSSFSheet sheet) {
            CTWorksheet bean = sheet.getCTWorksheet();
            if (bean.sizeOfColsArray() == 1 && bean.getColsArray(0).sizeOfColArray() == 0) {
                bean.removeCols(0);
            }
            save(bean, "worksheet", "", out);
        } else if (part instanceof XSSFDrawing drawing) {
            save(drawing.getCTDrawing(), "wsDr", "xdr", out);
        } else if (part instanceof XSSFChart chart) {
            save(chart.getCTChartSpace(), "chartSpace", "c", out);
        } else {
            ((StylesTable) part).writeTo(out);
        }
        return out.toByteArray();
    }

    private static void save(XmlObject bean, String element, String prefix, OutputStream out) throws IOException {
        QName root = new QName(bean.schemaType().getName().getNamespaceURI(), element, prefix);
        bean.save(out, new XmlOptions(DEFAULT_XML_OPTIONS).setSaveSyntheticDocumentElement(root));
    }

    /** The part's name in its own workbook. */
    public static String name(POIXMLDocumentPart part) {
        return part.getPackagePart().getPartName().getName().substring(1);
    }
}
