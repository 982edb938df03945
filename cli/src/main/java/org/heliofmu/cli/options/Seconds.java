package org.heliofmu.cli.options;

import org.heliofmu.Internal;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.simulate.Moment;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option that is a length of time: seconds, or a value such as 10min. */
@Internal
public final class Seconds implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
        try {
            return Moment.duration(text);
        } catch (BadInputException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }
}
