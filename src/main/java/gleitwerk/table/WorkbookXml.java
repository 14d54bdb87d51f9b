package gleitwerk.table;

import static gleitwerk.message.Message.say;

import gleitwerk.file.FileFault;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks through the XML of a workbook. Elements and attributes go by their local names. */
final class WorkbookXml implements Closeable {
    private static final int LONGEST_CELL = 1 << 20;

    private final InputStream in;
    private final XMLStreamReader xml;

    WorkbookXml(InputStream in) throws IOException, XMLStreamException {
        XMLInputFactory factory = new com.fasterxml.aalto.stax.InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // Otherwise a fault in a text would show only when it is asked for, as an unchecked exception.
        factory.setProperty(org.codehaus.stax2.XMLInputFactory2.P_LAZY_PARSING, false);
        this.in = in;
        try {
            this.xml = factory.createXMLStreamReader(in);
        } catch (XMLStreamException e) {
            in.close();
            throw e;
        }
    }

    /** Goes to the start of the next element, unless the one called {@code within} ends first. */
    boolean nextElement(String within) throws XMLStreamException {
        while (xml.hasNext()) {
            xml.next();
            if (xml.isStartElement() || (xml.isEndElement() && isAt(within))) {
                return xml.isStartElement();
            }
        }
        return false;
    }

    boolean isAt(String element) {
        return xml.getLocalName().equals(element);
    }

    /** Empty if it is absent. */
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    /** An attribute that says how often something is repeated. */
    int count(String name, int most) throws XMLStreamException {
        String text = attribute(name);
        long count = text.isEmpty() ? 1 : Long.parseLong(text);
        if (count < 1 || count > most) {
            throw new XMLStreamException(new FileFault(say("table.pastLimit")));
        }
        return (int) count;
    }

    void skipElement() throws XMLStreamException {
        int depth = 1;
        while (depth > 0) {
            xml.next();
            depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
        }
    }

    /** Reads the current cell to its end. Comments and drawings in it are not its text. */
    List<String> paragraphs() throws XMLStreamException {
        List<String> paragraphs = new ArrayList<>();
        String cell = xml.getLocalName();
        while (nextElement(cell)) {
            if (isAt("p")) {
                paragraphs.add(paragraph());
            } else {
                skipElement();
            }
        }
        return paragraphs;
    }

    private String paragraph() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (xml.next(); !(xml.isEndElement() && isAt("p")); xml.next()) {
            if (xml.isCharacters()) {
                text.append(xml.getText());
            } else if (xml.isStartElement() && (isAt("s") || isAt("tab") || isAt("line-break"))) {
                text.append(" ".repeat(count("c", LONGEST_CELL - text.length())));
            }
        }
        return text.toString();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
