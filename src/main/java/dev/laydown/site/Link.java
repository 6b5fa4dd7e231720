package dev.laydown.site;

/** A tie to the activity at index {@code predecessor}. The lag is in working days and may be negative. */
public record Link(int predecessor, LinkType type, int lag) {}
