package org.heliofmu.builder.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.heliofmu.Internal;
import org.heliofmu.builder.Platform;
import org.heliofmu.builder.Resources;
import org.heliofmu.builder.describe.PreparedModel;
import org.heliofmu.description.DescriptionXml;
import org.heliofmu.description.DocumentationPage;
import org.heliofmu.description.DocumentationPage.ThirdParty;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ModelIcon;

/** Lays out the FMUs of one export as section 2.3 of FMI 2.0 asks. */
@Internal
public final class FmuContents {
    private final Map<Platform, byte[]> libraries;
    private final List<ThirdParty> thirdParties;
    private final boolean hasSources;
    private final SortedMap<String, byte[]> shared = new TreeMap<>();

    public FmuContents(Map<Platform, byte[]> libraries, Map<String, String> sources, List<ThirdParty> thirdParties) {
        this.libraries = libraries;
        this.thirdParties = thirdParties;
        hasSources = !sources.isEmpty();
        sources.forEach((name, text) -> shared.put("sources/" + name, text.getBytes(UTF_8)));
        thirdParties.stream()
                .map(ThirdParty::link)
                .filter(link -> link.startsWith(ThirdParties.TEXTS))
                .forEach(link ->
                        shared.put("documentation/" + link, Resources.read(link).getBytes(UTF_8)));
    }

    public SortedMap<String, byte[]> of(PreparedModel model) {
        ModelDescription description = ModelDescription.of(model.description());
        DocumentationPage page = new DocumentationPage(
                description,
                FlowSheets.of(model.diagram()),
                model.documentation().assumptions(),
                model.documentation().sources(),
                libraries.keySet().stream().map(Platform::toString).toList(),
                thirdParties,
                Wirings.of(model));
        SortedMap<String, byte[]> entries = new TreeMap<>(shared);
        if (hasSources) {
            EntryFile.of(model.name()).forEach((name, text) -> entries.put("sources/" + name, text.getBytes(UTF_8)));
        }
        entries.put(DescriptionXml.FILE_NAME, model.xml());
        entries.put("model.png", ModelIcon.png(description));
        entries.put("documentation/index.html", page.html().getBytes(UTF_8));
        libraries.forEach((platform, library) -> entries.put(platform.entry(model.name()), library));
        model.request().extraFiles().forEach((path, bytes) -> entries.put("extra/" + path, bytes));
        return entries;
    }
}
