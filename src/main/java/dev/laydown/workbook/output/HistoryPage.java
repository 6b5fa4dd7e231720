package dev.laydown.workbook.output;

import dev.laydown.report.wording.ProgressWords;
import dev.laydown.weekly.progress.Run;
import java.util.List;
import java.util.Optional;

/** Plan History: a row for each run, with the dates that it had. */
final class HistoryPage {
    private HistoryPage() {}

    static void write(Page page, List<Run> runs, Values values) {
        Listing<Run> listing = new Listing<>(runs, values);
        listing.add("Planned at", run -> values.time(run.time()));
        DayColumns.add(listing, values, "Status day", "Status date", Run::statusDate);
        listing.add("Status", run -> Values.status(run.status()));
        listing.add("Total cost", run -> values.money(run.cost()));
        DayColumns.add(listing, values, "Finish day", "Finish date", run -> Optional.of(run.finish()));
        listing.add("Orders to place", run -> Values.whole(run.newOrders()));
        listing.add("Orders changed", run -> Values.whole(run.ordersChanged()));
        listing.add("Activities moved", run -> Values.whole(run.activitiesMoved()));
        listing.add("Outcome", run -> Values.note(ProgressWords.outcome(run.decision())));
        page.table(listing, 0);
        page.lead("Each run's cost is what was still to spend at its status date.");
    }
}
