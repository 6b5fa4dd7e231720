package dev.laydown.schedule;

import dev.laydown.model.Link;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** Sorts activities so that each follows its predecessors, and finds the loops that forbid it. No recursion. */
public final class LinkOrder {
    private LinkOrder() {}

    /** The activities that no loop holds up, each after its predecessors. */
    public static int[] sort(List<List<Link>> links) {
        return sort(links, new BitSet());
    }

    /** Loops that share no activity, each in the order of work and starting from its first row. */
    public static List<List<Integer>> loops(List<List<Link>> links) {
        List<List<Integer>> loops = new ArrayList<>();
        BitSet released = new BitSet();
        while (loops.size() < 20) {
            BitSet done = new BitSet();
            Arrays.stream(sort(links, released)).forEach(done::set);
            int at = done.nextClearBit(0);
            if (at >= links.size()) {
                break;
            }
            List<Integer> walk = new ArrayList<>();
            BitSet seen = new BitSet();
            while (!seen.get(at)) {
                seen.set(at);
                walk.add(at);
                at = links.get(at).stream()
                        .mapToInt(Link::predecessor)
                        .filter(other -> !done.get(other))
                        .findFirst()
                        .orElseThrow();
            }
            List<Integer> loop = new ArrayList<>(walk.subList(walk.indexOf(at), walk.size()));
            Collections.reverse(loop);
            Collections.rotate(loop, -loop.indexOf(Collections.min(loop)));
            loop.forEach(released::set);
            loops.add(loop);
        }
        return loops;
    }

    private static int[] sort(List<List<Link>> links, BitSet released) {
        int size = links.size();
        List<List<Integer>> successors = new ArrayList<>();
        links.forEach(unused -> successors.add(new ArrayList<>()));
        int[] waiting = new int[size];
        int[] order = new int[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            for (Link link : released.get(i) ? List.<Link>of() : links.get(i)) {
                successors.get(link.predecessor()).add(i);
                waiting[i]++;
            }
            if (waiting[i] == 0) {
                order[count++] = i;
            }
        }
        for (int next = 0; next < count; next++) {
            for (int successor : successors.get(order[next])) {
                if (--waiting[successor] == 0) {
                    order[count++] = successor;
                }
            }
        }
        return Arrays.copyOf(order, count);
    }
}
