package dev.laydown.schedule;

/** What one schedule leaves spare of each crew on each day. A paused activity uses no crew. */
final class CrewLoad {
    private final CrewLimits limits;
    private final long[][] spare;
    private int overloadedDays;
    private long work;

    CrewLoad(CrewLimits limits, Schedule schedule) {
        this.limits = limits;
        spare = limits.table();
        for (int i = 0; i < schedule.size(); i++) {
            add(i, schedule, 1);
        }
    }

    /** Adds the activity's work as it stands in that schedule, or with a sign of -1 takes it away. */
    void add(int activity, Schedule where, int sign) {
        int[] crews = limits.crews(activity);
        for (int k = 0; k < crews.length; k++) {
            long[] row = spare[crews[k]];
            work += where.days(activity);
            long size = sign * limits.sizes(activity)[k];
            for (int nth = 1; nth <= where.days(activity); nth++) {
                int day = where.workDate(activity, nth);
                overloadedDays += (row[day] < size ? 1 : 0) - (row[day] < 0 ? 1 : 0);
                row[day] -= size;
            }
        }
    }

    /** The crew days counted so far. */
    long work() {
        return work;
    }

    boolean overloaded() {
        return overloadedDays > 0;
    }

    boolean worksOnOverloadedDay(int activity, Schedule where) {
        for (int crew : limits.crews(activity)) {
            for (int nth = 1; nth <= where.days(activity); nth++) {
                if (spare[crew][where.workDate(activity, nth)] < 0) {
                    return true;
                }
            }
        }
        return false;
    }
}
