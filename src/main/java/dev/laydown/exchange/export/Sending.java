package dev.laydown.exchange.export;

import dev.laydown.exchange.refresh.ImportedSchedule;
import dev.laydown.exchange.refresh.ImportedSchedule.Scheduler;
import dev.laydown.exchange.schedulefile.Origin;
import dev.laydown.model.Activity;
import dev.laydown.model.CalendarDay;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Optional;

/** Whether a new start can go to the scheduler as a constraint. One that is there is never replaced. */
sealed interface Sending {
    /** When the day is taken to begin where the schedule does not say: no later than any calendar's. */
    LocalTime ANY_TIME = LocalTime.MIDNIGHT;

    /** "Start on or after". {@code beside} is P6's primary constraint, if this is to be the secondary one. */
    record Constrain(String id, LocalDateTime start, Optional<Origin.Constraint> beside) implements Sending {}

    /** Why the scheduler must see to it by hand. */
    enum Obstacle implements Sending {
        NO_DATES,
        NOT_IN_SCHEDULE,
        CONSTRAINED,
        MAY_BE_CONSTRAINED,
        MANUAL,
        EXPECTED_FINISH,
        LEVELING_DELAY,
        FINISH_MILESTONE
    }

    static Sending ofImported(Move move, ImportedSchedule schedule) {
        Optional<Origin> found = schedule.origin(move.activity().id())
                .filter(known -> !known.schedulerId().isEmpty());
        if (found.isEmpty()) {
            return Obstacle.NOT_IN_SCHEDULE;
        }
        Origin origin = found.get();
        if (origin.hindrance() != Origin.Hindrance.NONE) {
            return Obstacle.valueOf(origin.hindrance().name());
        }
        boolean free = origin.second().isEmpty()
                && origin.first()
                        .map(first -> schedule.scheduler() == Scheduler.PRIMAVERA && takesSecond(first))
                        .orElse(true);
        return free
                ? of(move, schedule.scheduler(), origin.schedulerId(), origin.dayStarts(), origin.first())
                : Obstacle.CONSTRAINED;
    }

    /** P6 pairs an early limit only with a late one. */
    private static boolean takesSecond(Origin.Constraint first) {
        return first.date().isPresent()
                && (first.type() == Origin.Type.START_NO_LATER_THAN
                        || first.type() == Origin.Type.FINISH_NO_LATER_THAN);
    }

    /** Of a typed or pasted schedule only the workbook's cells are known. Any date in them may stand for a constraint. */
    static Sending ofTyped(Move move, Activity typed, Scheduler scheduler) {
        return typed.notBefore() > 1 || typed.fixed() || typed.deadline().isPresent()
                ? Obstacle.MAY_BE_CONSTRAINED
                : of(move, scheduler, typed.id(), ANY_TIME, Optional.empty());
    }

    private static Sending of(
            Move move, Scheduler scheduler, String id, LocalTime dayStarts, Optional<Origin.Constraint> beside) {
        Activity activity = move.activity();
        if (scheduler == Scheduler.PRIMAVERA
                && activity.duration() == 0
                && !activity.timing().morning()) {
            return Obstacle.FINISH_MILESTONE;
        }
        return move.start()
                .flatMap(CalendarDay::date)
                .<Sending>map(date -> new Constrain(id, date.atTime(dayStarts), beside))
                .orElse(Obstacle.NO_DATES);
    }
}
