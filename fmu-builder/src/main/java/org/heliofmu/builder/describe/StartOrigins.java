package org.heliofmu.builder.describe;

import org.heliofmu.builder.ExportRequest;
import org.heliofmu.model.Slot;

/**
 * Keeps a description from saying where a start value comes from once the export has replaced that value.
 *
 * <p>The description of a variable that a parameter file sets names that file and repeats its {@code description}, in
 * place of any closing clause that begins "; its default is".
 */
final class StartOrigins {
    /** Begins the last clause of a description, if that holds only for the model's own value. */
    private static final String OF_THE_DEFAULT = "; its default is ";

    /** Every variable from one file repeats the file's statement. */
    private static final int LONGEST = 4000;

    private StartOrigins() {}

    static String describe(Slot slot, ExportRequest request) {
        String own = slot.description();
        if (!request.settings().containsKey(slot.name())) {
            return own;
        }
        int clause = own.indexOf(OF_THE_DEFAULT);
        String meaning = clause < 0 ? own : own.substring(0, clause);
        String origin = request.origins().get(slot.name());
        if (origin == null) {
            return meaning;
        }
        return meaning + (meaning.isEmpty() ? "Its" : "; its") + " value is "
                + (origin.length() > LONGEST ? origin.substring(0, LONGEST) + "..." : origin);
    }
}
