package dev.laydown.xlsx.parts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.commons.text.StringEscapeUtils;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The JDK's XML readers and writer, with document types and outside entities turned off. */
public final class Xml {
    public static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    public static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    public static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";
    private static final long MOST_IN_MEMORY = 30L << 20;

    /** Making a parser takes far longer than reading a small part. */
    private static final ThreadLocal<DocumentBuilder> PARSER = ThreadLocal.withInitial(Xml::parser);

    private static final ThreadLocal<XMLInputFactory> READERS = ThreadLocal.withInitial(Xml::readers);

    static {
        XmlLimits.lift();
    }

    private Xml() {}

    /** Called at each opening tag. It may read on. */
    public interface Visitor {
        void visit(XMLStreamReader xml) throws XMLStreamException;
    }

    /** Streams through a part until it ends or {@code enough} says so. */
    public static void scan(Archive archive, String part, BooleanSupplier enough, Visitor visitor) {
        try (InputStream in = new BufferedInputStream(archive.read(part), 1 << 16)) {
            XMLStreamReader xml = READERS.get().createXMLStreamReader(in);
            while (xml.hasNext() && !enough.getAsBoolean()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    visitor.visit(xml);
                }
            }
        } catch (IOException
                | XMLStreamException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | DateTimeException e) {
            throw Refusal.damaged(e);
        }
    }

    private static XMLInputFactory readers() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        return factory;
    }

    public static void scan(Archive archive, String part, Visitor visitor) {
        scan(archive, part, () -> false, visitor);
    }

    public static String attribute(XMLStreamReader xml, String name) {
        return requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** Moves to the next opening tag inside the element named {@code within}; false at that element's end. */
    public static boolean nextInside(XMLStreamReader xml, String within) throws XMLStreamException {
        while (true) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals(within)) {
                return false;
            }
        }
    }

    /** From an element's end, moves to the opening tag of the next one beside it; false if there is none. */
    public static boolean nextSibling(XMLStreamReader xml) throws XMLStreamException {
        return xml.nextTag() == XMLStreamConstants.START_ELEMENT;
    }

    /** Moves to the end of the element that has just opened. */
    public static void skip(XMLStreamReader xml) throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        }
    }

    /** The first text inside the element that has just opened, however deep. */
    public static String firstText(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            text.append(xml.isCharacters() ? xml.getText() : "");
        }
        return text.toString();
    }

    /** The text of a shared or inline string, without its phonetic guides. */
    public static String richText(XMLStreamReader xml) throws XMLStreamException {
        String element = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (nextInside(xml, element)) {
            phonetic |= xml.getLocalName().equals("rPh");
            if (!phonetic && xml.getLocalName().equals("t")) {
                text.append(xml.getElementText());
            }
        }
        return CellText.decode(text.toString());
    }

    /** The root of a small part. */
    public static Element root(Archive archive, String part) {
        if (archive.size(part) > MOST_IN_MEMORY) {
            throw Refusal.tooLarge("its styles, its names or a sheet that Laydown must edit take over 30 MB");
        }
        try (InputStream in = archive.read(part)) {
            return root(in);
        } catch (IOException e) {
            throw Refusal.damaged(e);
        }
    }

    public static Element root(InputStream in) {
        try {
            return parse(in);
        } catch (IOException | SAXException e) {
            throw Refusal.damaged(e);
        }
    }

    /** The root of XML of our own. */
    public static Element root(byte[] xml) {
        try {
            return parse(new ByteArrayInputStream(xml));
        } catch (IOException | SAXException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Element parse(InputStream in) throws IOException, SAXException {
        return PARSER.get().parse(in).getDocumentElement();
    }

    private static DocumentBuilder parser() {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(NO_DOCTYPE, true);
            factory.setFeature("http://apache.org/xml/features/dom/defer-node-expansion", false);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder;
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** An element that is ready to go into {@code parent}, in its namespace and with its prefix. */
    public static Element fragment(Element parent, String xml) {
        String prefix = parent.getPrefix();
        String text = prefix == null
                ? "<f xmlns='" + MAIN + "'>" + xml + "</f>"
                : "<f xmlns:" + prefix + "='" + MAIN + "'>" + xml.replaceAll("</?", "$0" + prefix + ":") + "</f>";
        return (Element)
                parent.getOwnerDocument().importNode(root(text.getBytes(UTF_8)).getFirstChild(), true);
    }

    /** Any text, without the characters that XML cannot carry. */
    public static String escape(String text) {
        return StringEscapeUtils.escapeXml10(text);
    }

    public static void write(Element root, OutputStream out) throws IOException {
        try {
            root.getOwnerDocument().setXmlStandalone(true);
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(root.getOwnerDocument()), new StreamResult(out));
        } catch (TransformerException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    public static List<Element> children(Element parent) {
        List<Element> found = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element element) {
                found.add(element);
            }
        }
        return found;
    }

    public static List<Element> children(Element parent, String name) {
        return children(parent).stream()
                .filter(child -> name.equals(child.getLocalName()))
                .toList();
    }

    /** All inside the element that have this name, in any namespace. */
    public static List<Element> descendants(Element parent, String name) {
        NodeList found = parent.getElementsByTagNameNS("*", name);
        return IntStream.range(0, found.getLength())
                .mapToObj(k -> (Element) found.item(k))
                .toList();
    }

    /** Elements that move between parts may name prefixes in their attributes' values, as {@code Requires} does. */
    public static void copyNamespaces(Element from, Element to) {
        NamedNodeMap attributes = from.getAttributes();
        for (int k = 0; k < attributes.getLength(); k++) {
            Node attribute = attributes.item(k);
            if ("xmlns".equals(attribute.getPrefix())
                    || attribute.getLocalName().equals("Ignorable")) {
                to.setAttributeNS(attribute.getNamespaceURI(), attribute.getNodeName(), attribute.getNodeValue());
            }
        }
    }

    /** The child of this name. A missing one is added after those that the schema puts before it. */
    public static Element childAfter(Element parent, String name, List<String> earlier) {
        return child(parent, name).orElseGet(() -> {
            Optional<Element> last = children(parent).stream()
                    .filter(child -> earlier.contains(child.getLocalName()))
                    .reduce((a, b) -> b);
            Node next = last.isPresent() ? last.get().getNextSibling() : parent.getFirstChild();
            return (Element) parent.insertBefore(append(parent, name), next);
        });
    }

    public static Optional<Element> child(Element parent, String name) {
        return children(parent, name).stream().findFirst();
    }

    /** A new last child, in its parent's namespace. */
    public static Element append(Element parent, String name) {
        String prefix = parent.getPrefix() == null ? "" : parent.getPrefix() + ":";
        Element child = parent.getOwnerDocument().createElementNS(parent.getNamespaceURI(), prefix + name);
        parent.appendChild(child);
        return child;
    }

    public static boolean isTrue(String flag) {
        return flag.equals("1") || flag.equals("true");
    }
}
