package dev.laydown.simulation;

import dev.laydown.model.Overruns;
import dev.laydown.model.Slot;
import dev.laydown.schedule.Arc;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The work of one run: what is done, and the dates that are foreseen for the rest. An activity's real duration shows
 * only on the day that it is due to begin. Crews are not looked at. {@code now} is the close of a site day, and all
 * other instants are in each activity's own days.
 */
final class Work {
    /** Where the gangs get a day's material. */
    interface Stores {
        /** Hands out the job's quantities from {@code daily[at]} on, or nothing if one of them is not there. */
        boolean issue(RemainingWork job, double[] daily, int at, double factor);
    }

    /** One job's progress. */
    static final class Task {
        final RemainingWork job;
        int quarters = Overruns.AS_PLANNED;
        int days;
        int done;
        boolean started;
        boolean revealed;
        boolean stood;
        boolean finished;

        /** The instant from which its next day can be worked. */
        int next;

        /** The begin that the gangs were last given. They start no sooner. */
        int calledFor;

        Task(RemainingWork job) {
            this.job = job;
            days = job.days;
            started = job.started;
            revealed = job.started;
            calledFor = job.own.begin();
        }

        /** The idle days that are still to come between its days of work. */
        int idle() {
            return done < job.pauseAfter && job.pauseAfter < days ? job.pauseLength : 0;
        }
    }

    private final Programme programme;
    private final RandomOutcome luck;
    private final int[] begin;
    private final int[] end;

    /** The first so many of the queue, which have come into sight. Far-off work costs a run nothing. */
    private final Task[] tasks;

    private int sighted;

    /** Those in sight that are unfinished, in the queue's order. */
    private final Task[] open;

    private int openCount;
    private int unfinished;

    Work(Programme programme, RandomOutcome luck) {
        this.programme = programme;
        this.luck = luck;
        begin = new int[programme.jobs.length];
        end = new int[begin.length];
        for (RemainingWork job : programme.jobs) {
            begin[job.activity] = job.own.begin();
            end[job.activity] = job.own.end();
        }
        tasks = new Task[programme.queue.length];
        open = new Task[tasks.length];
        unfinished = programme.withWork;
    }

    /** Brings into sight the work that is planned to begin by {@code until}. */
    void lookAhead(int now, int until) {
        while (sighted < tasks.length && programme.reach[sighted] <= until) {
            Task task = new Task(programme.queue[sighted]);
            tasks[sighted++] = task;
            open[openCount++] = task;
            if (task.started) {
                task.next = task.job.calendar.ownDayBy(now) + (task.job.pauseAfter == 0 ? task.job.pauseLength : 0);
            } else {
                foresee(task, now);
            }
        }
    }

    /** Sets the dates of work that has not started, from those of its predecessors. */
    private void foresee(Task task, int now) {
        int span = task.days + task.idle();
        int from = Math.max(task.job.calendar.ownDayBy(now), task.calledFor);
        for (Arc arc : task.job.links) {
            int other = arc.other();
            from = Math.max(
                    from,
                    arc.link()
                            .earliestBegin(
                                    programme.jobs[other].calendar, begin[other], end[other], task.job.calendar, span));
        }
        task.next = from;
        begin[task.job.activity] = from;
        end[task.job.activity] = from + span;
    }

    /** The weekly plan: each activity is called for as early as its links allow, unless the plan holds it back. */
    void reschedule(int now) {
        for (int k = 0; k < openCount; k++) {
            Task task = open[k];
            if (!task.started) {
                task.calledFor = task.job.hold;
                foresee(task, now);
                task.calledFor = task.next;
            }
        }
    }

    /** Calls each activity for its begin in these slots. */
    void follow(List<Slot> slots, int now) {
        for (int k = 0; k < openCount; k++) {
            Task task = open[k];
            if (!task.started) {
                task.calledFor = slots.get(task.job.activity).inOwnDays().begin();
                foresee(task, now);
            }
        }
    }

    /** Works the day after {@code now}, and returns how many activities stood for want of material. */
    int workDay(int now, Stores stores) {
        int standing = 0;
        int kept = 0;
        boolean datesChanged = false;
        for (int k = 0; k < openCount; k++) {
            Task task = open[k];
            if (datesChanged && !task.started) {
                foresee(task, now);
            }
            int close = task.job.calendar.ownDayBy(now + 1);
            if (task.next < close && task.days == 0) {
                task.started = true;
                task.finished = true;
            } else if (task.next < close) {
                int i = task.job.activity;
                int foreseen = end[i];
                reveal(task);
                standing += workUntil(task, close, stores) ? 0 : 1;
                end[i] = task.next + task.days - task.done + task.idle();
                datesChanged |= end[i] != foreseen || !task.started;
                unfinished -= task.finished ? 1 : 0;
            }
            if (!task.finished) {
                open[kept++] = task;
            }
        }
        openCount = kept;
        return standing;
    }

    private void reveal(Task task) {
        if (!task.revealed) {
            task.revealed = true;
            task.quarters = luck.quarters(task.job.activity);
            task.days = Overruns.days(task.job.days, task.quarters);
        }
    }

    /** Works its own days up to the close, which are three after a worked weekend. Says whether they were all supplied. */
    private boolean workUntil(Task task, int close, Stores stores) {
        RemainingWork job = task.job;
        double[] daily = job.daily(task.quarters);
        while (task.next < close && !task.finished) {
            if (daily.length > 0
                    && !stores.issue(job, daily, task.done * job.materials.length, luck.use(job.activity))) {
                task.stood = true;
                task.next = close;
                begin[job.activity] = task.started ? begin[job.activity] : close;
                return false;
            }
            int idle = task.idle();
            task.started = true;
            task.finished = ++task.done == task.days;
            task.next += 1 + idle - task.idle();
        }
        return true;
    }

    /** Adds the use that is foreseen to the table, by material and days after {@code now}. */
    void addUse(int now, double[][] use, int span) {
        for (int k = 0; k < openCount; k++) {
            Task task = open[k];
            int[] materials = task.job.materials;
            if (materials.length == 0) {
                continue;
            }
            double[] daily = task.job.daily(task.quarters);
            // Work that has stood still has been measured. Else a shortfall of a few per cent would never be bought.
            double factor = task.stood ? luck.use(task.job.activity) : 1;
            int idle = task.idle();
            for (int nth = task.done, own = task.next + 1; nth < task.days; ) {
                int day = task.job.calendar.siteDay(own) - now;
                if (day > span) {
                    break;
                }
                for (int u = 0; u < materials.length; u++) {
                    use[materials[u]][day] += factor * daily[nth * materials.length + u];
                }
                own += ++nth == task.job.pauseAfter ? 1 + idle : 1;
            }
        }
    }

    /** The project's finish, if nothing waits from now on. The run cannot go on after this. */
    int finish(int now) {
        lookAhead(now, Integer.MAX_VALUE);
        for (int k = 0; k < openCount; k++) {
            Task task = open[k];
            if (!task.started) {
                reveal(task);
                task.calledFor = task.job.hold;
                foresee(task, now);
            }
        }
        int finish = 0;
        for (RemainingWork job : programme.jobs) {
            finish = Math.max(finish, job.finishDay(end[job.activity]));
        }
        return finish;
    }

    /** Whether nothing but milestones is left. */
    boolean complete() {
        return unfinished == 0;
    }

    /** The days by which the work that came into sight last is behind its plan. Work beyond it is taken to be as far behind. */
    int slip() {
        if (sighted == 0) {
            return 0;
        }
        RemainingWork job = tasks[sighted - 1].job;
        return begin[job.activity] - job.own.begin();
    }

    int openCount() {
        return openCount;
    }

    /** Empty for work that was finished before the run, or is not in sight yet. */
    Optional<Task> task(int activity) {
        return Arrays.stream(tasks, 0, sighted)
                .filter(task -> task.job.activity == activity)
                .findFirst();
    }

    /** The site day on which it starts. */
    int startDay(RemainingWork job) {
        return Math.min(job.calendar.siteDay(begin[job.activity] + 1), finishDay(job));
    }

    int finishDay(RemainingWork job) {
        return job.finishDay(end[job.activity]);
    }
}
