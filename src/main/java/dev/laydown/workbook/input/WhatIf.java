package dev.laydown.workbook.input;

import dev.laydown.model.Activity;
import dev.laydown.model.Note;
import dev.laydown.model.Place;
import dev.laydown.model.Site;
import dev.laydown.weekly.progress.Scenario;
import dev.laydown.weekly.progress.Variant;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.tables.Variation;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.reading.Book;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A scenario as the workbook asks for it.
 *
 * @param change what differs, in words
 * @param typedAt for each cell that it changes, where its value was typed
 */
public record WhatIf(Entry name, Scenario.Kind kind, String change, Variation variation, Map<Place, Place> typedAt) {

    /**
     * Reads the workbook again, with the change. A value that cannot be read is a problem, at its cell of What If. A scenario that
     * only has become impossible does not hold up the week's plan.
     *
     * @param site as the workbook has it
     */
    public Variant read(Book book, Site site) {
        if (variation.settings().containsKey(Setting.START_DATE)
                && site.activities().stream().anyMatch(Activity::started)) {
            return unplanned("Work has begun, so the Start date can no longer change.");
        }
        try {
            return new Variant(
                    name.text(),
                    kind,
                    change,
                    Optional.of(Inputs.read(book, variation).request()));
        } catch (Refusal refusal) {
            List<Note> own = refusal.problems().stream()
                    .filter(note -> typedAt.containsKey(note.place()))
                    .map(note -> new Note(typedAt.getOrDefault(note.place(), note.place()), note.what(), note.remedy()))
                    .distinct()
                    .toList();
            if (!own.isEmpty()) {
                throw (Refusal) new Refusal(own).initCause(refusal);
            }
            return unplanned(refusal.problems().get(0).toString());
        }
    }

    private Variant unplanned(String why) {
        return new Variant(name.text(), kind, change + " Not planned: " + why, Optional.empty());
    }
}
