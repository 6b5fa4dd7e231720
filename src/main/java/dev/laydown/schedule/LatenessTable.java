package dev.laydown.schedule;

import dev.laydown.model.Overruns;
import dev.laydown.model.Site;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Prices a delay in added lateness with no CPM pass. In one sample of overruns, the finish is the largest of each
 * activity's planned begin plus the longest path from there to the end. Those paths do not depend on the plan, so each
 * activity has a fixed slack in each sample, and the finish is late by the largest excess of a delay over its slack.
 *
 * <p>A pause also lengthens the paths through it. So a paused activity has only the slack that the overruns before it
 * leave, which errs on the safe side.
 *
 * <p>It counts site days. Work and lags on other calendars keep the site days that they take in the early schedule.
 */
public final class LatenessTable {
    /**
     * The samples in which one activity's delay can make the finish late, by rising slack.
     *
     * @param alone by delay: the days that it adds over all samples, if nothing else has moved
     */
    record Exposure(int[] samples, int[] slacks, long[] alone) {
        private static final int SHIFT = 16;

        /** Each entry holds a slack in its upper bits and a sample in its lower. */
        static Exposure of(IntStream entries, int usableFloat) {
            int[] sorted = entries.toArray();
            Arrays.sort(sorted);
            int[] samples = new int[sorted.length];
            int[] slacks = new int[sorted.length];
            for (int k = 0; k < sorted.length; k++) {
                samples[k] = sorted[k] & ((1 << SHIFT) - 1);
                slacks[k] = sorted[k] >> SHIFT;
            }
            long[] alone = new long[usableFloat + 1];
            for (int delay = 1, late = 0; delay <= usableFloat; delay++) {
                while (late < slacks.length && slacks[late] < delay) {
                    late++;
                }
                alone[delay] = alone[delay - 1] + late;
            }
            return new Exposure(samples, slacks, alone);
        }

        static int entry(int slack, int sample) {
            return slack << SHIFT | sample;
        }
    }

    private final Network network;
    private final int samples;

    /** By activity, in site days: its early span, its longest delay, and the lag of each link into it. */
    private final int[] spans;

    private final int[] longestDelay;
    private final int[][] lags;
    private final Exposure[] whole;
    private final Exposure[] paused;

    public LatenessTable(Site site, Network network) {
        this.network = network;
        Overruns overruns = new Overruns(site);
        samples = overruns.samples();
        int size = network.size();
        Schedule early = network.earlySchedule();
        spans = IntStream.range(0, size).map(i -> early.end(i) - early.begin(i)).toArray();
        longestDelay = IntStream.range(0, size)
                .map(i -> network.endAfter(i, network.usableFloat(i)) - early.end(i))
                .toArray();
        lags = IntStream.range(0, size)
                .mapToObj(i -> Arrays.stream(network.before(i))
                        .mapToInt(arc -> siteLag(early, i, arc))
                        .toArray())
                .toArray(int[][]::new);
        IntStream.Builder[] wholeEntries = new IntStream.Builder[size];
        IntStream.Builder[] pausedEntries = new IntStream.Builder[size];
        Arrays.setAll(wholeEntries, unused -> IntStream.builder());
        Arrays.setAll(pausedEntries, unused -> IntStream.builder());
        int[] begin = new int[size];
        int[] tail = new int[size];
        for (int sample = 0; sample < samples; sample++) {
            int finish = longestPaths(overruns.next(), begin, tail);
            for (int i = 0; i < size; i++) {
                int slack = finish - tail[i] - network.earlyBegin(i);
                int left = finish - tail[i] - begin[i];
                if (slack < longestDelay[i]) {
                    wholeEntries[i].add(Exposure.entry(slack, sample));
                }
                if (left < longestDelay[i] && network.mayPause(i)) {
                    pausedEntries[i].add(Exposure.entry(left, sample));
                }
            }
        }
        whole = new Exposure[size];
        paused = new Exposure[size];
        Arrays.setAll(whole, i -> Exposure.of(wholeEntries[i].build(), longestDelay[i]));
        Arrays.setAll(
                paused, i -> network.mayPause(i) ? Exposure.of(pausedEntries[i].build(), longestDelay[i]) : whole[i]);
    }

    private static int siteLag(Schedule early, int i, Arc arc) {
        int slack = early.slack(arc.other(), i, arc);
        early.shift(i, -slack);
        int to = arc.toFinish() ? early.end(i) : early.begin(i);
        early.shift(i, slack);
        return to - (arc.fromFinish() ? early.end(arc.other()) : early.begin(arc.other()));
    }

    /** Fills in each activity's begin and its longest path to the end, with these extra days. Returns the finish. */
    private int longestPaths(int[] extra, int[] begin, int[] tail) {
        int finish = 0;
        for (int k = 0; k < begin.length; k++) {
            int i = network.inOrder(k);
            begin[i] = network.earlyBegin(i);
            for (int n = 0; n < lags[i].length; n++) {
                begin[i] = Math.max(begin[i], begin[network.before(i)[n].other()] + distance(i, n, extra));
            }
            tail[i] = span(i, extra);
            finish = Math.max(finish, begin[i] + tail[i]);
        }
        for (int k = begin.length - 1; k >= 0; k--) {
            int i = network.inOrder(k);
            for (int n = 0; n < lags[i].length; n++) {
                int other = network.before(i)[n].other();
                tail[other] = Math.max(tail[other], distance(i, n, extra) + tail[i]);
            }
        }
        return finish;
    }

    /** The least days from a predecessor's begin to the successor's, by the successor's {@code nth} link. */
    private int distance(int successor, int nth, int[] extra) {
        Arc arc = network.before(successor)[nth];
        return (arc.fromFinish() ? span(arc.other(), extra) : 0)
                + lags[successor][nth]
                - (arc.toFinish() ? span(successor, extra) : 0);
    }

    private int span(int activity, int[] extra) {
        return Math.max(0, spans[activity] + extra[activity]);
    }

    /** The site days by which the activity ends after its early finish. */
    int delay(int activity, Schedule where) {
        return where.end(activity) - network.earlyEnd(activity);
    }

    Network network() {
        return network;
    }

    int samples() {
        return samples;
    }

    Exposure exposure(int activity, Schedule where) {
        return where.pauseLength(activity) > 0 ? paused[activity] : whole[activity];
    }
}
