package dev.laydown.exchange.schedulefile;

import dev.laydown.xlsx.parts.Refusal;
import java.io.IOException;
import java.io.StringReader;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.XmlStreamReader;

/** A scheduler's XML as text that MPXJ reads whole. */
final class XmlText {
    private static final Pattern DECLARATION = Pattern.compile("^\\s*<\\?xml\\s[^>]*>");

    /** MPXJ takes a time such as 08:00:00.000 for no time at all, which leaves a calendar without working hours. */
    private static final Pattern FRACTION =
            Pattern.compile("(>\\d\\d:\\d\\d:\\d\\d)\\.\\d+(?=</(?:From|To|DefaultStart|DefaultFinish)Time>)");
    /** P6 writes control characters into notes, though XML forbids them. */
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]|&#x?0;");

    /** On a computer with decimal commas P6 writes 12,5, and MPXJ drops the value. Names and IDs are no numbers. */
    private static final Pattern DECIMAL_COMMA = Pattern.compile(
            ">((?:PT|-)?\\d+),(\\d+(?:E-?\\d+|H\\w+)?</(?!\\w*(?:Name|Id|Code|Notes?|Text|Description|Label|Title)>))");

    private XmlText() {}

    static String of(byte[] bytes) throws IOException, XMLStreamException {
        String text =
                IOUtils.toString(XmlStreamReader.builder().setByteArray(bytes).get());
        text = CONTROL.matcher(DECLARATION.matcher(text).replaceFirst("")).replaceAll("");
        text = DECIMAL_COMMA.matcher(FRACTION.matcher(text).replaceAll("$1")).replaceAll(">$1.$2");
        refuseDoctype(text);
        return text;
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
}
