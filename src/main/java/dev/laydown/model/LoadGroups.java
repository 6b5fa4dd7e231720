package dev.laydown.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which materials ride together. A material with no load group is a group of its own. Groups are numbered by their first members. */
public final class LoadGroups {
    private final int[] groupOf;
    private final List<List<Integer>> members;

    public LoadGroups(List<Material> materials) {
        groupOf = new int[materials.size()];
        List<List<Integer>> found = new ArrayList<>();
        Map<String, Integer> named = new HashMap<>();
        for (int m = 0; m < groupOf.length; m++) {
            String name = materials.get(m).loadGroup();
            groupOf[m] = name.isEmpty() ? found.size() : named.computeIfAbsent(name, unused -> found.size());
            if (groupOf[m] == found.size()) {
                found.add(new ArrayList<>());
            }
            found.get(groupOf[m]).add(m);
        }
        members = found.stream().map(List::copyOf).toList();
    }

    public int count() {
        return members.size();
    }

    /** The group that the material rides in. */
    public int of(int material) {
        return groupOf[material];
    }

    public List<Integer> members(int group) {
        return members.get(group);
    }
}
