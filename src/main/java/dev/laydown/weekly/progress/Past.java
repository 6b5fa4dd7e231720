package dev.laydown.weekly.progress;

import dev.laydown.model.CalendarDay;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.model.WorkCalendar;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Pairing;
import dev.laydown.model.orders.Pour;
import dev.laydown.model.orders.Stage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A saved plan in today's terms: today's activities and materials, and the day numbers of today's calendar. */
public final class Past {
    private final Site site;
    private final SavedPlan saved;
    private final Optional<WorkCalendar> calendar;
    private final boolean sameCalendar;
    private final Pairing<SavedPlan.Identity> works;
    private final List<Optional<SavedPlan.Stock>> stocks;
    private final int[] materials;
    private final List<OrderLine> lines;
    private final Map<OrderLine.Key, OrderLine> byKey = new HashMap<>();

    Past(Site site, List<SavedPlan.Identity> activities, SavedPlan saved) {
        this.site = site;
        this.saved = saved;
        calendar = site.calendar();
        sameCalendar = saved.sameCalendar(calendar);
        works = ActivityPairs.of(
                saved.works().stream().map(SavedPlan.Work::identity).toList(), activities);
        materials = saved.materialsIn(site.materials());
        stocks = new ArrayList<>(Collections.nCopies(site.materials().size(), Optional.empty()));
        IntStream.range(0, materials.length)
                .filter(m -> materials[m] >= 0)
                .forEach(
                        m -> stocks.set(materials[m], Optional.of(saved.stocks().get(m))));
        Map<Integer, Integer> activityNow = new HashMap<>();
        IntStream.range(0, activities.size())
                .forEach(i -> works.indexBefore(i).ifPresent(was -> activityNow.put(was, i)));
        lines = saved.linesIn(site.materials(), calendar).stream()
                .filter(line -> line.stage() != Stage.MISSED || sameDate())
                .map(line -> line.with(line.planning()
                        .withPours(line.planning().pours().stream()
                                .filter(pour -> activityNow.containsKey(pour.activity()))
                                .map(pour -> new Pour(
                                        activityNow.getOrDefault(pour.activity(), 0), pour.later(), pour.quantity()))
                                .toList())))
                .toList();
        lines.forEach(line -> byKey.putIfAbsent(line.key(), line));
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
        return work(activity)
                .map(SavedPlan.Work::slot)
                .map(slot -> {
                    if (sameCalendar) {
                        return slot;
                    }
                    CalendarDay start = saved.day(slot.startDay());
                    int day = start.in(calendar);
                    return slot.shifted(day + (start.is(day, calendar) ? 0 : 1) - slot.startDay());
                })
                .map(slot -> slot.restored(site.activities().get(activity)));
    }

    /** What the activity had left of the material, if it was under way. */
    Optional<SavedPlan.Left> left(int activity, int material) {
        return work(activity).stream()
                .flatMap(work -> work.left().stream())
                .filter(left -> materials[left.material()] == material)
                .findFirst();
    }

    /** The days that it had still to work, if it had started. */
    Optional<Integer> daysLeft(int activity) {
        return slot(activity).filter(slot -> slot.begin() < statusDay()).map(slot -> slot.daysAfter(statusDay()));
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

    /** What one of today's lines was in this plan. */
    public Optional<OrderLine> was(OrderLine now) {
        return line(now.key());
    }

    public Optional<OrderLine> line(OrderLine.Key key) {
        return Optional.ofNullable(byKey.get(key));
    }
}
