package org.heliofmu.harness.export;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.SimpleJavaFileObject;
import org.apache.commons.io.FilenameUtils;
import org.heliofmu.harness.BadInputException;

/** A .java file as editors save it: in UTF-8, in UTF-16 with a byte-order mark, or else in Windows' Western code page. */
final class SourceFile extends SimpleJavaFileObject {
    private static final int MAX_BYTES = 4 << 20;
    private static final Pattern PACKAGE =
            Pattern.compile("(?s)(?:\\s++|//[^\\r\\n]*+|/\\*.*?\\*/)*+package\\s++([^\\s;/]++)");

    private final Path file;

    SourceFile(Path file) {
        super(file.toAbsolutePath().normalize().toUri(), Kind.SOURCE);
        this.file = file;
    }

    /** The package that it declares; empty if none. */
    String packageName() {
        Matcher declaration = PACKAGE.matcher(getCharContent(true));
        return declaration.lookingAt() ? declaration.group(1) : "";
    }

    /** The name of its class, if it is in that package. */
    String className(String packageName) {
        return (packageName.isEmpty() ? "" : packageName + ".")
                + FilenameUtils.removeExtension(String.valueOf(file.getFileName()));
    }

    /** As the user would type it. */
    @Override
    public String getName() {
        return file.toString();
    }

    @Override
    public String getCharContent(boolean ignoreEncodingErrors) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MAX_BYTES + 1);
        } catch (IOException e) {
            throw new BadInputException("cannot read " + file, e);
        }
        if (bytes.length > MAX_BYTES) {
            throw new BadInputException(file + " is larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
        }
        if (bytes.length > 0 && (bytes[0] == (byte) 0xff || bytes[0] == (byte) 0xfe)) {
            return new String(bytes, UTF_16);
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString().replaceFirst("^\\uFEFF", "");
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
