package org.heliofmu.harness.step;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;

/** For a test's model that is a formula: it has no texts, takes any step, and holds nothing that must be freed. */
public abstract class FormulaStepper implements Stepper {
    /** Reads the text of a modelDescription.xml. */
    protected static ModelDescription read(String xml) {
        try {
            return ModelDescription.read(new ByteArrayInputStream(xml.getBytes(UTF_8)), "formula.xml");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void setString(ScalarVariable variable, String value) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void endInitialization() {}

    @Override
    public boolean takesAnyStep() {
        return true;
    }

    @Override
    public void close() {}
}
