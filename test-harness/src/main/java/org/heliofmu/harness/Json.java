package org.heliofmu.harness;

import org.apache.commons.text.StringEscapeUtils;

/** What the writers of JSON share. */
public final class Json {
    private Json() {}

    /** A string in ASCII, with its quotes. Slashes stay as they are, so that units and paths can be read. */
    public static String string(String text) {
        return '"' + StringEscapeUtils.escapeJson(text).replace("\\/", "/") + '"';
    }
}
