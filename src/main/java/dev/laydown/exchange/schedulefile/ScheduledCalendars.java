package dev.laydown.exchange.schedulefile;

import dev.laydown.model.WorkCalendar;
import java.util.Map;

/**
 * The site's calendar, and those of the tasks that work on other days.
 *
 * @param named the other calendars, by name
 * @param names by task ID: the name of its calendar, if that is not the site's
 */
public record ScheduledCalendars(
        WorkCalendar site, Map<String, WorkCalendar> named, Map<String, String> names, Lags lags) {
    /** Whose working days a lag counts. */
    public enum Lags {
        SITE,
        PREDECESSOR,
        SUCCESSOR
    }

    /** Empty for the site's. */
    public String nameOf(ScheduledTask task) {
        return names.getOrDefault(task.id(), "");
    }

    /** The days that the task works. */
    public WorkCalendar of(ScheduledTask task) {
        return task.elapsed() ? WorkCalendar.everyDay(site.start()) : named.getOrDefault(nameOf(task), site);
    }
}
