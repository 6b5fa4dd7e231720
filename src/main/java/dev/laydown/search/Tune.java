package dev.laydown.search;

final class Tune {
    static double of(String name, double fallback) {
        return Double.parseDouble(System.getProperty(name, "" + fallback));
    }
}
