package dev.laydown.text;

import java.text.MessageFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.stream.Stream;

/** The sentences of a call-off in one language. Each language is one properties file beside this class. */
public final class Phrasebook {
    private static final ResourceBundle.Control OWN_LANGUAGE =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

    private final ResourceBundle sentences;
    private final Locale language;

    public Phrasebook(Locale language) {
        this.language = language;
        sentences = ResourceBundle.getBundle("dev.laydown.text.CallOff", language, OWN_LANGUAGE);
    }

    /** The language that has this name, in English or in itself, or this code; provided that it has a file. */
    public static Optional<Locale> language(String name) {
        return Arrays.stream(Locale.getISOLanguages())
                .map(Locale::forLanguageTag)
                .filter(one -> Stream.of(one.getLanguage(), one.getDisplayLanguage(Locale.ENGLISH))
                                .anyMatch(name::equalsIgnoreCase)
                        || (Phrasebook.class.getResource("CallOff_" + one.getLanguage() + ".properties") != null
                                && name.equalsIgnoreCase(one.getDisplayLanguage(one))))
                .filter(one -> one.equals(Locale.ENGLISH)
                        || new Phrasebook(one).sentences.getLocale().equals(one))
                .findFirst();
    }

    /** The sentence, with the parts in place of {0}, {1} and so on. */
    public String say(String key, String... parts) {
        return new MessageFormat(sentences.getString(key), language).format(parts);
    }

    /** The date in the pattern that the key gives. */
    public String date(String key, LocalDate date) {
        return DateTimeFormatter.ofPattern(sentences.getString(key), language).format(date);
    }
}
