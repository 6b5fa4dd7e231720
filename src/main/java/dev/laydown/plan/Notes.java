package dev.laydown.plan;

import dev.laydown.site.Labels;
import dev.laydown.site.Note;
import dev.laydown.site.Places;
import dev.laydown.site.Site;
import java.util.ArrayList;
import java.util.List;

/** Collects what a plan has to tell its reader. */
final class Notes {
    /** How many activities or orders one sentence names. */
    static final int NAMED = 8;

    private final Places places;
    private final List<Note> warnings = new ArrayList<>();
    private final List<Note> assumptions = new ArrayList<>();

    Notes(Places places) {
        this.places = places;
    }

    void warn(Places.Topic topic, int index, String what, String remedy) {
        warnings.add(new Note(places.of(topic, index), what, remedy));
    }

    void warn(String what, String remedy) {
        warnings.add(new Note(what, remedy));
    }

    void assume(Places.Topic topic, int index, String what, String remedy) {
        assumptions.add(new Note(places.of(topic, index), what, remedy));
    }

    List<Note> warnings() {
        return List.copyOf(warnings);
    }

    List<Note> assumptions() {
        return List.copyOf(assumptions);
    }

    static String names(Site site, List<Integer> activities) {
        return Labels.some(
                activities.stream().map(i -> site.activities().get(i).label()).toList(), NAMED);
    }
}
