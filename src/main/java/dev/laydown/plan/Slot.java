package dev.laydown.plan;

import dev.laydown.schedule.Schedule;
import java.util.List;
import java.util.stream.IntStream;

/** When an activity is worked: from the close of day {@code begin} to that of {@code end}, but for its pause. */
public record Slot(int begin, int end, int pauseAfter, int pauseLength) {
    static List<Slot> of(Schedule schedule) {
        return IntStream.range(0, schedule.size())
                .mapToObj(i -> of(schedule, i))
                .toList();
    }

    private static Slot of(Schedule schedule, int i) {
        int length = schedule.pauseLength(i);
        int after = length == 0 ? 0 : schedule.workDay(i, schedule.pauseBefore(i)) - length - 1;
        return new Slot(schedule.begin(i), schedule.end(i), after, length);
    }

    /** The first day of work; for a milestone, the day at whose close it falls. */
    public int startDay() {
        return Math.min(begin + 1, end);
    }

    public boolean pausedOn(int day) {
        return day > pauseAfter && day <= pauseAfter + pauseLength;
    }

    public boolean worksOn(int day) {
        return day > begin && day <= end && !pausedOn(day);
    }

    /** The days of work after the close of {@code day}. */
    public int daysAfter(int day) {
        return Math.max(0, end - Math.max(begin, day)) - idleAfter(day);
    }

    int idleAfter(int day) {
        return Math.max(0, pauseAfter + pauseLength - Math.max(pauseAfter, day));
    }

    /** The activity's own day that the pause comes before. */
    public int pauseBefore(int duration) {
        return duration - daysAfter(pauseAfter) + 1;
    }

    Slot shifted(int by) {
        return new Slot(begin + by, end + by, pauseLength == 0 ? 0 : pauseAfter + by, pauseLength);
    }
}
