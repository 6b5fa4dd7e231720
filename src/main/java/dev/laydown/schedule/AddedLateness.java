package dev.laydown.schedule;

/** One schedule's added lateness, kept up to date as its activities move. */
public final class AddedLateness {
    private final LatenessTable table;
    private final Network network;

    /** By days late and sample: how many activities would make that sample's finish so late. Rows come when needed. */
    private final short[][] counts;

    /** By sample: the days by which its finish is late. */
    private final int[] late;

    private long total;
    private long work;

    public AddedLateness(LatenessTable table, Schedule schedule) {
        this.table = table;
        network = table.network();
        counts = new short[network.finish() + 1][0];
        late = new int[table.samples()];
        for (int i = 0; i < schedule.size(); i++) {
            add(i, schedule);
        }
    }

    /** In working days. */
    public double days() {
        return (double) total / late.length;
    }

    /** What it would be if nothing but this activity had moved. The whole schedule's is never less. */
    public double daysAlone(int activity, Schedule where) {
        return (double) table.exposure(activity, where).alone()[table.delay(activity, where)] / late.length;
    }

    public void move(int activity, Schedule from, Schedule to) {
        add(activity, to);
        remove(activity, from);
    }

    private void add(int activity, Schedule where) {
        LatenessTable.Exposure exposure = table.exposure(activity, where);
        int[] slacks = exposure.slacks();
        int delay = table.delay(activity, where);
        for (int k = 0; k < slacks.length && slacks[k] < delay; k++, work++) {
            int sample = exposure.samples()[k];
            int days = delay - slacks[k];
            if (counts[days].length == 0) {
                counts[days] = new short[late.length];
            }
            counts[days][sample]++;
            if (days > late[sample]) {
                total += days - late[sample];
                late[sample] = days;
            }
        }
    }

    private void remove(int activity, Schedule where) {
        LatenessTable.Exposure exposure = table.exposure(activity, where);
        int[] slacks = exposure.slacks();
        int delay = table.delay(activity, where);
        for (int k = 0; k < slacks.length && slacks[k] < delay; k++, work++) {
            int sample = exposure.samples()[k];
            counts[delay - slacks[k]][sample]--;
            while (late[sample] > 0 && (counts[late[sample]].length == 0 || counts[late[sample]][sample] == 0)) {
                late[sample]--;
                total--;
            }
        }
    }

    /** The table entries visited so far. */
    public long work() {
        return work;
    }
}
