package dev.laydown.exchange.schedulefile;

import dev.laydown.model.LinkType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One row of a scheduler's file, whatever its format.
 *
 * @param parent the ID of its summary row; empty for none
 * @param location the names of the WBS or summary rows above it, from the top
 * @param elapsed whether its duration is in elapsed time
 * @param idle the days between its start and finish on which it stands still, as a split task does
 * @param days its duration in whole days of its own, for use where the file gives it no dates
 * @param daysLeft its remaining duration, for use where its finish is missing or already past
 */
public record ScheduledTask(
        String id,
        String name,
        Role role,
        String parent,
        List<String> location,
        Origin origin,
        boolean elapsed,
        Set<LocalDate> idle,
        int days,
        int daysLeft,
        Dates dates,
        Constraints constraints,
        List<Predecessor> predecessors,
        List<Assignment> assignments) {
    /** What the row stands for. */
    public enum Role {
        WORK,
        MILESTONE,
        SUMMARY,
        LEVEL_OF_EFFORT,
        INACTIVE,
        /** A stand-in for a task or a subproject of another file. */
        EXTERNAL;

        /** Whether it is an activity of the plan. */
        public boolean planned() {
            return this == WORK || this == MILESTONE;
        }

        /** Whether links to it count. */
        public boolean active() {
            return planned() || this == SUMMARY;
        }
    }

    /** A milestone has a start if it falls in the morning, and a finish if not. Work under way may resume later than tomorrow. */
    public record Dates(
            Optional<LocalDate> start,
            Optional<LocalDate> finish,
            Optional<LocalDate> actualStart,
            Optional<LocalDate> actualFinish,
            Optional<LocalDate> resume) {
        public Stream<LocalDate> scheduled() {
            return Stream.concat(start.stream(), finish.stream());
        }

        Stream<LocalDate> actual() {
            return Stream.concat(actualStart.stream(), actualFinish.stream());
        }
    }

    /** What holds it in place. */
    public record Constraints(Optional<LocalDate> notBefore, Optional<LocalDate> deadline, boolean fixed) {}

    /** The lag is in elapsed days, or in those of the project's lag calendar. */
    public record Predecessor(String id, LinkType type, int lag, boolean elapsed) {}

    /**
     * A resource's part in the task.
     *
     * @param amount all that it uses of a material, or what it takes of a crew each day
     * @param left of the material, where the file says
     * @param from with {@code to}: its own dates for what is still to be used, where the file has them
     */
    public record Assignment(
            ScheduledResource resource,
            BigDecimal amount,
            Optional<BigDecimal> left,
            Optional<LocalDate> from,
            Optional<LocalDate> to) {}

    public boolean underway() {
        return role == Role.WORK
                && dates.actualStart().isPresent()
                && dates.actualFinish().isEmpty();
    }

    boolean unstartedWork() {
        return role == Role.WORK && dates.actualStart().isEmpty();
    }
}
