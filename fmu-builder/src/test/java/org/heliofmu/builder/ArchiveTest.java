package org.heliofmu.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.heliofmu.builder.PackedFmu.BALL;
import static org.heliofmu.builder.PackedFmu.DISS_LOOP;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** What an FMU holds besides its libraries. */
class ArchiveTest {
    @Test
    void thePageTellsOfTheModelAndItsLinksLeadSomewhere() throws IOException {
        Map<String, byte[]> entries = PackedFmu.entries(DISS_LOOP.file());
        String page = new String(entries.get("documentation/index.html"), StandardCharsets.UTF_8);
        assertThat(page)
                .contains(
                        "homogeneous",
                        "Bonilla",
                        "<td>dni</td><td>W/m2</td>",
                        "collector[1..11].wallTemperature[1..5]",
                        "TeaVM");
        assertThat(Pattern.compile("href=\"([^\":#]+)\"").matcher(page).results())
                .isNotEmpty()
                .allMatch(link -> entries.containsKey("documentation/" + link.group(1)));
    }

    @Test
    void theIconIsAPictureOfItsModel() throws IOException {
        byte[] png = PackedFmu.entry(DISS_LOOP.file(), "model.png");
        BufferedImage icon = ImageIO.read(new ByteArrayInputStream(png));
        assertThat(icon.getWidth()).isEqualTo(icon.getHeight()).isEqualTo(256);
        assertThat(icon.getRGB(128, 48)).as("the sun").isEqualTo(0xfff5a81c);
        assertThat(png).isNotEqualTo(PackedFmu.entry(BALL.file(), "model.png"));
    }
}
