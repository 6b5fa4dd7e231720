package dev.laydown.search;

/**
 * The published gene (x, N, C): of the {@code x} days of float that an activity uses, {@code c} are idle just before
 * its {@code n}th day and the rest come before its start. With n = 1 it is a plain delay.
 */
record Gene(int x, int n, int c) {
    static final Gene UNMOVED = new Gene(0, 0, 0);

    /** This gene, cut down to the float that is left. */
    Gene within(int floatLeft) {
        if (x <= floatLeft) {
            return this;
        }
        return floatLeft == 0 ? UNMOVED : new Gene(floatLeft, n, Math.min(c, floatLeft));
    }
}
