package dev.laydown.exchange.refresh;

import dev.laydown.model.Note;
import java.util.List;

/**
 * What an import did.
 *
 * @param lines what was taken, and which activities are new or gone
 * @param remarks what was left out or had to be interpreted
 * @param toType what stands between the workbook and a plan
 */
public record ImportReport(String headline, List<String> lines, List<Note> remarks, List<Note> toType) {}
