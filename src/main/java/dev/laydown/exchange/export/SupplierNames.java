package dev.laydown.exchange.export;

import dev.laydown.text.Phrasebook;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives each supplier's call-off a file name of its own that every system takes. */
final class SupplierNames {
    /** At four bytes a letter, the name still fits in 255. */
    private static final int MOST_LETTERS = 50;

    private final Set<String> taken = new HashSet<>();

    /** The words before the supplier's name keep it from being a device such as CON, a hidden file or a lock file. */
    String fileFor(String supplier, Phrasebook words) {
        String safe = Normalizer.normalize(supplier, Normalizer.Form.NFC)
                .replaceAll("[<>:\"/\\\\|?*\\p{C}\\p{Z}]+", " ")
                .strip()
                .codePoints()
                .limit(MOST_LETTERS)
                .mapToObj(Character::toString)
                .collect(Collectors.joining())
                .replaceAll("\\.{2,}", ".")
                .replaceAll("[. ]+$", "");
        String stem = words.say("title", safe.isEmpty() ? "a supplier" : safe);
        String name = stem;
        for (int n = 2; !taken.add(ExportFolder.key(name)); n++) {
            name = stem + " (" + n + ")";
        }
        return name + ".xlsx";
    }
}
