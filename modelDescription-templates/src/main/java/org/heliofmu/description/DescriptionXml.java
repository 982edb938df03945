package org.heliofmu.description;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Marshaller;
import jakarta.xml.bind.Unmarshaller;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.transform.sax.SAXSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.heliofmu.description.fmi2.FmiModelDescription;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.XMLFilterImpl;

/** Turns the generated classes into XML and back. Reading keeps to the limits of {@link SafeXml}. */
public final class DescriptionXml {
    /** The name of the file at the root of an FMU. */
    public static final String FILE_NAME = "modelDescription.xml";

    private static final int MAX_PROBLEMS = 100;
    private static final JAXBContext CONTEXT = context();

    private DescriptionXml() {}

    /**
     * Writes UTF-8 with no byte-order mark; the same description gives the same bytes on every platform.
     *
     * @throws DescriptionException if the result would break the official schema
     */
    public static byte[] write(FmiModelDescription description) {
        var out = new ByteArrayOutputStream();
        try {
            Marshaller marshaller = CONTEXT.createMarshaller();
            marshaller.setProperty(Marshaller.JAXB_FORMATTED_OUTPUT, true);
            marshaller.marshal(description, out);
            // Validating the bytes, not the objects, also catches characters that XML cannot carry.
            List<String> problems = validate(new ByteArrayInputStream(out.toByteArray()), FILE_NAME);
            if (!problems.isEmpty()) {
                throw new DescriptionException(String.join("\n", problems));
            }
        } catch (JAXBException | IOException e) {
            throw new DescriptionException(SafeXml.explain(e, FILE_NAME), e);
        }
        return out.toByteArray();
    }

    /**
     * Reads a description. Unknown elements are passed over, as importers do; {@link #validate} reports them.
     *
     * @param name what messages call the document
     * @throws DescriptionException if it is not well-formed XML, not for FMI 2.0, or holds an unreadable number
     */
    public static FmiModelDescription read(InputStream in, String name) throws IOException {
        SAXSource source = SafeXml.source(in, name);
        source.setXMLReader(new Guard(source.getXMLReader()));
        try {
            Unmarshaller unmarshaller = CONTEXT.createUnmarshaller();
            unmarshaller.setEventHandler(event -> {
                if (event.getLinkedException() instanceof NumberFormatException number) {
                    throw number;
                }
                return true;
            });
            return (FmiModelDescription) unmarshaller.unmarshal(source);
        } catch (JAXBException e) {
            throw new DescriptionException(SafeXml.explain(e, name), e);
        }
    }

    /** Gives the first hundred breaches of the official schema, each with its line; none if the document is valid. */
    public static List<String> validate(InputStream in, String name) throws IOException {
        List<String> problems = new ArrayList<>();
        Validator validator = OfficialSchema.SCHEMA.newValidator();
        validator.setErrorHandler(new DefaultHandler() {
            @Override
            public void error(SAXParseException e) {
                if (problems.size() < MAX_PROBLEMS) {
                    problems.add(SafeXml.explain(e, name));
                }
            }
        });
        try {
            validator.setProperty(SafeXml.LOCALE, Locale.ROOT);
            validator.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
            validator.validate(SafeXml.source(in, name));
        } catch (SAXException e) {
            problems.add(SafeXml.explain(e, name));
        }
        return List.copyOf(problems);
    }

    private static JAXBContext context() {
        try {
            return JAXBContext.newInstance(FmiModelDescription.class);
        } catch (JAXBException e) {
            throw new IllegalStateException("the XML binding cannot be loaded", e);
        }
    }

    /** Checks the root, and gives a line to the bad numbers that the binding reports without one. */
    private static final class Guard extends XMLFilterImpl {
        private @Nullable Locator locator;
        private boolean atRoot = true;

        Guard(XMLReader parent) {
            super(parent);
        }

        @Override
        public void setDocumentLocator(Locator documentLocator) {
            locator = documentLocator;
            super.setDocumentLocator(documentLocator);
        }

        @Override
        public void startElement(String uri, String name, String qualified, Attributes attributes) throws SAXException {
            if (atRoot) {
                atRoot = false;
                String version = attributes.getValue("fmiVersion");
                if (!name.equals("fmiModelDescription") || version == null) {
                    throw new SAXParseException(
                            "the root element must be fmiModelDescription, with an fmiVersion", locator);
                }
                if (!version.startsWith("2.")) {
                    throw new SAXParseException("it is for FMI " + version + ", and only 2.0 is supported", locator);
                }
            }
            try {
                super.startElement(uri, name, qualified, attributes);
            } catch (NumberFormatException e) {
                String text = String.valueOf(e.getMessage()).replace("For input string: ", "");
                throw new SAXParseException("a number in <" + name + "> cannot be read: " + text, locator);
            }
        }
    }

    /** Compiled on first use, so that reading alone does not pay for it. */
    private static final class OfficialSchema {
        static final Schema SCHEMA = compile();

        private static Schema compile() {
            URL root = Objects.requireNonNull(DescriptionXml.class.getResource("schema/fmi2ModelDescription.xsd"));
            try {
                return SchemaFactory.newDefaultInstance().newSchema(root);
            } catch (SAXException e) {
                throw new IllegalStateException("the bundled FMI schema cannot be loaded", e);
            }
        }
    }
}
