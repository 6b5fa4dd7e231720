package dev.laydown.simulation;

import dev.laydown.model.Site;
import dev.laydown.supply.Band;
import dev.laydown.supply.LoadGroup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The single changes that are tried on this week's trucks: a day earlier or later, a size up or down, one more or fewer. */
final class Variations {
    private static final int[] SHIFTS = {-1, 1, -2, 2, -3, 3};
    /** A placed truck that is due this long after next week's notice can as well be moved then. */
    private static final int MOVES_AHEAD = 3;
    /** A load is made larger or smaller by an order step, or by this share of the largest truck if that is more. */
    private static final double NUDGE = 1.0 / 24;

    private static final int ROOM_DAYS = 20;

    /** A change, and how soon it is tried. It gives an equal list where it does not apply. */
    record Variation(int rank, UnaryOperator<List<Booking>> change) {}

    /** A new truck whose lines are still to be chosen. */
    private record Wish(int key, int day, double size) {}

    private final SimulatedProject project;
    /** The site today and the days ahead, if nothing slips. */
    private final SimulatedSite today;

    private final Outlook outlook;

    Variations(SimulatedProject project, Pours pours) {
        this.project = project;
        int span = Math.min(project.problem.horizon() - project.start, ReorderRule.usualSight(project) + ROOM_DAYS);
        today = new SimulatedSite(project, pours, RandomOutcome.NONE, span);
        outlook = new Outlook(project, span);
        outlook.look(today, span, PolicyParameters.lean(project.problem).coverDays(project.problem, 0));
    }

    /** The likeliest to gain come first, in case there is no time for the rest. */
    List<Variation> of(List<Booking> bookings) {
        List<Variation> all = new ArrayList<>();
        for (Booking booking : bookings) {
            if (booking.open()) {
                rank(all, ofNew(booking));
            } else if (booking.freedom() == Booking.Freedom.MOVABLE
                    && booking.day()
                            < project.nextPlan + project.notice[booking.group().index()] + MOVES_AHEAD) {
                rank(all, ofPlaced(booking));
            }
        }
        for (LoadGroup group : project.groups) {
            rank(all, additions(group));
        }
        all.sort(Comparator.comparingInt(Variation::rank));
        return all;
    }

    private static void rank(List<Variation> all, List<UnaryOperator<List<Booking>>> changes) {
        for (int k = 0; k < changes.size(); k++) {
            all.add(new Variation(k, changes.get(k)));
        }
    }

    private List<UnaryOperator<List<Booking>>> ofPlaced(Booking placed) {
        List<UnaryOperator<List<Booking>>> changes = new ArrayList<>();
        for (int shift : SHIFTS) {
            changes.add(all ->
                    changed(all, placed, booking -> booking.on(shifted(booking.group(), booking.day(), shift))));
        }
        return changes;
    }

    /** With the change made to the truck that has this one's key. */
    static List<Booking> changed(List<Booking> all, Booking one, UnaryOperator<Booking> change) {
        List<Booking> other = new ArrayList<>(all);
        other.replaceAll(booking -> booking.key() == one.key() ? change.apply(booking) : booking);
        return other;
    }

    /** So many delivery days on, or back. */
    private int shifted(LoadGroup group, int from, int by) {
        int day = from;
        for (int left = Math.abs(by); left > 0 && day >= project.start && day <= project.problem.horizon(); ) {
            day += Integer.signum(by);
            left -= day >= 0 && project.delivers(group, day) ? 1 : 0;
        }
        return Math.max(project.start, day);
    }

    private List<UnaryOperator<List<Booking>>> ofNew(Booking booking) {
        LoadGroup group = booking.group();
        int key = booking.key();
        double largest = (double) group.tariff().most(1);
        double nudge = Math.max(NUDGE * largest, (double) group.lots(0));
        List<UnaryOperator<List<Booking>>> changes = new ArrayList<>();
        for (int shift : SHIFTS) {
            changes.add(edit(group, key, wish -> new Wish(key, shifted(group, wish.day, shift), wish.size)));
        }
        changes.add(2, edit(group, key, wish -> new Wish(key, wish.day, 0)));
        for (Band truck : group.tariff().bands(1)) {
            changes.add(2, edit(group, key, wish -> new Wish(key, wish.day, (double) truck.most())));
        }
        for (int by : new int[] {1, -1, -2}) {
            changes.add(edit(group, key, wish -> new Wish(key, wish.day, wish.size + by * nudge)));
        }
        // A day later there may be room for a larger truck, and a day earlier there is room only for a smaller one.
        for (int shift : new int[] {1, 2, -1, -2}) {
            changes.add(edit(
                    group,
                    key,
                    wish -> new Wish(
                            key, shifted(group, wish.day, shift), shift > 0 ? largest : sizeBelow(group, wish.size))));
        }
        changes.add(all -> refilled(all, group, wishes -> {
            wishes.removeIf(wish -> wish.key == key);
            wishes.replaceAll(wish -> new Wish(wish.key, wish.day, largest));
        }));
        return changes;
    }

    /** The largest truck that is smaller than this load, or else half of it. */
    private static double sizeBelow(LoadGroup group, double load) {
        double below = load / 2;
        for (Band truck : group.tariff().bands(1)) {
            below = (double) truck.most() < load ? (double) truck.most() : below;
        }
        return below;
    }

    private UnaryOperator<List<Booking>> edit(LoadGroup group, int key, UnaryOperator<Wish> change) {
        return all ->
                refilled(all, group, wishes -> wishes.replaceAll(wish -> wish.key == key ? change.apply(wish) : wish));
    }

    private List<UnaryOperator<List<Booking>>> additions(LoadGroup group) {
        Band[] trucks = group.tariff().bands(1);
        int last = group.materials()
                .map(m -> project.problem.site().earliestDelivery(project.material(m), project.nextPlan) - 1)
                .max()
                .orElseThrow();
        List<UnaryOperator<List<Booking>>> changes = new ArrayList<>();
        for (int b = trucks.length - 1; b >= 0; b -= Math.max(1, trucks.length - 1)) {
            for (int day = last; day >= Math.max(project.start, last - 2 * Site.WEEK); day--) {
                Wish more = new Wish(Integer.MAX_VALUE, day, (double) trucks[b].most());
                if (group.loads(day) > 0) {
                    changes.add(all -> refilled(all, group, wishes -> wishes.add(more)));
                }
            }
        }
        return changes;
    }

    /** With the group's new trucks changed, and each filled again in turn as far as its size and the yards allow. */
    private List<Booking> refilled(List<Booking> all, LoadGroup group, Consumer<List<Wish>> change) {
        List<Booking> bookings = new ArrayList<>();
        List<Wish> wishes = new ArrayList<>();
        outlook.clear(today);
        for (Booking booking : all) {
            if (booking.open() && booking.group().index() == group.index()) {
                wishes.add(new Wish(booking.key(), booking.day(), booking.load().size));
            } else {
                bookings.add(booking);
                outlook.add(booking.load(), booking.day() - project.start);
            }
        }
        change.accept(wishes);
        wishes.sort(Comparator.comparingInt(Wish::day));
        double[] room = new double[project.problem.yards().count()];
        for (Wish wish : wishes) {
            int t = wish.day - project.start;
            if (t <= outlook.span()) {
                Arrays.setAll(room, yard -> outlook.room(group, yard, t, ROOM_DAYS, 1));
                Load load = new Loading(
                                project,
                                outlook,
                                group,
                                t,
                                m -> wish.day >= project.problem.deliverySlots().first(m))
                        .fill(wish.size, room);
                if (load != null) {
                    outlook.add(load, t);
                    bookings.add(Booking.open(load, wish.day, wish.key));
                }
            }
        }
        return bookings;
    }

    /** The same trucks, with the new ones cut down to the room that the plan as written has for them. */
    List<Booking> trimmed(List<Booking> all) {
        List<Booking> bookings = all;
        for (LoadGroup group : project.groups) {
            bookings = refilled(bookings, group, wishes -> {});
        }
        return bookings;
    }

    /** With one group's trucks as the other list has them. */
    static List<Booking> crossed(List<Booking> all, List<Booking> other, LoadGroup group) {
        return Stream.concat(
                        all.stream().filter(booking -> booking.group().index() != group.index()),
                        other.stream().filter(booking -> booking.group().index() == group.index()))
                .toList();
    }
}
