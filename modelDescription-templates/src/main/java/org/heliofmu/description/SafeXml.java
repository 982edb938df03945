package org.heliofmu.description;

import java.io.ByteArrayInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.sax.SAXSource;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses XML from strangers: no DTD, hence no entities, and limits of size and nesting. */
public final class SafeXml {
    /** The largest document that is read. */
    public static final int MAX_BYTES = 64 << 20;
    /** The most elements that a document may have. */
    public static final int MAX_ELEMENTS = 1_000_000;

    /** The deepest nesting of elements that is read. */
    public static final int MAX_DEPTH = 100;

    /** The property by which the JDK's XML classes choose the language of their messages. */
    static final String LOCALE = "http://apache.org/xml/properties/locale";

    private SafeXml() {}

    /** Reads the stream to its end, and gives it as a source that parses within the limits. */
    public static SAXSource source(InputStream in, String name) throws IOException {
        byte[] xml = in.readNBytes(MAX_BYTES + 1);
        if (xml.length > MAX_BYTES) {
            throw new DescriptionException(name + " is larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
        }
        if (countElements(xml) > MAX_ELEMENTS) {
            throw new DescriptionException(name + " has more than the limit of " + MAX_ELEMENTS + " elements");
        }
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("jdk.xml.maxElementDepth", Integer.toString(MAX_DEPTH));
            parser.setProperty(LOCALE, Locale.ROOT);
            // Without a handler of its own, the parser also prints its errors.
            parser.getXMLReader().setErrorHandler(new DefaultHandler());
            return new SAXSource(parser.getXMLReader(), new InputSource(new ByteArrayInputStream(xml)));
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("this JDK's XML parser cannot be made safe", e);
        }
    }

    /** Words a parser's failure for the user, with its line where one is known. */
    public static String explain(Throwable failure, String name) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof CharConversionException) {
                return name + " is not in the encoding that it declares, or else UTF-8: save it as UTF-8";
            }
            if (cause instanceof UnsupportedEncodingException) {
                return name + " declares the encoding " + Reasons.of(cause) + ", which is not known: save it as UTF-8";
            }
            if (cause instanceof SAXParseException parse) {
                return name + ", line " + parse.getLineNumber() + ": " + plain(String.valueOf(parse.getMessage()));
            }
        }
        return name + ": " + Reasons.of(failure);
    }

    /** Before any parser, which would take its time over each. UTF-16 has zeros between its characters. */
    private static int countElements(byte[] xml) {
        int count = 0;
        byte last = 0;
        for (byte next : xml) {
            count += last == '<' && next != 0 && next != '/' && next != '!' && next != '?' ? 1 : 0;
            last = next == 0 ? last : next;
        }
        return count;
    }

    private static String plain(String message) {
        if (message.contains("disallow-doctype-decl")) {
            return "a DOCTYPE is not allowed, because it could pull in other files";
        }
        if (message.contains("maxElementDepth")) {
            return "elements are nested deeper than the limit of " + MAX_DEPTH;
        }
        if (message.contains("UTF-8 sequence")) {
            return "it is not in the encoding that it declares, or else UTF-8: save it as UTF-8";
        }
        return message.replaceFirst("^cvc-[\\w.-]+: ", "");
    }
}
