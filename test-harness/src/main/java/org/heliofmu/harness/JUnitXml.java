package org.heliofmu.harness;

import java.io.StringWriter;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Results as the JUnit XML that build servers show. */
public final class JUnitXml {
    private JUnitXml() {}

    /** How a case ended. An error is one that could not be judged. */
    public enum Result {
        PASSED,
        SKIPPED,
        FAILED,
        ERROR
    }

    /**
     * One test.
     *
     * @param message why it did not pass
     * @param details the whole of a failure or an error, or else what the case has to say; may be empty
     */
    public record Case(String name, Result result, String message, String details) {
        /** One that could not be judged. The first line of the reason is its message. */
        public static Case error(String name, String reason) {
            return new Case(name, Result.ERROR, reason.lines().findFirst().orElse(""), reason);
        }
    }

    /** The tests of one FMU. */
    public record Suite(String name, List<Case> cases) {
        private long count(Result result) {
            return cases.stream().filter(test -> test.result == result).count();
        }
    }

    /** The whole document. */
    public static String of(String name, List<Suite> suites) {
        var text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            start(xml, "testsuites", "name", name);
            for (Suite suite : suites) {
                write(xml, suite);
            }
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("writing XML into memory failed", e);
        }
        return text + "\n";
    }

    private static void write(XMLStreamWriter xml, Suite suite) throws XMLStreamException {
        start(xml, "testsuite", "name", suite.name, "tests", suite.cases.size());
        xml.writeAttribute("failures", Long.toString(suite.count(Result.FAILED)));
        xml.writeAttribute("errors", Long.toString(suite.count(Result.ERROR)));
        xml.writeAttribute("skipped", Long.toString(suite.count(Result.SKIPPED)));
        for (Case test : suite.cases) {
            start(xml, "testcase", "classname", suite.name, "name", test.name);
            if (test.result == Result.FAILED || test.result == Result.ERROR) {
                start(xml, test.result == Result.FAILED ? "failure" : "error", "message", test.message);
                end(xml, test.details);
            } else {
                if (test.result == Result.SKIPPED) {
                    start(xml, "skipped", "message", test.message);
                    end(xml, "");
                }
                if (!test.details.isEmpty()) {
                    start(xml, "system-out");
                    end(xml, test.details);
                }
            }
            end(xml, "");
        }
        end(xml, "\n");
    }

    private static void start(XMLStreamWriter xml, String element, Object... namesAndValues) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        for (int i = 0; i < namesAndValues.length; i += 2) {
            xml.writeAttribute(namesAndValues[i].toString(), legal(namesAndValues[i + 1].toString()));
        }
    }

    private static void end(XMLStreamWriter xml, String content) throws XMLStreamException {
        xml.writeCharacters(legal(content));
        xml.writeEndElement();
    }

    /** What an FMU prints may hold characters that XML cannot, not even escaped. */
    private static String legal(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n\\t]]", "?");
    }
}
