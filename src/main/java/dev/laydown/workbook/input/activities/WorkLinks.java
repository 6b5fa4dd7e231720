package dev.laydown.workbook.input.activities;

import dev.laydown.model.Limits;
import dev.laydown.model.Link;
import dev.laydown.model.LinkType;
import dev.laydown.model.Place;
import dev.laydown.model.Slot;
import dev.laydown.schedule.LinkOrder;
import dev.laydown.text.English;
import dev.laydown.workbook.input.activities.RowRoles.Role;
import dev.laydown.workbook.input.cells.Findings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns links between rows into links between activities: through summary rows, and across inactive ones. */
public final class WorkLinks {
    /** Past so many pairs, a link between summaries is given only to the members that their own links do not cover. */
    private static final int MANY_PAIRS = 400;

    private static final int MOST_LINKS = 2_000_000;
    private static final int MOST_NAMED = 30;

    private final Roster roster;
    private final RowRoles roles;
    private final Findings findings;
    private final Map<Integer, List<RowLink>> into;
    private final Map<Integer, List<RowLink>> outOf;
    private final List<List<RowLink>> byActivity = new ArrayList<>();
    private final List<RowLink> awaitingDates = new ArrayList<>();
    private long count;

    public WorkLinks(Roster roster, RowRoles roles, List<RowLink> links, Findings findings) {
        this.roster = roster;
        this.roles = roles;
        this.findings = findings;
        into = links.stream().collect(Collectors.groupingBy(RowLink::to));
        outOf = links.stream().collect(Collectors.groupingBy(RowLink::from));
        roles.work().forEach(unused -> byActivity.add(new ArrayList<>()));
        links.stream()
                .filter(link -> !roles.members(link.to()).isEmpty())
                .flatMap(this::bridged)
                .forEach(this::take);
        links.forEach(link -> IntStream.of(link.from(), link.to())
                .filter(row -> roles.of(row) == Role.TEXT)
                .forEach(row -> roster.reportHeading(row, link.place())));
    }

    /** What followed an inactive row follows the work that it came after. */
    private Stream<RowLink> bridged(RowLink link) {
        if (roles.of(link.from()) != Role.INACTIVE) {
            return Stream.of(link);
        }
        List<RowLink> found = new ArrayList<>();
        Set<Integer> seen = new HashSet<>(Set.of(link.from()));
        Deque<Integer> waiting = new ArrayDeque<>(link.type() == LinkType.FS ? seen : Set.of());
        while (!waiting.isEmpty()) {
            int inactive = waiting.pop();
            roles.above(inactive)
                    .filter(row -> roles.of(row) == Role.INACTIVE && seen.add(row))
                    .forEach(waiting::add);
            for (RowLink earlier : into.getOrDefault(inactive, List.of())) {
                if (earlier.type() != LinkType.FS || !seen.add(earlier.from())) {
                    continue;
                }
                if (roles.of(earlier.from()) == Role.INACTIVE) {
                    waiting.add(earlier.from());
                } else {
                    found.add(new RowLink(earlier.from(), link.to(), LinkType.FS, RowLink.Lag.NONE, link.place()));
                }
            }
        }
        return found.stream();
    }

    private void take(RowLink link) {
        if (roles.above(link.to()).anyMatch(row -> row == link.from())
                || roles.above(link.from()).anyMatch(row -> row == link.to())) {
            findings.warn(
                    link.place(),
                    "The link between " + roster.label(link.from()) + " and " + roster.label(link.to())
                            + " was not used, as one is the other's summary row.",
                    "Link to a row of work instead.");
        } else if ((!link.type().fromFinish() && roles.of(link.from()) == Role.SUMMARY)
                || (link.type().toFinish() && roles.of(link.to()) == Role.SUMMARY)) {
            awaitingDates.add(link);
        } else {
            add(link, roles.members(link.from()), roles.members(link.to()));
        }
    }

    /** Whether a link leaves the start of a summary or holds its finish, and so needs {@link #complete}. */
    public boolean needsDates() {
        return !awaitingDates.isEmpty();
    }

    /** A summary starts with its first member and finishes with its last, so such a link is that member's alone. */
    public void complete(List<Slot> early) {
        Comparator<Integer> firstToBegin =
                Comparator.comparingInt(row -> early.get(roles.activity(row)).begin());
        Comparator<Integer> lastToEnd =
                Comparator.comparingInt(row -> -early.get(roles.activity(row)).end());
        for (RowLink link : awaitingDates) {
            List<Integer> from = roles.members(link.from());
            List<Integer> to = roles.members(link.to());
            add(
                    link,
                    link.type().fromFinish()
                            ? from
                            : from.stream().min(firstToBegin).stream().toList(),
                    link.type().toFinish() ? to.stream().min(lastToEnd).stream().toList() : to);
        }
        awaitingDates.clear();
    }

    private void add(RowLink link, List<Integer> from, List<Integer> to) {
        boolean many = (long) from.size() * to.size() > MANY_PAIRS;
        List<Integer> lasts = many ? uncovered(from, outOf, RowLink::to) : from;
        List<Integer> firsts = many ? uncovered(to, into, RowLink::from) : to;
        count += (long) lasts.size() * firsts.size();
        if (count > MOST_LINKS) {
            findings.problem(
                    link.place(),
                    "The links come to over 2,000,000 between activities, which is the limit.",
                    "Link large summary rows through a milestone.");
            findings.refuseOnProblems();
        }
        firsts.forEach(first ->
                lasts.forEach(last -> byActivity.get(roles.activity(first)).add(link.between(last, first))));
    }

    private static List<Integer> uncovered(
            List<Integer> members, Map<Integer, List<RowLink>> links, ToIntFunction<RowLink> otherEnd) {
        Set<Integer> inside = Set.copyOf(members);
        return members.stream()
                .filter(row -> links.getOrDefault(row, List.of()).stream()
                        .noneMatch(link -> link.type() == LinkType.FS
                                && link.lag().count() >= 0
                                && inside.contains(otherEnd.applyAsInt(link))))
                .toList();
    }

    /** Each activity's links so far; or none at all if they form a loop, which is reported. */
    public List<List<Link>> links() {
        List<List<Link>> links = byActivity.stream()
                .map(own -> own.stream()
                        .map(link -> new Link(
                                roles.activity(link.from()),
                                link.type(),
                                link.lag().count(),
                                link.lag().days()))
                        .toList())
                .toList();
        List<List<Integer>> loops = LinkOrder.loops(links);
        loops.forEach(this::reportLoop);
        return loops.isEmpty() ? links : Collections.nCopies(links.size(), List.of());
    }

    /** Work that a lag takes past the limit has no fault in its Duration. */
    public void checkLags(List<Slot> early) {
        byActivity.stream()
                .flatMap(List::stream)
                .filter(link -> {
                    Slot to = early.get(roles.activity(link.to()));
                    return link.lag().count() > to.end() - to.begin()
                            && to.end() > Limits.DAYS
                            && early.get(roles.activity(link.from())).end() <= Limits.DAYS;
                })
                .max(Comparator.comparingInt(link -> link.lag().count()))
                .ifPresent(link -> findings.problem(
                        link.place(),
                        "The lag of " + English.count(link.lag().count(), "day") + " takes " + roster.id(link.to())
                                + " past the limit of " + English.count(Limits.DAYS, "working day") + ".",
                        "Type fewer days, or plan the project in phases."));
    }

    private void reportLoop(List<Integer> loop) {
        List<Integer> rows = loop.stream().map(roles.work()::get).toList();
        List<Place> places = IntStream.range(0, loop.size())
                .mapToObj(k -> byActivity.get(loop.get(k)).stream()
                        .filter(link -> link.from() == rows.get(Math.floorMod(k - 1, rows.size())))
                        .findFirst()
                        .orElseThrow()
                        .place())
                .toList();
        String path = rows.stream().limit(MOST_NAMED).map(roster::id).collect(Collectors.joining(" → "));
        findings.problem(
                places.get(0),
                "The links form a loop: " + path + (loop.size() > MOST_NAMED ? " → ... → " : " → ")
                        + roster.id(rows.get(0)) + ".",
                "Remove one of these links, in "
                        + English.some(places.stream().map(Place::toString).toList(), MOST_NAMED) + ".");
    }
}
