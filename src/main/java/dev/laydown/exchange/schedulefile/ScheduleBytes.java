package dev.laydown.exchange.schedulefile;

import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.save.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.codec.digest.DigestUtils;

/** A schedule as it was on disk, known to be of a format that is read. This class loads nothing of MPXJ. */
public final class ScheduleBytes {
    private static final int MOST_MEGABYTES = 100;

    final byte[] content;
    final String name;
    final ScheduleFormat format;

    private ScheduleBytes(byte[] content, String name) {
        this.content = content;
        this.name = name;
        format = ScheduleFormat.of(content);
    }

    /** Throws a {@link Refusal} for a file that is too large, or no schedule. */
    public static ScheduleBytes read(Path path) {
        try {
            if (Files.size(path) > (long) MOST_MEGABYTES << 20) {
                throw new Refusal(
                        "The schedule is over " + MOST_MEGABYTES + " MB:",
                        "export one project, without its baselines.");
            }
            return new ScheduleBytes(Files.readAllBytes(path), FileNames.stem(path));
        } catch (IOException e) {
            Refusal refusal = new Refusal(
                    "The schedule could not be read:",
                    "check that you may open it, and that no other program holds it.");
            refusal.initCause(e);
            throw refusal;
        }
    }

    /** Tells one file from another. */
    public String digest() {
        return "sha256:" + DigestUtils.sha256Hex(content);
    }
}
