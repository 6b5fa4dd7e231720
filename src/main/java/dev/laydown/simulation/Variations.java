package dev.laydown.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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

    private final SiteModel model;
    private final PaperPlan paper;

    Variations(SiteModel model, PaperPlan paper) {
        this.model = model;
        this.paper = paper;
    }

    /** The likeliest to gain come first, in case there is no time for the rest. */
    List<Variation> of(List<Booking> bookings) {
        List<Variation> all = new ArrayList<>();
        for (Booking booking : bookings) {
            if (booking.open()) {
                rank(all, ofNew(booking));
            } else if (booking.freedom() == Booking.Freedom.MOVABLE
                    && booking.day() < model.nextPlan + booking.fleet().notice + MOVES_AHEAD) {
                rank(all, ofPlaced(booking));
            }
        }
        for (Fleet fleet : model.fleets) {
            rank(all, additions(fleet));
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
                    changed(all, placed, booking -> booking.on(shifted(booking.fleet(), booking.day(), shift))));
        }
        changes.add(all -> changed(all, placed, booking -> booking.on(booking.agreedDay())));
        return changes;
    }

    /** With the change made to the truck that has this one's key. */
    static List<Booking> changed(List<Booking> all, Booking one, UnaryOperator<Booking> change) {
        return all.stream()
                .map(booking -> booking.key() == one.key() ? change.apply(booking) : booking)
                .toList();
    }

    /** So many delivery days on, or back. */
    private int shifted(Fleet fleet, int from, int by) {
        int day = from;
        for (int left = Math.abs(by); left > 0 && day >= model.start && day <= model.horizon(); ) {
            day += Integer.signum(by);
            left -= day >= 0 && fleet.deliversOn(day) ? 1 : 0;
        }
        return Math.max(model.start, day);
    }

    private List<UnaryOperator<List<Booking>>> ofNew(Booking booking) {
        Fleet fleet = booking.fleet();
        int key = booking.key();
        double nudge = Math.max(NUDGE * fleet.largest, fleet.members[0].step() * fleet.members[0].loadPerUnit());
        List<UnaryOperator<List<Booking>>> changes = new ArrayList<>();
        for (int shift : SHIFTS) {
            changes.add(edit(fleet, key, wish -> new Wish(key, shifted(fleet, wish.day, shift), wish.size)));
        }
        changes.add(2, edit(fleet, key, wish -> new Wish(key, wish.day, 0)));
        for (Fleet.Size size : fleet.sizes) {
            changes.add(2, edit(fleet, key, wish -> new Wish(key, wish.day, size.upTo())));
        }
        for (int by : new int[] {1, -1, -2}) {
            changes.add(edit(fleet, key, wish -> new Wish(key, wish.day, wish.size + by * nudge)));
        }
        // A day later there may be room for a larger truck, and a day earlier there is room only for a smaller one.
        for (int shift : new int[] {1, 2, -1, -2}) {
            changes.add(edit(
                    fleet,
                    key,
                    wish -> new Wish(
                            key,
                            shifted(fleet, wish.day, shift),
                            shift > 0 ? fleet.largest : fleet.sizeBelow(wish.size))));
        }
        changes.add(all -> refilled(
                all,
                fleet,
                wishes(all, fleet)
                        .filter(wish -> wish.key != key)
                        .map(wish -> new Wish(wish.key, wish.day, fleet.largest))));
        return changes;
    }

    private UnaryOperator<List<Booking>> edit(Fleet fleet, int key, UnaryOperator<Wish> change) {
        return all -> refilled(all, fleet, wishes(all, fleet).map(wish -> wish.key == key ? change.apply(wish) : wish));
    }

    private List<UnaryOperator<List<Booking>>> additions(Fleet fleet) {
        int first = Math.max(model.start, model.firstOrderDay() + fleet.shortestLead);
        int last = model.nextPlan - 1 + fleet.longestLead;
        List<UnaryOperator<List<Booking>>> changes = new ArrayList<>();
        for (double size :
                Stream.of(fleet.largest, fleet.sizes[0].upTo()).distinct().toList()) {
            for (int day = last; day >= Math.max(first, last - 2 * SiteModel.WEEK); day--) {
                int on = day;
                if (fleet.deliversOn(day)) {
                    changes.add(all -> refilled(
                            all,
                            fleet,
                            Stream.concat(wishes(all, fleet), Stream.of(new Wish(freeKey(all), on, size)))));
                }
            }
        }
        return changes;
    }

    private static int freeKey(List<Booking> all) {
        return all.stream().mapToInt(Booking::key).max().orElse(0) + 1;
    }

    private static Stream<Wish> wishes(List<Booking> all, Fleet fleet) {
        return all.stream()
                .filter(booking -> isOpenIn(fleet, booking))
                .map(booking -> new Wish(booking.key(), booking.day(), booking.load().size));
    }

    private static boolean isOpenIn(Fleet fleet, Booking booking) {
        return booking.open() && booking.fleet().index == fleet.index;
    }

    /** With these trucks in place of the fleet's new ones, each filled in turn as far as its size and the yards allow. */
    private List<Booking> refilled(List<Booking> all, Fleet fleet, Stream<Wish> wishes) {
        List<Booking> bookings = new ArrayList<>(all);
        bookings.removeIf(booking -> isOpenIn(fleet, booking));
        Outlook outlook = paper.with(bookings.stream());
        double[] room = new double[model.yards];
        for (Wish wish : wishes.sorted(Comparator.comparingInt(Wish::day)).toList()) {
            int t = wish.day - model.start;
            if (t <= outlook.span()) {
                Arrays.setAll(room, yard -> outlook.room(fleet, yard, t, ROOM_DAYS, 1));
                Load load = new Loading(outlook, fleet, t, paper.leadTimeFor(wish.day)).fill(wish.size, room);
                if (load != null) {
                    outlook.add(load, t);
                    bookings.add(Booking.open(load, wish.day, wish.key));
                }
            }
        }
        return bookings;
    }

    /** With this new truck as full as the yards allow. */
    List<Booking> filledUp(List<Booking> all, Booking booking) {
        Fleet fleet = booking.fleet();
        return edit(fleet, booking.key(), wish -> new Wish(wish.key, wish.day, fleet.largest))
                .apply(all);
    }

    /** The same trucks, with the new ones cut down to the room that the plan as written has for them. */
    List<Booking> trimmed(List<Booking> all) {
        List<Booking> bookings = all;
        for (Fleet fleet : model.fleets) {
            bookings = refilled(bookings, fleet, wishes(bookings, fleet));
        }
        return bookings;
    }

    /** With one fleet's trucks as the other list has them. */
    static List<Booking> crossed(List<Booking> all, List<Booking> other, Fleet fleet) {
        return Stream.concat(
                        all.stream().filter(booking -> booking.fleet().index != fleet.index),
                        other.stream().filter(booking -> booking.fleet().index == fleet.index))
                .toList();
    }
}
