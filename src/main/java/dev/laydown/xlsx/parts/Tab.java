package dev.laydown.xlsx.parts;

/** One sheet of a workbook. {@code cells} is false for a chart or macro sheet. */
public record Tab(int index, String name, String id, String part, boolean cells) {}
