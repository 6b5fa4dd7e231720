package dev.laydown.progress;

import dev.laydown.orders.Pairing;
import dev.laydown.result.Slot;
import dev.laydown.site.CalendarDay;
import dev.laydown.site.Site;
import dev.laydown.site.WorkCalendar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** A saved plan in today's terms: today's activities and materials, and the day numbers of today's calendar. */
public final class Past {
    private final Site site;
    private final SavedPlan saved;
    private final Optional<WorkCalendar> calendar;
    private final boolean sameCalendar;
    private final Pairing<SavedPlan.Identity> works;
    private final List<Optional<SavedPlan.Stock>> stocks;
    private final List<OrderLine> lines = new ArrayList<>();
    private final List<Integer> savedDays = new ArrayList<>();

    Past(Site site, List<SavedPlan.Identity> activities, SavedPlan saved) {
        this.site = site;
        this.saved = saved;
        calendar = site.calendar();
        sameCalendar = saved.sameCalendar(calendar);
        works = ActivityPairs.of(
                saved.works().stream().map(SavedPlan.Work::identity).toList(), activities);
        stocks = site.materials().stream()
                .map(material -> saved.stocks().stream()
                        .filter(stock -> stock.material().equalsIgnoreCase(material.name()))
                        .findFirst())
                .toList();
        int[] materials = saved.stocks().stream()
                .mapToInt(stock -> stocks.indexOf(Optional.of(stock)))
                .toArray();
        for (OrderLine line : saved.lines()) {
            int m = materials[line.material()];
            if (m >= 0 && (line.standing() != OrderLine.Standing.MISSED || sameDate())) {
                lines.add(line.withLoad(
                        m,
                        today(line.order().orderDay()),
                        today(line.day()),
                        line.order().quantity(),
                        today(line.due())));
                savedDays.add(line.due());
            }
        }
    }

    /** Today's number for one of its days. */
    int today(int day) {
        return sameCalendar ? day : saved.day(day).in(calendar);
    }

    public SavedPlan saved() {
        return saved;
    }

    /** Before every day, if it had no status date. */
    int statusDate() {
        return saved.statusDay(calendar);
    }

    /** The day at whose close it started. */
    int statusDay() {
        return Math.max(0, statusDate());
    }

    public boolean sameDate() {
        return site.statusDate().equals(OptionalInt.of(statusDate()));
    }

    /** As it was saved, in that plan's day numbers. Empty for an activity that the plan did not have. */
    public Optional<SavedPlan.Work> work(int activity) {
        return works.indexBefore(activity).map(saved.works()::get);
    }

    /** It starts on the same date, or on the next that is still worked, and takes as many working days. */
    public Optional<Slot> slot(int activity) {
        return work(activity).map(SavedPlan.Work::slot).map(slot -> {
            if (sameCalendar) {
                return slot;
            }
            CalendarDay start = saved.day(slot.startDay());
            int day = start.in(calendar);
            return slot.shifted(day + (start.is(day, calendar) ? 0 : 1) - slot.startDay());
        });
    }

    /** The days that it had still to work, if it had started. */
    Optional<Integer> daysLeft(int activity) {
        int status =
                Math.max(0, saved.run().statusDate().map(CalendarDay::number).orElse(0));
        return work(activity)
                .map(SavedPlan.Work::slot)
                .filter(slot -> slot.begin() < status)
                .map(slot -> slot.daysAfter(status));
    }

    /** Today's activities that it did not have, provided that some of its own are gone: they may be the same work. */
    List<Integer> unmatched() {
        return works.gone().isEmpty() ? List.of() : works.added();
    }

    Optional<SavedPlan.Stock> stock(int material) {
        return stocks.get(material);
    }

    /** Whether its stock of the material was a count of that very day, and not an estimate. */
    boolean counted(int material) {
        return stock(material)
                .filter(stock -> stock.typed().isPresent() && today(stock.countedOn()) >= statusDate())
                .isPresent();
    }

    public List<OrderLine> lines() {
        return lines;
    }

    /** When one of {@link #lines} was due, by the calendar of the time. */
    public CalendarDay due(int line) {
        return saved.day(savedDays.get(line));
    }

    /** Pairs its orders with today's. */
    public Pairing<OrderLine> pair(List<OrderLine> now) {
        return OrderPairs.of(lines, now, site.statusDate().orElse(Integer.MIN_VALUE));
    }
}
