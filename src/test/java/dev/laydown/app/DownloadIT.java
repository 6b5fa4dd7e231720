package dev.laydown.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip, unpacked: its manual, its licences and its launcher for Linux. {@code .ci/wine} tries the one for Windows. */
@Timeout(300)
class DownloadIT {
    @TempDir
    static Path unpacked;

    private static Path download;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack() throws IOException {
        download = unpacked.resolve("R&D 현장/laydown");
        try (ZipFile zip = new ZipFile("target/laydown.zip")) {
            for (ZipEntry entry : zip.stream().filter(any -> !any.isDirectory()).toList()) {
                Path file = download.resolveSibling(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip.getInputStream(entry), file);
            }
        }
    }

    private static List<Path> list(Path parent, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(parent)) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    /** With no place for a class-data archive, unless {@code changes} gives one. */
    private Started launch(Map<String, String> changes, String... args) throws IOException, InterruptedException {
        Map<String, String> environment =
                new HashMap<>(Map.of("JAVA_HOME", System.getProperty("java.home"), "XDG_CACHE_HOME", "/dev/null"));
        environment.putAll(changes);
        Path link = unpacked.resolve("link");
        if (!Files.exists(link)) {
            Files.createSymbolicLink(link, download.resolve("laydown.sh"));
        }
        return Started.in(
                folder,
                environment,
                Stream.concat(Stream.of("/bin/sh", link.toString()), Arrays.stream(args))
                        .toList());
    }

    @Test
    void theManualHasEveryPageAndNoBrokenLink() throws IOException {
        List<Path> pages = list(download.resolve("manual"), ".html");
        assertThat(pages).hasSize(1 + list(Path.of("docs"), ".md").size());
        for (Path page : pages) {
            for (Element link : Jsoup.parse(page).select("a:not([href^=http]), img")) {
                String[] to = (link.attr("href") + link.attr("src")).split("#", -1);
                Path target = to[0].isEmpty() ? page : page.resolveSibling(to[0]);
                assertThat(target).as("%s in %s", link, page).exists();
                if (to.length > 1) {
                    assertThat(Jsoup.parse(target).getElementById(to[1]))
                            .as("%s in %s", link, page)
                            .isNotNull();
                }
            }
        }
    }

    @Test
    void everyBundledLibraryHasItsLicence() throws IOException {
        Path licences = download.resolve("licences");
        List<String> bundled = Pattern.compile(":([^:]+):jar:")
                .matcher(Files.readString(licences.resolve("libraries.txt")))
                .results()
                .map(library -> library.group(1))
                .toList();
        assertThat(bundled).contains("mpxj", "poi");
        assertThat(Files.readString(licences.resolve("README.txt")).split("[\\s,]+"))
                .containsAll(bundled);
        assertThat(licences.resolve("LGPL-2.1.txt")).content().contains("GNU LESSER GENERAL PUBLIC LICENSE");
        assertThat(list(licences, "NOTICE")).anyMatch(file -> file.toString().contains("poi"));
    }

    @Test
    void theBatchFileHasWindowsLineEnds() {
        assertThat(download.resolve("Laydown.bat")).content().doesNotContainPattern("[^\r]\n");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aHangulNameArrivesWholeUnderALocaleThatIsNotInstalled() throws IOException, InterruptedException {
        Files.copy(download.resolve("sample-workbooks/rebar-case.xlsx"), folder.resolve("서울 R&D.xlsx"));
        assertThat(launch(Map.of("LC_ALL", "xx_XX.UTF-8"), "서울 R&D.xlsx").out())
                .startsWith("서울 R&D.xlsx: This week")
                .contains("Status: OK, total cost $6,600");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void anOldJavaHomeDoesNotHideAGoodJava() throws IOException, InterruptedException {
        Path old = Files.createDirectories(folder.resolve("old/bin")).resolve("java");
        Files.writeString(old, "#!/bin/sh\necho 'java version \"1.8.0_401\"' >&2\n");
        Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("rwx------"));
        String home = folder.resolve("old").toString();
        String path = System.getenv("PATH");
        assertThat(launch(Map.of("JAVA_HOME", home, "PATH", System.getProperty("java.home") + "/bin:" + path), "-V")
                        .out())
                .startsWith("Laydown");
        assertThat(launch(Map.of("JAVA_HOME", "", "PATH", home + "/bin:" + path), "-V")
                        .err())
                .contains("needs Java 17", "has Java 1.8.0_401");
        List<String> direct = List.of("/bin/sh", download.resolve("laydown.sh").toString());
        assertThat(Started.in(folder, Map.of("JAVA_HOME", "", "PATH", folder.toString()), direct)
                        .err())
                .contains("none was found");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theClassDataArchiveIsUsedAndADamagedOneDoesNoHarm() throws IOException, InterruptedException {
        Path caches = Files.createDirectory(folder.resolve("caches"));
        Map<String, String> cached = Map.of("XDG_CACHE_HOME", caches.toString());
        Started first = launch(cached, "--version");
        assertThat(first.out()).matches("Laydown \\S+\\R");
        Path cache;
        try (Stream<Path> made = Files.list(caches.resolve("laydown/class-data"))) {
            cache = made.findFirst().orElseThrow();
        }
        Path archive = cache.resolve("laydown.jsa");
        while (!Files.exists(archive)) {
            Thread.sleep(100);
        }
        Path loaded = folder.resolve("loaded.txt");
        Map<String, String> logged =
                Map.of("XDG_CACHE_HOME", caches.toString(), "_JAVA_OPTIONS", "-Xlog:class+load:file=" + loaded);
        assertThat(launch(logged, "--version").out()).isEqualTo(first.out());
        // The top layer is ours, over the archive that comes with Java.
        assertThat(loaded).content().contains("source: shared objects file (top)");

        byte[] bytes = Files.readAllBytes(archive);
        Arrays.fill(bytes, bytes.length / 2, bytes.length, (byte) 1);
        Files.delete(archive);
        Files.write(archive, bytes);
        assertThat(launch(cached, "--version")).isEqualTo(first);
    }
}
