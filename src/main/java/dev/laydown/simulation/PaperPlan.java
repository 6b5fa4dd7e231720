package dev.laydown.simulation;

import dev.laydown.model.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * This week's trucks on the plan as it is written, where nothing slips. They must keep every rule there, and leave the
 * later orders a way to a status that is no worse than the one that they started from.
 */
final class PaperPlan {
    /** The days after this week's last truck for which the yards are watched. The verifier has the last word. */
    private static final int AFTERMATH = 60;

    private final SiteModel model;
    private final Pours pours;
    private final Status status;
    private final SimulatedSite today;
    private final Outlook outlook;
    private final int firstOrderDay;
    private long steps;

    PaperPlan(SiteModel model, Pours pours, Status status) {
        this.model = model;
        this.pours = pours;
        this.status = status;
        firstOrderDay = model.firstOrderDay();
        int span = Math.min(
                model.horizon() - model.start, SiteModel.WEEK + model.longestLead() + model.longestCover() + AFTERMATH);
        today = new SimulatedSite(model, pours, RandomOutcome.NONE, span);
        outlook = new Outlook(model, span);
        outlook.look(
                today, span, Arrays.stream(model.goods).mapToInt(this::cover).toArray());
    }

    /** The days of use that closing stock must hold. Where the plan runs short anyway, expected cost alone decides. */
    private int cover(Goods goods) {
        return switch (status) {
            case OK, YARD_OVERFULL -> goods.cover();
            case BELOW_SAFETY_STOCK -> 1;
            case SHORTAGE -> 0;
        };
    }

    /** The stock with these trucks. It holds until the next call. */
    Outlook with(Stream<Booking> bookings) {
        outlook.clear(today);
        steps += (long) model.goods.length * outlook.span() / 2;
        bookings.forEach(booking -> {
            outlook.add(booking.load(), booking.day() - model.start);
            steps += outlook.span() / 2;
        });
        return outlook;
    }

    /** The work done so far, as {@link Runs#steps} counts it. */
    long steps() {
        return steps;
    }

    /** What the trucks of the last call bring beyond all that the work still uses. */
    double beyondTheBill(Goods goods) {
        return today.left[goods.index()] * Draws.USE_SPREAD - outlook.unbought(goods);
    }

    /** The longest lead time of a line that can be ordered for the day. */
    int leadTimeFor(int day) {
        return day - firstOrderDay;
    }

    /** Whether all that is chosen is to be ordered this week, and {@link #allows} holds. */
    boolean allowsThisWeek(List<Booking> bookings) {
        return bookings.stream()
                        .filter(Booking::open)
                        .allMatch(booking -> booking.day() - booking.load().leadTime() < model.nextPlan)
                && allows(bookings);
    }

    boolean allows(List<Booking> bookings) {
        return bookings.stream()
                        .filter(booking -> booking.open() || booking.moved())
                        .allMatch(booking -> canCome(booking, bookings))
                && fitsTheYards(bookings)
                && (status == Status.SHORTAGE || holdsCover());
    }

    private boolean canCome(Booking booking, List<Booking> all) {
        Fleet fleet = booking.fleet();
        int day = booking.day();
        int first = booking.open()
                ? Math.max(model.start, firstOrderDay + booking.load().leadTime())
                : model.start + fleet.notice;
        int atGate = pours.loads(Math.max(0, day));
        int ofFleet = 0;
        for (Booking other : all) {
            atGate += other.day() == day ? 1 : 0;
            ofFleet += other.day() == day && other.fleet().index == fleet.index ? 1 : 0;
        }
        return day >= first
                && (!booking.open() || Double.isFinite(fleet.price(booking.load().size)))
                && day <= (booking.open() ? model.programme.finish : model.horizon())
                && fleet.deliversOn(day)
                && ofFleet <= fleet.perDay
                && atGate <= model.gateLimit;
    }

    /** Placed trucks may overfill a yard where they did so before. No new one may add to that. */
    private boolean fitsTheYards(List<Booking> bookings) {
        with(bookings.stream());
        List<Overfull> overfull = new ArrayList<>();
        for (int yard = 0; yard < model.yards; yard++) {
            for (int t = 0; t <= outlook.span(); t++) {
                // What is claimed is never less than what is taken, and is at hand.
                if (outlook.claimed(yard, t) > model.capacity(yard, model.start + t)) {
                    if (status == Status.OK) {
                        return false;
                    }
                    overfull.add(new Overfull(yard, t, outlook.taken(yard, t)));
                }
            }
        }
        overfull.removeIf(day -> day.taken <= model.capacity(day.yard, model.start + day.t));
        if (overfull.isEmpty()) {
            return true;
        }
        with(bookings.stream().filter(Booking::placed));
        boolean addsNothing =
                overfull.stream().allMatch(day -> day.taken <= outlook.taken(day.yard, day.t) + Goods.ROUNDING);
        with(bookings.stream());
        return addsNothing;
    }

    private record Overfull(int yard, int t, double taken) {}

    /** Up to the day on which next week's orders can take over. */
    private boolean holdsCover() {
        for (Fleet fleet : model.fleets) {
            for (Goods goods : fleet.members) {
                int later = Math.max(model.start, model.nextPlan + goods.leadTime());
                int until = Math.min(outlook.span() + 1, later + fleet.gap(later) - model.start);
                for (int t = 0; t < until; t++) {
                    if (outlook.lacks(goods, t, cover(goods))) {
                        return false;
                    }
                }
            }
        }
        return true;
    }
}
