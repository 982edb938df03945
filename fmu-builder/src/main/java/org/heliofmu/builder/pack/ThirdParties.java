package org.heliofmu.builder.pack;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.heliofmu.Internal;
import org.heliofmu.builder.Platform;
import org.heliofmu.description.DocumentationPage.ThirdParty;

/** Whose code, besides the model's and heliofmu's, is inside a library. */
@Internal
public final class ThirdParties {
    /** A link that starts so names one of our resources, which goes into the FMU. */
    static final String TEXTS = "licenses/";

    private static final String APACHE_TEXT = TEXTS + "Apache-2.0.txt";
    private static final String APACHE = "Apache License 2.0";

    /** What a model may draw in, alone or through TeaVM's class library, by the folder of its classes. */
    private static final Map<String, ThirdParty> LIBRARIES = new TreeMap<>(Map.of(
            "org/apache/commons/math3/",
            new ThirdParty("Apache Commons Math, by the Apache Software Foundation", APACHE, APACHE_TEXT),
            "org/joda/time/",
            new ThirdParty("Joda-Time, by Stephen Colebourne", APACHE, APACHE_TEXT),
            "com/jcraft/jzlib/",
            new ThirdParty("JZlib, by JCraft, Inc.", "BSD 3-Clause", "http://www.jcraft.com/jzlib/LICENSE.txt"),
            "org/threeten/bp/",
            new ThirdParty(
                    "ThreeTen backport, by Stephen Colebourne and Michael Nascimento Santos",
                    "BSD 3-Clause",
                    "https://www.threeten.org/threetenbp/licenses.html")));

    private ThirdParties() {}

    public static List<ThirdParty> in(Set<String> translatedFiles, Set<Platform> platforms, boolean byZig) {
        List<ThirdParty> parties = new ArrayList<>();
        parties.add(new ThirdParty(
                "TeaVM's runtime, with changes, and its class library, by Alexey Andreev and contributors;"
                        + " parts come from Apache Harmony",
                APACHE,
                APACHE_TEXT));
        LIBRARIES.forEach((folder, party) -> {
            if (translatedFiles.stream().anyMatch(name -> name.contains("/" + folder))) {
                parties.add(party);
            }
        });
        if (platforms.contains(Platform.WIN64)) {
            parties.add(new ThirdParty(
                    "MinGW-w64's runtime, by the mingw-w64 project, in the library for Windows",
                    "Zope Public License 2.1, with parts under other permissive terms",
                    TEXTS + "MinGW-w64.txt"));
        }
        if (byZig) {
            parties.add(new ThirdParty(
                    "Zig's compiler runtime, by the Zig contributors, in libraries built with zig",
                    "MIT",
                    "https://github.com/ziglang/zig/blob/master/LICENSE"));
        }
        parties.add(new ThirdParty(
                "GCC's runtime, by the Free Software Foundation, in libraries built with gcc",
                "GPL 3 with the GCC Runtime Library Exception, which puts no terms on this FMU",
                "https://www.gnu.org/licenses/gcc-exception-3.1.html"));
        return parties;
    }
}
