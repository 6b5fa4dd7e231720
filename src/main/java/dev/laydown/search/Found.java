package dev.laydown.search;

import java.util.List;
import dev.laydown.supply.Solution;
/** The best solution of a search, and the generations that led to it. */
public record Found(Solution best, List<Generation> generations) {}
