package dev.laydown.xlsx.save;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * File names in any script. Under a plain ASCII locale, as services on Linux often have, Java garbles a name such as
 * a Korean one and refuses to spell it; a URI carries the bytes either way.
 */
public final class FileNames {
    private FileNames() {}

    public static String of(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains("\uFFFD") ? new File(file.toUri().getPath()).getName() : name;
    }

    /** With its dot; empty for none. */
    public static String extension(Path file) {
        String name = of(file);
        return name.contains(".") ? name.substring(name.lastIndexOf('.')) : "";
    }

    /** The name without its extension. */
    public static String stem(Path file) {
        String name = of(file);
        return name.substring(0, name.length() - extension(file).length());
    }

    public static Path beside(Path file, String name) {
        try {
            return file.resolveSibling(name);
        } catch (InvalidPathException e) {
            String uri = file.toUri().toASCIIString();
            return Path.of(URI.create(uri.substring(0, uri.lastIndexOf('/') + 1)
                    + URLEncoder.encode(name, UTF_8).replace("+", "%20")));
        }
    }
}
