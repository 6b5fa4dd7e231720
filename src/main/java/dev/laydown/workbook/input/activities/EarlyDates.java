package dev.laydown.workbook.input.activities;

import dev.laydown.model.Activity;
import dev.laydown.model.Labels;
import dev.laydown.model.Rules;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.schedule.Network;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.numbers.fraction.BigFraction;

/** The early schedule of activities that are still being read. Their links must be free of loops. */
public final class EarlyDates {
    private EarlyDates() {}

    /** The activities must have no crews yet. */
    public static List<Slot> of(List<Activity> activities, OptionalInt status) {
        Site site = new Site(
                activities, List.of(), List.of(), Rules.ofYard(BigFraction.ONE), status, Optional.empty(), Labels.NONE);
        return new Network(site).earlySchedule().slots();
    }
}
