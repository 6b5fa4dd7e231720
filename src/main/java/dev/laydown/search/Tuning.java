package dev.laydown.search;

/**
 * The search's tuned constants. {@code TuningBenchmark} plans generated sites with any of them changed, and
 * docs/benchmark.md has its command. Prices are multiples of the {@link PenaltyScales}, so that no unit matters.
 *
 * @param work the steps of local search in a usual run
 * @param orderingShare of that work, for the orders alone on the early schedule
 * @param descentShare of that work, for taking back moves that did not pay
 * @param levelling of that work, for levelling the first children's schedules
 * @param selection each rank's chance of breeding, against that of the rank before it
 * @param urgency how much dearer breaches grow, over a whole run, for a child that is not supplied
 * @param reach the most activities that one move may carry along
 * @param farthest the days that a short move may go
 * @param swapShare of the moves, those that swap two activities
 * @param jumpShare of the other moves, those that go anywhere in the float
 * @param homeShare of the moves, those that go back to the reference plan, when moves have a price
 * @param levelHot the first temperature of {@link ResourceLevelling}, in trucks; {@code levelCold} is its last
 * @param headroom the room that it tries to leave beside the safety stock, in full trucks of each material
 * @param crowding what it charges for a day with none of that room, in trucks for each material
 * @param pressureRise what a day's price of a breach is multiplied by in each round that it is in breach
 * @param pressureDecay the same in each round that it is not
 * @param mostPressure the highest that this multiple goes
 * @param loneHot the {@link ScheduleAnnealer}'s first temperature, in trucks; {@code loneCold} is its last
 * @param lonePrice what it first charges for overfilling the yard; {@code loneLastPrice} is what it charges at last
 * @param evenness its reward for even use, in trucks
 * @param mostGain the trucks that it expects one move to save at most; a move with a higher price is not tried
 * @param jointHot the {@link JointAnnealer}'s first temperature; {@code jointCold} is its last
 * @param jointPrice what it first charges for a breach; {@code jointLastPrice} is what it charges at last
 * @param movesPerSolve its work on moves for each step of lot sizing
 */
public record Tuning(
        double work,
        double orderingShare,
        double descentShare,
        double levelling,
        double selection,
        double urgency,
        double reach,
        double farthest,
        double swapShare,
        double jumpShare,
        double homeShare,
        double levelHot,
        double levelCold,
        double headroom,
        double crowding,
        double pressureRise,
        double pressureDecay,
        double mostPressure,
        double loneHot,
        double loneCold,
        double lonePrice,
        double loneLastPrice,
        double evenness,
        double mostGain,
        double jointHot,
        double jointCold,
        double jointPrice,
        double jointLastPrice,
        double movesPerSolve) {
    public static final Tuning USUAL = new Tuning(
            /* work= */ 3e8,
            /* orderingShare= */ 0.04,
            /* descentShare= */ 0.04,
            /* levelling= */ 3.0 / 36,
            /* selection= */ 0.4,
            /* urgency= */ 1000,
            /* reach= */ 30,
            /* farthest= */ 8,
            /* swapShare= */ 0.25,
            /* jumpShare= */ 0.4,
            /* homeShare= */ 0.3,
            /* levelHot= */ 0.3,
            /* levelCold= */ 0.01,
            /* headroom= */ 0.4,
            /* crowding= */ 0.5,
            /* pressureRise= */ 1.3,
            /* pressureDecay= */ 0.98,
            /* mostPressure= */ 100,
            /* loneHot= */ 0.075,
            /* loneCold= */ 0.02,
            /* lonePrice= */ 1.3,
            /* loneLastPrice= */ 3.5,
            /* evenness= */ 0.002,
            /* mostGain= */ 0.25,
            /* jointHot= */ 0.2,
            /* jointCold= */ 0.08,
            /* jointPrice= */ 0.3,
            /* jointLastPrice= */ 1.7,
            /* movesPerSolve= */ 1.5);

    /** A day's pressure after one more round. */
    double press(double pressure, boolean breached, double most) {
        return Math.max(1, Math.min(most, pressure * (breached ? pressureRise : pressureDecay)));
    }
}
