package dev.laydown.bill;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The headings in force as a bill is read from the top. Numbering, indents and bold tell which heading a new one
 * replaces. Where they are silent, a run of k headings replaces the last k.
 */
public final class Headings {
    private final Locations locations;
    private final List<Heading> open = new ArrayList<>();
    private final List<Heading> run = new ArrayList<>();
    private Optional<Heading> location = Optional.empty();
    private Optional<Rank> lastLine = Optional.empty();
    private String sheet = "";
    private String building = "";
    private String floor = "";
    private String named = "";
    private boolean floorFirst;
    /** The last heading, if it names a location that could as well be a trade. What follows it decides. */
    private Optional<Heading> doubtful = Optional.empty();
    /** Such a heading that stands where a trade would. Its location lasts only as long as it does. */
    private Optional<Heading> local = Optional.empty();

    private boolean underLocation;

    private record Heading(String text, Rank rank) {}

    /** What stands over a line: its headings from the highest down, and the location that they name. */
    public record Over(List<String> headings, String location) {}

    public Headings(Locations locations) {
        this.locations = locations;
    }

    /** Another sheet of the bill begins, whose name stands over all of it. */
    public void beginSheet(String name) {
        open.clear();
        run.clear();
        doubtful = Optional.empty();
        underLocation = false;
        leaveLocation();
        sheet = withoutLocation(name, Rank.TOP);
    }

    /** A title over the header row says nothing of the goods, but may name a location. */
    public void title(String text) {
        withoutLocation(text, Rank.TOP);
    }

    public void heading(String text, Rank rank) {
        doubtful.ifPresent(this::take);
        doubtful = Optional.of(new Heading(text, rank))
                .filter(unused -> Locations.couldBeTrade(text) && locations.isLocation(text) && !locations.isEmpty());
        if (doubtful.isEmpty()) {
            take(new Heading(text, rank));
        }
    }

    private void take(Heading heading) {
        String text = heading.text();
        Rank rank = heading.rank();
        boolean located = !locations.isEmpty() && locations.in(text).isPresent();
        // "External works" ends the last floor where it plainly stands as high, or higher.
        if (!located
                && location.filter(last -> rank.isAbove(last.rank())
                                || rank.follows(last.rank())
                                || (rank.looksLike(last.rank())
                                        && run.isEmpty()
                                        && !open.isEmpty()
                                        && open.stream()
                                                .allMatch(other -> last.rank().isAbove(other.rank()))))
                        .isPresent()) {
            leaveLocation();
        }
        String rest = withoutLocation(text, rank);
        underLocation = rest.isEmpty();
        if (!rest.isEmpty()) {
            run.add(new Heading(rest, rank));
        } else if (located) {
            open.removeIf(other -> rank.isAbove(other.rank()));
        }
    }

    /** Where no activity has a location, a floor's heading is like any other. */
    private String withoutLocation(String text, Rank rank) {
        Optional<Locations.Found> found = locations.isEmpty() ? Optional.empty() : locations.in(text);
        found.ifPresent(some -> enter(some.location(), rank));
        return found.map(Locations.Found::rest).orElse(text);
    }

    /** A floor's heading leaves its building's in force, where the activities name both. */
    private void enter(String name, Rank rank) {
        local.ifPresent(open::remove);
        boolean isBuilding = Locations.isBuilding(Locations.key(name));
        // Whichever kind came first is the higher, and a new one of it ends the other.
        floorFirst = location.isEmpty() ? !isBuilding : floorFirst;
        building = isBuilding ? name : floorFirst ? "" : building;
        floor = !isBuilding ? name : floorFirst ? floor : "";
        named = locations.overlap(building, floor) ? building + ", " + floor : name;
        location = Optional.of(new Heading(Locations.couldBeTrade(name) ? name : "", rank));
    }

    private void leaveLocation() {
        location = Optional.empty();
        building = "";
        floor = "";
        named = "";
    }

    /** Call it for each line, in turn. */
    public Over line(Rank rank) {
        if (doubtful.isPresent() && !underLocation) {
            run.add(doubtful.get());
            local = doubtful;
            underLocation = false;
        } else {
            doubtful.ifPresent(this::take);
        }
        doubtful = Optional.empty();
        if (run.isEmpty()) {
            lastLine.ifPresent(before -> closeBefore(rank, before));
        } else {
            open.subList(kept(), open.size()).clear();
            for (Heading heading : run) {
                open.removeIf(other ->
                        heading.rank().isAbove(other.rank()) || heading.rank().follows(other.rank()));
                open.add(heading);
            }
            run.clear();
        }
        lastLine = Optional.of(rank);
        return new Over(
                Stream.concat(
                                Stream.of(sheet, location.map(Heading::text).orElse(""))
                                        .filter(name -> !name.isEmpty()),
                                open.stream().map(Heading::text))
                        .toList(),
                local.filter(open::contains).map(Heading::text).orElse(named));
    }

    /** The line 3 is no part of the heading 2, unless the lines under that count from 1 themselves. */
    private void closeBefore(Rank line, Rank before) {
        IntStream.range(0, open.size())
                .filter(k -> (line.follows(open.get(k).rank()) && !line.follows(before))
                        || (line.indent() < before.indent()
                                && line.indent() <= open.get(k).rank().indent()
                                && !open.get(k).rank().isAbove(line)))
                .findFirst()
                .ifPresent(k -> open.subList(k, open.size()).clear());
    }

    /** How many of the open headings stay: each of the run takes the place of one that looks like it. */
    private int kept() {
        Rank first = run.get(0).rank();
        boolean numbered = run.stream().anyMatch(heading -> heading.rank().numbered());
        int above = 0;
        for (int k = 0; k < open.size(); k++) {
            Rank rank = open.get(k).rank();
            if (rank.isAbove(first) || (rank.numbered() && !numbered && !first.isAbove(rank))) {
                above = k + 1;
            }
        }
        int kept = IntStream.range(0, run.size())
                .flatMap(k -> placeOf(k).stream().map(place -> place - k))
                .min()
                .orElse(open.size() - run.size());
        return Math.max(above, kept);
    }

    private OptionalInt placeOf(int inRun) {
        Rank rank = run.get(inRun).rank();
        long later = run.stream()
                .skip(inRun + 1)
                .filter(other -> other.rank().looksLike(rank))
                .count();
        return IntStream.range(0, open.size())
                .filter(k -> open.get(k).rank().looksLike(rank))
                .map(k -> k - (int) later)
                .max();
    }
}
