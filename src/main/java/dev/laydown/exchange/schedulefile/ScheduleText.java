package dev.laydown.exchange.schedulefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.laydown.model.Limits;
import dev.laydown.text.Encodings;
import dev.laydown.xlsx.parts.Refusal;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * An XER or XML file as text that MPXJ reads whole.
 *
 * @param guessed the code page, if the names in the file depend on a guess at it
 */
record ScheduleText(String text, Optional<Charset> guessed) {
    private static final Pattern DECLARATION = Pattern.compile("^\\s*<\\?xml\\s[^>]*>");
    private static final Pattern ENCODING = Pattern.compile("^<\\?xml[^>]*encoding=[\"']([\\w.:-]+)");
    /** MPXJ takes a time such as 08:00:00.000 for no time at all, which leaves a calendar without working hours. */
    private static final Pattern FRACTION =
            Pattern.compile("(>\\d\\d:\\d\\d:\\d\\d)\\.\\d+(?=</(?:From|To|DefaultStart|DefaultFinish)Time>)");
    /** P6 writes control characters into notes, though XML forbids them. */
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]|&#x?0;");

    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\t-?\\d+,\\d+(\\t|$)");
    private static final int CURRENCY_FIELD = 8;
    private static final Pattern NAMING_TABLE = Pattern.compile("(PROJWBS|TASK|RSRC|UMEASURE)\\s");

    /** An XER is in the code page of the Windows that wrote it, and does not say which. */
    static ScheduleText ofXer(byte[] bytes, Optional<Charset> given) {
        Optional<Charset> known = given.or(() -> Encodings.marked(bytes));
        byte[] names = names(bytes);
        Charset charset = known.orElseGet(() -> Encodings.guess(names));
        String text = decode(bytes, charset).strip();
        if (!text.contains("\n%E")) {
            throw ScheduleFormat.P6_XER.damaged();
        }
        // Counting is far quicker than parsing. Several projects can only be counted once they are parsed.
        long tasks = rows(text, "TASK").count();
        if (tasks > Limits.ACTIVITIES && rows(text, "PROJECT").count() == 1) {
            throw ScheduleFormat.tooMany(tasks);
        }
        return new ScheduleText(
                withDecimalMark(text),
                known.isPresent() || charset.equals(UTF_8) ? Optional.empty() : Optional.of(charset));
    }

    /** MPXJ reads numbers as the file's currency is written, and without one as this computer writes them. */
    private static String withDecimalMark(String xer) {
        String header = xer.lines().findFirst().orElseThrow();
        String[] fields = header.strip().split("\t", -1);
        String currency = fields.length > CURRENCY_FIELD ? fields[CURRENCY_FIELD] : "USD";
        if (rows(xer, "CURRTYPE").anyMatch(row -> List.of(row.split("\t", -1)).contains(currency))) {
            return xer;
        }
        boolean commas = Stream.of("TASKRSRC", "TASKPRED", "RSRCRATE")
                .flatMap(table -> rows(xer, table))
                .anyMatch(DECIMAL_COMMA.asPredicate());
        return header
                + "\n%T\tCURRTYPE\n%F\tcurr_id\tdecimal_digit_cnt\tdecimal_symbol\tdigit_group_symbol\tcurr_short_name\n%R\t0\t2\t"
                + (commas ? ",\t.\t" : ".\t,\t") + currency + xer.substring(header.length());
    }

    private static Stream<String> rows(String xer, String table) {
        return xer.lines()
                .dropWhile(line -> !line.strip().equals("%T\t" + table))
                .skip(1)
                .takeWhile(line -> !line.startsWith("%T"))
                .filter(line -> line.startsWith("%R"));
    }

    static ScheduleText ofXml(byte[] bytes) throws XMLStreamException {
        Matcher declared = ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1));
        Charset charset = Encodings.marked(bytes)
                .orElseGet(() -> declared.find() && Charset.isSupported(declared.group(1))
                        ? Charset.forName(declared.group(1))
                        : UTF_8);
        String text = DECLARATION.matcher(decode(bytes, charset)).replaceFirst("");
        String whole = FRACTION.matcher(CONTROL.matcher(text).replaceAll("")).replaceAll("$1");
        refuseDoctype(whole);
        return new ScheduleText(whole, Optional.empty());
    }

    /** Entities, and so all ways out of an XML file, are declared in a DOCTYPE. It can only stand before the root. */
    private static void refuseDoctype(String xml) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(xml));
        while (reader.next() != XMLStreamConstants.START_ELEMENT) {
            if (reader.getEventType() == XMLStreamConstants.DTD) {
                throw new Refusal(
                        "The file has a DOCTYPE, which could make it read other files, and which no scheduler writes:",
                        ScheduleFormat.EXPORT);
            }
        }
    }

    private static String decode(byte[] bytes, Charset charset) {
        String text = new String(bytes, charset);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** The tables whose text is imported. The others would mislead: every XER lists the signs of many currencies. */
    private static byte[] names(byte[] bytes) {
        return Arrays.stream(new String(bytes, ISO_8859_1).split("\n%T\t", -1))
                .filter(table -> NAMING_TABLE.matcher(table).lookingAt())
                .collect(Collectors.joining("\n"))
                .getBytes(ISO_8859_1);
    }
}
