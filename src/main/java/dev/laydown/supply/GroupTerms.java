package dev.laydown.supply;

/** What the rest of a plan leaves to one group of shared trucks, and what going beyond that would cost. */
public interface GroupTerms {
    /** What a group's deliveries are chosen for. */
    enum Aim {
        /** The least shortage, then the least safety shortfall, then the least cost. */
        COST,
        /** The least cost, with a penalty on each lack and on an overfull yard. */
        PENALISED_COST,
        /** The least shortage, with the least stock. */
        LEAST_FOR_WORK,
        /** The least shortage and then safety shortfall, with the least stock. */
        LEAST_FOR_SAFETY
    }

    Aim aim();

    /** The most trucks on the day. */
    int loads(int day);

    /** The share of the yard that the other groups' stock leaves. */
    double space(int yard, int day);

    /** The trucks that pass the gate with no penalty. */
    default int freeLoads(int day) {
        return loads(day);
    }

    /** The penalty on each further truck. */
    default double loadPrice(int day) {
        return 0;
    }

    /** What is added to any delivery on the day. */
    default double toll(int day) {
        return 0;
    }

    /** The penalty on a whole yard too much. */
    default double overfillPrice(int yard, int day) {
        return 0;
    }

    /** The penalty on one tick below safety stock. */
    default double shortfallPrice(int material, int day) {
        return 0;
    }

    /** The further penalty on one tick that the next day's work lacks. */
    default double shortagePrice(int material, int day) {
        return 0;
    }
}
