package dev.laydown.text;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;

/** Tells the encoding of a text file that does not state it. */
public final class Encodings {
    private Encodings() {}

    /** By its byte order mark. */
    public static Optional<Charset> marked(byte[] bytes) {
        return switch (bytes.length == 0 ? 0 : bytes[0] & 0xFF) {
            case 0xEF -> Optional.of(UTF_8);
            case 0xFE, 0xFF -> Optional.of(UTF_16);
            default -> Optional.empty();
        };
    }

    /** UTF-8 and Korean are known by sight. Anything else is taken to be in this computer's code page. */
    public static Charset guess(byte[] bytes) {
        if (isUtf8(bytes)) {
            return UTF_8;
        }
        if (isKorean(bytes)) {
            return Charset.forName("x-windows-949");
        }
        String own = System.getProperty("native.encoding", "");
        return Charset.forName(
                own.matches("(?i)(cp|ms|windows-)\\d{3,4}|gbk") && Charset.isSupported(own) ? own : "windows-1252");
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** In Korean nearly every pair of high bytes is one of the 2,350 common syllables. In other scripts few are. */
    private static boolean isKorean(byte[] bytes) {
        int pairs = 0;
        int syllables = 0;
        int at = 0;
        while (at < bytes.length - 1) {
            int lead = bytes[at++] & 0xFF;
            if (lead >= 0x80) {
                int trail = bytes[at++] & 0xFF;
                boolean sign = lead >= 0xA1 && lead <= 0xA9 && trail >= 0xA1;
                pairs += sign ? 0 : 1;
                syllables += lead >= 0xB0 && lead <= 0xC8 && trail >= 0xA1 ? 1 : 0;
            }
        }
        return syllables > 1 && syllables >= 0.9 * pairs;
    }
}
