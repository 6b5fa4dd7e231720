package dev.laydown.exchange.schedulefile;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Optional;

/**
 * An activity as its scheduler knows it, for sending a move back.
 *
 * @param schedulerId P6's Activity ID or MS Project's Unique ID, which the workbook may have had to respell
 * @param first the constraint that it has there, like {@code second}, which only P6 has
 *  @param dayStarts when its calendar's day begins
 */
public record Origin(
        String schedulerId,
        Optional<Constraint> first,
        Optional<Constraint> second,
        Hindrance hindrance,
        LocalTime dayStarts) {
    /** What keeps a new constraint from simply moving it. Workbooks keep these names. */
    public enum Hindrance {
        NONE,
        /** MS Project schedules it manually, and heeds no constraint. */
        MANUAL,
        /** P6 would keep its finish, and shorten it. */
        EXPECTED_FINISH,
        /** MS Project would add the delay to the new start. */
        LEVELING_DELAY
    }

    /** As late as possible has no date. */
    public record Constraint(Type type, Optional<LocalDateTime> date) {}

    /** Workbooks keep these names. */
    public enum Type {
        AS_LATE_AS_POSSIBLE,
        MUST_START_ON,
        MUST_FINISH_ON,
        START_NO_EARLIER_THAN,
        START_NO_LATER_THAN,
        FINISH_NO_EARLIER_THAN,
        FINISH_NO_LATER_THAN,
        START_ON,
        FINISH_ON
    }
}
