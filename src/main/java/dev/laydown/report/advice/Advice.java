package dev.laydown.report.advice;

import dev.laydown.search.Generation;
import dev.laydown.weekly.progress.Scenario;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;

/**
 * The facts that a reader should know beside the plan itself.
 *
 * @param impossible whether it is proven that no OK plan exists
 * @param finishWithWaiting the finish when work waits for its material; empty when some of that never comes
 * @param reasons one for each moved activity, in the order of the activities
 * @param publishedRun generations of the published GA, where the plan itself took no search; else empty
 * @param figures of the plan itself, to set beside the scenarios that the workbook asks for
 */
public record Advice(
        Comparison comparison,
        boolean impossible,
        List<Shortage> shortages,
        List<Overflow> overflows,
        List<Remedy> remedies,
        OptionalInt finishWithWaiting,
        SortedMap<Integer, MoveReason> reasons,
        List<YardSize> yardSizes,
        List<Generation> publishedRun,
        Scenario.Figures figures,
        List<Scenario> scenarios) {}
