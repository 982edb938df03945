package org.heliofmu.description;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pieces of markup that the parts of an FMU's page share. */
final class Html {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]+");

    private Html() {}

    /** Variables under a title within a table, or under none if it is empty. */
    record Group(String title, List<ScalarVariable> variables) {}

    static String escape(@Nullable String text) {
        return UNPRINTABLE
                .matcher(Objects.requireNonNullElse(text, ""))
                .replaceAll(" ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Puts markup into a template in one pass, so that text which looks like a placeholder stays as it is. */
    static String fill(String template, Map<String, String> parts) {
        try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(template))) {
            return PLACEHOLDER
                    .matcher(new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n"))
                    .replaceAll(found -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(found.group(1)))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Nothing if there is no variable. */
    static String table(List<Group> groups) {
        List<Group> shown =
                groups.stream().filter(group -> !group.variables.isEmpty()).toList();
        if (shown.isEmpty()) {
            return "";
        }
        boolean starts =
                shown.stream().flatMap(group -> group.variables.stream()).anyMatch(one -> one.start() != null);
        StringBuilder html = new StringBuilder(starts ? "<table class=\"starts\">\n" : "<table>\n");
        html.append("<thead>")
                .append(row("th", "Name", "Unit or type", starts ? "Start" : null, "Range", "Description"))
                .append("</thead>\n");
        for (Group group : shown) {
            html.append("<tbody>\n");
            if (!group.title.isEmpty()) {
                html.append("<tr><th scope=\"rowgroup\" colspan=\"" + (starts ? 5 : 4) + "\">" + escape(group.title)
                        + "</th></tr>\n");
            }
            for (FoldedVariable row : FoldedVariable.fold(group.variables)) {
                html.append(
                        row("td", row.name(), row.kind(), starts ? row.start() : null, row.range(), row.description()));
            }
            html.append("</tbody>\n");
        }
        return html.append("</table>\n").toString();
    }

    /** Null cells are left out. */
    private static String row(String tag, @Nullable String... cells) {
        return Stream.of(cells)
                .filter(Objects::nonNull)
                .map(cell -> "<" + tag + ">" + escape(cell) + "</" + tag + ">")
                .collect(joining("", "<tr>", "</tr>\n"));
    }

    /** Of items that are markup already; nothing if there is none. */
    static String list(Stream<String> items) {
        String all = items.map(item -> "<li>" + item + "</li>\n").collect(joining());
        return all.isEmpty() ? "" : "<ul>\n" + all + "</ul>\n";
    }
}
