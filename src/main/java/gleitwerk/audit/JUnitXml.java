package gleitwerk.audit;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.file.AtomicFile;
import gleitwerk.message.Voice;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes a report in the form that CI servers show as tests: a check is a test, and a fault is one in error. */
public final class JUnitXml {
    private JUnitXml() {}

    public static void write(CheckReport report, Path file) {
        write(report, List.of(), file);
    }

    /** The same with each warning as a failed test. */
    public static void writeStrict(CheckReport report, Path file) {
        write(report, report.warnings(), file);
    }

    private static void write(CheckReport report, List<Diagnostic> failing, Path file) {
        AtomicFile.write(file, out -> {
            try {
                XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
                xml.writeStartDocument("UTF-8", "1.0");
                suite(xml, report, failing);
                xml.writeEndDocument();
                xml.flush();
            } catch (XMLStreamException e) {
                throw new IOException(e.getMessage(), e);
            }
        });
    }

    private static void suite(XMLStreamWriter xml, CheckReport report, List<Diagnostic> failing)
            throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement("testsuite");
        xml.writeAttribute("name", "gleitwerk check");
        xml.writeAttribute(
                "tests",
                Integer.toString(report.results().size() + report.faults().size() + failing.size()));
        xml.writeAttribute("failures", Long.toString(report.failed() + failing.size()));
        xml.writeAttribute("errors", Integer.toString(report.faults().size()));
        for (Diagnostic fault : report.faults()) {
            testCase(xml, fault, "error");
        }
        for (Diagnostic warning : failing) {
            testCase(xml, warning, "failure");
        }
        for (CheckReport.Result result : report.results()) {
            testCase(xml, result.contract(), result.name(), "failure", result.failures());
        }
        xml.writeCharacters("\n  ");
        xml.writeStartElement("system-err");
        xml.writeCharacters(legal(report.warnings().stream()
                .map(warning -> warning.asWarning(Voice.PLAIN))
                .collect(Collectors.joining("\n"))));
        xml.writeEndElement();
        xml.writeCharacters("\n");
        xml.writeEndElement();
    }

    private static void testCase(XMLStreamWriter xml, Diagnostic finding, String kind) throws XMLStreamException {
        String group =
                finding.location() == null ? "workspace" : finding.location().file();
        testCase(xml, group, finding.message(), kind, List.of(finding));
    }

    private static void testCase(XMLStreamWriter xml, String group, String name, String kind, List<Diagnostic> problems)
            throws XMLStreamException {
        xml.writeCharacters("\n  ");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", legal(group));
        xml.writeAttribute("name", legal(name));
        if (!problems.isEmpty()) {
            xml.writeStartElement(kind);
            xml.writeAttribute("message", legal(problems.get(0).message()));
            xml.writeCharacters(
                    legal(problems.stream().map(Diagnostic::toString).collect(Collectors.joining("\n"))));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    /** XML has no way to write most control characters. */
    private static String legal(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n\\t]]", " ");
    }
}
