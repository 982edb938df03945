package org.heliofmu.harness.check.trial;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import javax.xml.transform.sax.SAXSource;
import org.heliofmu.description.DescriptionXml;
import org.heliofmu.description.SafeXml;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Finds the unknowns that declare no dependency at all. The XML binding cannot tell them from those that declare nothing. */
final class EmptyLists extends DefaultHandler {
    private final Set<String> indices = new HashSet<>();
    private boolean initial;

    private EmptyLists() {}

    /** Their indices, of those under Outputs and Derivatives. The description has been read before. */
    static Set<String> in(Path description) {
        var found = new EmptyLists();
        try (InputStream in = Files.newInputStream(description)) {
            SAXSource source = SafeXml.source(in, DescriptionXml.FILE_NAME);
            source.getXMLReader().setContentHandler(found);
            source.getXMLReader().parse(source.getInputSource());
        } catch (IOException | SAXException e) {
            throw new IllegalStateException(e);
        }
        return found.indices;
    }

    @Override
    public void startElement(String uri, String name, String qualified, Attributes attributes) {
        initial = name.equals("Unknown") ? initial : name.equals("InitialUnknowns");
        String list = attributes.getValue("dependencies");
        if (name.equals("Unknown") && !initial && list != null && list.isBlank()) {
            indices.add(String.valueOf(attributes.getValue("index")).strip());
        }
    }
}
