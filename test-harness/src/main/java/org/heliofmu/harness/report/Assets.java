package org.heliofmu.harness.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import org.heliofmu.harness.Resources;

/** The style and the script that every page holds, and the policy that lets a browser load nothing else. */
final class Assets {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

    static final String STYLE = read(UPLOT + "dist/uPlot.min.css") + read("page.css");

    static final String SCRIPT =
            "/* uPlot\n" + read(UPLOT + "LICENSE") + "*/\n" + read(UPLOT + "dist/uPlot.iife.min.js") + read("scales.js")
                    + read("series.js") + read("axes.js") + read("chart.js") + read("keys.js") + read("tables.js")
                    + read("page.js");

    static final String POLICY = "default-src 'none'; base-uri 'none'; form-action 'none'; style-src " + hash(STYLE)
            + "; script-src " + hash(SCRIPT);

    private Assets() {}

    private static String read(String name) {
        // A browser drops carriage returns before it takes the hash.
        return Resources.text(Assets.class, name).replace("\r", "");
    }

    private static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
