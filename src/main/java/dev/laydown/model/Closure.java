package dev.laydown.model;

/** Days on which nothing new is delivered, both ends included. An empty supplier is the site itself. */
public record Closure(String supplier, int from, int to) {
    public boolean stops(Material material, int day) {
        return day >= from
                && day <= to
                && (supplier.isEmpty() || supplier.equals(material.sourcing().supplier()));
    }
}
