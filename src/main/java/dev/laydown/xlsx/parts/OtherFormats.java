package dev.laydown.xlsx.parts;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.w3c.dom.Element;

/** Recognises the files that cannot be planned, and says in one sentence what to do with each. */
public final class OtherFormats {
    private static final String SAVE_AS = "open it in Excel and use Save As with the type Excel Workbook (.xlsx).";

    private OtherFormats() {}

    static void refuseUnlessZip(byte[] bytes) {
        if (bytes.length == 0) {
            throw new Refusal("The file is empty:", "copy or save the workbook again.");
        }
        if (bytes.length > 1 && bytes[0] == 'P' && bytes[1] == 'K') {
            return;
        }
        if (FileMagic.valueOf(Arrays.copyOf(bytes, 64)) != FileMagic.OLE2) {
            throw new Refusal(
                    "This is not an Excel workbook but CSV, text or another kind of file:",
                    "paste its tables into the Laydown template and save that as .xlsx.");
        }
        throw encrypted(bytes)
                ? new Refusal(
                        "The workbook is encrypted:",
                        "in Excel, clear the password under File > Info > Protect Workbook > Encrypt with Password, and save it as .xlsx.")
                : new Refusal("This is an old .xls file:", SAVE_AS);
    }

    private static boolean encrypted(byte[] bytes) {
        try (POIFSFileSystem file = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            return file.getRoot().hasEntryCaseInsensitive(Decryptor.DEFAULT_POIFS_ENTRY);
        } catch (IOException | RuntimeException e) {
            throw Refusal.damaged(e);
        }
    }

    /** The name of the workbook's main part. */
    public static String mainPart(Archive archive) {
        if (archive.has("mimetype")) {
            throw new Refusal("This is an OpenDocument (.ods) file:", SAVE_AS);
        }
        List<Relation> relations = Relation.of(archive, "");
        if (relations.stream().anyMatch(relation -> relation.is("origin"))) {
            throw new Refusal(
                    "The workbook is digitally signed, and a plan would void the signature:",
                    "save an unsigned copy and plan that.");
        }
        String main = Relation.target(relations, "officeDocument").orElseThrow(OtherFormats::noWorkbook);
        if (main.endsWith(".bin")) {
            throw new Refusal("This is a binary (.xlsb) workbook:", SAVE_AS);
        }
        return main;
    }

    public static void refuseUnlessOpen(Element workbook) {
        if (!workbook.getLocalName().equals("workbook")) {
            throw noWorkbook();
        }
        if (!Xml.MAIN.equals(workbook.getNamespaceURI())) {
            throw new Refusal("This is a Strict Open XML workbook:", SAVE_AS);
        }
        if (Xml.child(workbook, "workbookProtection")
                .filter(lock -> Xml.isTrue(lock.getAttribute("lockStructure")))
                .isPresent()) {
            throw new Refusal(
                    "The workbook's structure is locked, so no sheet can be added:",
                    "in Excel, turn off Review > Protect Workbook and save it.");
        }
    }

    private static Refusal noWorkbook() {
        return new Refusal("This is not an Excel workbook:", "choose a file that was saved as .xlsx or .xlsm.");
    }
}
