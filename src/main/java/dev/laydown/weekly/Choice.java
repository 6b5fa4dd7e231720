package dev.laydown.weekly;

import dev.laydown.search.SearchResult;
import dev.laydown.weekly.progress.Run;

/** A plan, and what became of the one before it. */
public record Choice(SearchResult found, Run.Decision decision) {}
