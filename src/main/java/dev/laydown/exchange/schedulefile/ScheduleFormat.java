package dev.laydown.exchange.schedulefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.laydown.model.Limits;
import dev.laydown.text.English;
import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.save.FileNames;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The formats that are read. They are told apart by content, and without loading MPXJ. */
public enum ScheduleFormat {
    P6_XER("Primavera XER"),
    P6_XML("Primavera XML"),
    PROJECT_MPP("MS Project"),
    PROJECT_XML("MS Project XML");

    /** Without their dots. */
    public static final List<String> EXTENSIONS = List.of("xer", "mpp", "xml");

    static final String EXPORT = "export it from Primavera as XER or XML, or save it from MS Project as MPP or XML.";

    private static final int HEAD = 1 << 13;
    private static final String COMPOUND_FILE = "\u00D0\u00CF\u0011\u00E0";

    private final String label;

    ScheduleFormat(String label) {
        this.label = label;
    }

    boolean primavera() {
        return this == P6_XER || this == P6_XML;
    }

    public static boolean hasExtension(Path file) {
        return EXTENSIONS.stream().anyMatch(known -> FileNames.extension(file).equalsIgnoreCase("." + known));
    }

    /** Whether the file is meant as a schedule, even a damaged one. Many XML files are not, so those are looked into. */
    public static boolean isSchedule(Path file) {
        if (!FileNames.extension(file).equalsIgnoreCase(".xml")) {
            return hasExtension(file);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return recognise(head(in.readNBytes(HEAD))).isPresent();
        } catch (IOException e) {
            return false;
        }
    }

    /** Refuses any other kind of file, with advice. Nothing is unpacked. */
    static ScheduleFormat of(byte[] bytes) {
        String head = head(bytes);
        return recognise(head).orElseThrow(() -> refusal(head));
    }

    /** Without its zero bytes, so that UTF-16 reads as other text does. */
    private static String head(byte[] bytes) {
        return new String(bytes, 0, Math.min(HEAD, bytes.length), ISO_8859_1).replace("\0", "");
    }

    private static Optional<ScheduleFormat> recognise(String head) {
        if (head.startsWith(COMPOUND_FILE)) {
            return Optional.of(PROJECT_MPP);
        }
        String text = head.replaceFirst("^[^!-~]+", "");
        if (text.startsWith("ERMHDR")) {
            return Optional.of(P6_XER);
        }
        if (text.startsWith("<") && text.contains("APIBusinessObjects")) {
            return Optional.of(P6_XML);
        }
        boolean bare = text.contains("<Project>") && (text.contains("<Tasks>") || text.contains("<Calendars>"));
        return text.startsWith("<") && (bare || text.contains("//schemas.microsoft.com/project"))
                ? Optional.of(PROJECT_XML)
                : Optional.empty();
    }

    private static Refusal refusal(String head) {
        if (head.isBlank()) {
            return new Refusal("The schedule is empty:", "copy or export it again.");
        }
        if (head.startsWith("PK")
                && head.contains(".xml")
                && (head.contains("[Content_Types]") || head.contains("xl/"))) {
            return new Refusal(
                    "This is a workbook or another Office file, and not a schedule:",
                    "name the schedule first and the workbook second. A schedule in Excel can be pasted into the sheet Activities.");
        }
        if (Stream.of("PK", "\u001F\u008B", "Rar!", "7z").anyMatch(head::startsWith)) {
            return new Refusal("This is an archive:", "unpack it, and import the schedule that is in it.");
        }
        if (head.startsWith("SQLite format") || head.contains("Standard Jet DB") || head.contains("Standard ACE DB")) {
            return new Refusal(
                    "This is a database, such as Asta Powerproject and P6 keep:",
                    "export the project from that program as MS Project XML or as XER.");
        }
        return unknown();
    }

    static Refusal unknown() {
        return new Refusal("This is not a schedule that Laydown can read, or it is encrypted:", EXPORT);
    }

    static Refusal tooMany(long activities) {
        return new Refusal(
                "The schedule has " + English.count(activities, "activity") + ", and the limit is "
                        + English.count(Limits.ACTIVITIES, "activity") + ":",
                "export it in phases, one to a workbook.");
    }

    Refusal damaged() {
        return new Refusal("The " + label + " file is damaged or cut off:", "copy or export it again.");
    }
}
