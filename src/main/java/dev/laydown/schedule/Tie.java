package dev.laydown.schedule;

/** A link as one of its two activities sees it. */
public record Tie(int other, boolean fromFinish, boolean toFinish, int lag) {}
