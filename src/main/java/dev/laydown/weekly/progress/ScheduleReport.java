package dev.laydown.weekly.progress;

import dev.laydown.model.Actuals;
import dev.laydown.model.Link;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.schedule.Arc;
import dev.laydown.schedule.Network;
import dev.laydown.schedule.Schedule;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * What stands out in the schedule at the status date. Activities are given by index.
 *
 * @param pushedOn due to have started, but with no actual start
 * @param unmatched not found in the last plan, though they may have been in it under another ID and name
 */
public record ScheduleReport(
        Optional<Slip> slip,
        List<Integer> pushedOn,
        List<OutOfSequence> outOfSequence,
        List<Overrun> pastDeadline,
        List<Integer> unmatched) {

    /**
     * A finish that is later than the last plan's, or else than that of the project before any work was done.
     *
     * @param original the finish before any work was done
     * @param byCalendar whether new days off explain it all: the work takes no more working days than it did
     * @param chain the activities that hold the finish where it is, from the first of them
     */
    public record Slip(int from, int to, int original, boolean byCalendar, List<Integer> chain) {}

    /** An activity that was worked sooner than its links to these predecessors allow. */
    public record OutOfSequence(int activity, List<Integer> predecessors) {}

    /** Unfinished work whose early finish is after its deadline. */
    public record Overrun(int activity, int finish, int deadline) {}

    static ScheduleReport of(Site site, Optional<Past> previous, Network network) {
        List<Slot> early = network.earlySchedule().slots();
        if (site.statusDate().isEmpty()) {
            return new ScheduleReport(Optional.empty(), List.of(), List.of(), pastDeadline(site, early), List.of());
        }
        Network original = new Network(site.withoutProgress());
        int before = previous.map(past -> past.saved().run().finish().in(site.calendar()))
                .filter(day -> day < network.finish())
                .orElse(original.finish());
        boolean byCalendar = previous.map(past -> past.saved().run().finish())
                .filter(was -> was.in(site.calendar()) < network.finish() && was.number() >= network.finish())
                .isPresent();
        return new ScheduleReport(
                network.finish() > before
                        ? Optional.of(new Slip(
                                before, network.finish(), original.finish(), byCalendar, drivingChain(network)))
                        : Optional.empty(),
                pushedOn(site, previous, original),
                outOfSequence(site, early),
                pastDeadline(site, early),
                previous.map(Past::unmatched).orElse(List.of()));
    }

    private static List<Integer> drivingChain(Network network) {
        Deque<Integer> chain = new ArrayDeque<>();
        Schedule schedule = network.earlySchedule();
        OptionalInt next = IntStream.range(0, network.size())
                .filter(i -> network.earlyEnd(i) == network.finish())
                .findFirst();
        while (next.isPresent()) {
            int at = next.getAsInt();
            chain.addFirst(at);
            next = Arrays.stream(network.before(at))
                    .filter(arc -> schedule.slack(arc.other(), at, arc) == 0)
                    .mapToInt(Arc::other)
                    .findFirst();
        }
        return List.copyOf(chain);
    }

    private static List<Integer> pushedOn(Site site, Optional<Past> previous, Network original) {
        return IntStream.range(0, original.size())
                .filter(i -> !site.activities().get(i).started()
                        && site.activities().get(i).duration() > 0)
                .filter(i ->
                        previous.flatMap(past -> past.slot(i)).map(Slot::begin).orElse(original.earlyBegin(i))
                                < site.statusDay())
                .boxed()
                .toList();
    }

    private static List<OutOfSequence> outOfSequence(Site site, List<Slot> early) {
        return IntStream.range(0, early.size())
                .mapToObj(i -> new OutOfSequence(
                        i,
                        site.activities().get(i).links().stream()
                                .filter(link -> early.get(i).slack(link, early.get(link.predecessor())) < 0)
                                .map(Link::predecessor)
                                .toList()))
                .filter(found -> !found.predecessors().isEmpty())
                .toList();
    }

    private static List<Overrun> pastDeadline(Site site, List<Slot> early) {
        return IntStream.range(0, early.size())
                .filter(i -> !(site.activities().get(i).actuals() instanceof Actuals.Finished))
                .filter(i -> site.activities().get(i).deadline().stream()
                        .anyMatch(last -> early.get(i).inOwnDays().end()
                                > site.activities().get(i).timing().lastDay(last)))
                .mapToObj(i -> new Overrun(
                        i,
                        early.get(i).end(),
                        site.activities().get(i).deadline().orElseThrow()))
                .toList();
    }
}
