package dev.laydown.report.advice;

import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/**
 * A limit of the site that may stand in the way of an OK plan, and can be eased by whole steps.
 *
 * @param eased the change for a number of steps, from 1
 * @param likely the steps to try first
 * @param most the steps to try if those are not enough
 * @param needed the fewest steps that allow a given plan; 0 or less if it keeps the limit as it is
 */
record Restriction(LongFunction<Easing> eased, long likely, long most, ToLongFunction<VerifiedPlan> needed) {
    Restriction(LongFunction<Easing> eased, long most, ToLongFunction<VerifiedPlan> needed) {
        this(eased, most, most, needed);
    }

    /** One that is either kept or dropped. */
    static Restriction whole(Easing easing, Predicate<VerifiedPlan> broken) {
        return new Restriction(unused -> easing, 1, plan -> broken.test(plan) ? 1 : 0);
    }
}
