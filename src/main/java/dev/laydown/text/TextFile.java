package dev.laydown.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.Optional;
import org.mozilla.universalchardet.ReaderFactory;

/** Opens a text file that does not state its encoding. */
public final class TextFile {
    private TextFile() {}

    /** {@code encoding} is the one that the user has named, if any. */
    public static BufferedReader open(byte[] bytes, Optional<Charset> encoding) throws IOException {
        return encoding.isPresent()
                ? new BufferedReader(new InputStreamReader(new ByteArrayInputStream(bytes), encoding.get()))
                : ReaderFactory.createBufferedReader(bytes, UTF_8);
    }
}
