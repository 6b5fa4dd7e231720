package dev.laydown.workbook.input.tables;

import dev.laydown.model.Place;
import dev.laydown.model.Question;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.layout.InputSheet;
import dev.laydown.workbook.layout.Named;
import dev.laydown.workbook.layout.ResultSheet;
import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.reading.Grid;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds sheets by their names, and keeps count of those that have been taken. */
final class SheetNames {
    private static final Pattern OUR_OTHER_SHEETS = Pattern.compile("Start Here|Laydown .*");

    private final Book book;
    private final Findings findings;
    private final Predicate<Tab> listsOrders;
    private final Set<Tab> taken = new HashSet<>();

    /** A sheet with a name such as Purchase log is Placed Orders only if it {@code listsOrders}. */
    SheetNames(Book book, Findings findings, Predicate<Tab> listsOrders) {
        this.book = book;
        this.findings = findings;
        this.listsOrders = listsOrders;
    }

    /** Whether the user has answered this for the whole sheet. */
    boolean answered(Tab tab, String choice) {
        return findings.answers()
                .about(List.of(tab.name()), Question.WHOLE_SHEET)
                .anyMatch(answer -> answer.says(choice));
    }

    /** Asks whether a sheet that is not read is the table that it looks like. */
    void ask(Tab tab, String what, String table) {
        findings.insist(new Question(
                new Place(tab.name(), ""), what, tab.name(), Question.WHOLE_SHEET, List.of(table, Question.IGNORE)));
    }

    void take(Tab tab) {
        taken.add(tab);
    }

    /** The user's sheets that have not been taken. */
    List<Tab> unread() {
        return book.tabs().stream()
                .filter(tab -> tab.cells()
                        && !taken.contains(tab)
                        && !OUR_OTHER_SHEETS.matcher(tab.name()).matches())
                .filter(tab -> Arrays.stream(ResultSheet.values())
                        .noneMatch(ours -> tab.name().startsWith(ours.label())))
                .toList();
    }

    /** Takes the one sheet of that name. Where there are several, or none and it is needed, the user is told. */
    Optional<Grid> sheet(InputSheet wanted, boolean needed) {
        List<Tab> named = named(wanted);
        if (named.size() > 1) {
            String names = English.some(
                    named.stream().map(tab -> Entry.quote(tab.name())).toList(), 5);
            named.forEach(
                    tab -> ask(tab, "The sheets " + names + " could each be " + wanted.label() + ".", wanted.label()));
        } else if (named.isEmpty()) {
            Optional<Tab> near = book.tabs().stream()
                    .filter(tab -> !taken.contains(tab)
                            && !answered(tab, Question.IGNORE)
                            && Words.near(Words.key(tab.name()), Words.key(wanted.label())))
                    .findFirst();
            if (near.isPresent() && wanted != InputSheet.BILL) {
                findings.problem(
                        new Place(near.get().name(), ""),
                        "The sheet's name is not known.",
                        "Did you mean \"" + wanted.label() + "\"? Rename it.");
            } else if (needed) {
                findings.problem(
                        Place.NOWHERE,
                        "There is no sheet named " + wanted.label() + ".",
                        "Add or rename one, or start from the Laydown template.");
            }
        }
        taken.addAll(named);
        return named.size() == 1 ? Optional.of(book.read(named.get(0))) : Optional.empty();
    }

    /** The sheets that the user has said are it, or else that bear the likeliest name. A number or a bracket after it, as on a copy, is less likely. */
    List<Tab> named(Named wanted) {
        List<Tab> chosen = book.tabs().stream()
                .filter(tab -> !taken.contains(tab) && answered(tab, wanted.label()))
                .toList();
        if (!chosen.isEmpty()) {
            return chosen;
        }
        for (String key : wanted.keys()) {
            List<Tab> loose = book.tabs().stream()
                    .filter(tab -> bears(tab, List.of(key)) && !taken.contains(tab) && !answered(tab, Question.IGNORE))
                    .filter(tab ->
                            wanted != InputSheet.PLACED || wanted.keys().indexOf(key) < 2 || listsOrders.test(tab))
                    .toList();
            List<Tab> exact = loose.stream()
                    .filter(tab -> Words.id(tab.name()).equals(key))
                    .toList();
            if (!loose.isEmpty()) {
                return exact.isEmpty() ? loose : exact;
            }
        }
        return List.of();
    }

    static boolean bears(Tab tab, List<String> keys) {
        return tab.cells() && keys.contains(Words.key(tab.name()).replaceAll("^\\d+|\\d+$", ""));
    }
}
