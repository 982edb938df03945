package org.heliofmu.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.heliofmu.components.valve.ClapperValve;
import org.heliofmu.harness.validate.Group;
import org.heliofmu.plants.Catalogue;
import org.junit.jupiter.api.Test;

/** A public part that nothing uses has been shown to work nowhere. */
class PartsInUseTest {
    private static final JavaClasses PRODUCT = ArchitectureTest.PRODUCT;

    private static final Pattern IMPORT = Pattern.compile("import (org\\.heliofmu\\.[\\w.]+);");

    @Test
    void everyPublicPartIsUsedByAModelAnExampleOrAValidationCase() throws IOException {
        List<JavaClass> users = new ArrayList<>(List.of(PRODUCT.get(Catalogue.class), PRODUCT.get(Group.class)));
        try (DirectoryStream<Path> examples = Files.newDirectoryStream(Path.of("..", "examples"), "*.java")) {
            for (Path example : examples) {
                IMPORT.matcher(Files.readString(example))
                        .results()
                        .map(found -> found.group(1))
                        .filter(PRODUCT::contain)
                        .forEach(name -> users.add(PRODUCT.get(name)));
            }
        }
        assertThat(unusedBy(users)).isEmpty();
    }

    @Test
    void aPartThatOnlyACaseUsesIsMissedWithoutTheCases() {
        assertThat(unusedBy(List.of(PRODUCT.get(Catalogue.class)))).contains(ClapperValve.class.getName());
    }

    /** The public parts that these classes use neither directly nor through others. */
    private static List<String> unusedBy(List<JavaClass> users) {
        Set<JavaClass> used = new HashSet<>();
        Deque<JavaClass> open = new ArrayDeque<>(users);
        while (!open.isEmpty()) {
            JavaClass next = open.pop().getBaseComponentType();
            if (PRODUCT.contain(next.getName()) && used.add(next)) {
                next.getDirectDependenciesFromSelf().forEach(use -> open.push(use.getTargetClass()));
            }
        }
        return PRODUCT.that(resideInAPackage("org.heliofmu.components..")).stream()
                .filter(part -> part.isTopLevelClass() && part.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(part -> !used.contains(part))
                .map(JavaClass::getName)
                .sorted()
                .toList();
    }
}
