package org.heliofmu.cli.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** A Markdown page, as a reader's browser would take it apart. */
record ManualPage(Path file, String source) {
    static ManualPage read(Path file) {
        try {
            return new ManualPage(file.normalize(), Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As {@code wc -w} counts them. */
    int words() {
        return source.strip().split("\\s+").length;
    }

    /** The targets of the links and images that stay within the project. */
    List<String> links() {
        return Stream.concat(
                        all(Link.class).map(Link::getDestination),
                        all(Image.class).map(Image::getDestination))
                .filter(target -> !target.matches("https?://.*"))
                .toList();
    }

    /** The file that a link leads to. */
    Path target(String link) {
        String path = link.replaceFirst("#.*", "");
        return path.isEmpty() ? file : file.resolveSibling(path).normalize();
    }

    List<String> anchors() {
        IdGenerator ids = IdGenerator.builder().build();
        return all(Heading.class)
                .map(heading -> ids.generateId(below(heading).stream()
                        .map(node -> node instanceof Text text
                                ? text.getLiteral()
                                : node instanceof Code code ? code.getLiteral() : "")
                        .collect(Collectors.joining())))
                .toList();
    }

    Stream<String> prose() {
        return all(Text.class).map(Text::getLiteral);
    }

    Stream<String> codeSpans() {
        return all(Code.class).map(Code::getLiteral);
    }

    /** The lines of the code blocks, each joined with the lines that a backslash continues it on. */
    Stream<String> codeLines() {
        return Stream.concat(
                        all(IndentedCodeBlock.class).map(IndentedCodeBlock::getLiteral),
                        all(FencedCodeBlock.class).map(FencedCodeBlock::getLiteral))
                .flatMap(block -> block.replaceAll("\\\\\\R", " ").lines());
    }

    private <T extends Node> Stream<T> all(Class<T> kind) {
        return below(Parser.builder().build().parse(source)).stream()
                .filter(kind::isInstance)
                .map(kind::cast);
    }

    private static List<Node> below(Node parent) {
        List<Node> nodes = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            nodes.add(child);
            nodes.addAll(below(child));
        }
        return nodes;
    }

    @Override
    public String toString() {
        return file.toString();
    }
}
