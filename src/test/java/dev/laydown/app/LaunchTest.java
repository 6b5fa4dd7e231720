package dev.laydown.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LaunchTest {
    @Test
    void aFileOpensTheWindowOnlyFromTheDesktop(@TempDir Path folder) throws IOException {
        Path file = Files.createFile(folder.resolve("site.xlsx"));
        List<String> args = List.of(file.toString());
        assertThat(new Launch(false, true).windowFor(args)).contains(List.of(file));
        assertThat(new Launch(false, false).windowFor(args)).isEmpty();
        assertThat(new Launch(true, true).windowFor(args)).isEmpty();
        assertThat(new Launch(false, true).windowFor(List.of("--json", file.toString())))
                .isEmpty();
        assertThat(new Launch(true, false).windowFor(List.of())).contains(List.of());
    }
}
