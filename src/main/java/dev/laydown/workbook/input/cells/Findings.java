package dev.laydown.workbook.input.cells;

import dev.laydown.model.Note;
import dev.laydown.model.Place;
import dev.laydown.model.Question;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.reading.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Collects every problem, question and warning, so that the user hears of them all at once. */
public final class Findings {
    private static final int MOST_PROBLEMS = 1_000;
    private static final int MOST_ASKED = 30;
    private static final int MOST_ALIKE = 10;
    private static final int FEWEST_GATHERED = 3;

    private final Set<Note> problems = new LinkedHashSet<>();
    private final Set<Note> warnings = new LinkedHashSet<>();
    private final ReadingLog account = new ReadingLog();
    private final Map<List<String>, Question> questions = new LinkedHashMap<>();
    private final Map<String, Integer> askedOfSheet = new HashMap<>();
    private Map<String, Set<Character>> decimalMarks = new HashMap<>();
    private Answers answers = Answers.NONE;
    private int count;

    public void problem(Place place, String what, String remedy) {
        count++;
        if (problems.size() < MOST_PROBLEMS) {
            problems.add(new Note(place, what, remedy));
        } else {
            problems.add(new Note("There are more problems than these.", "Mend these and run again."));
        }
    }

    /** Records a problem with the cell's content, and gives the empty result that goes with it. */
    public <T> Optional<T> reject(Entry entry, String fault, String remedy) {
        problem(entry.place(), entry.quoted() + " " + fault + ".", remedy);
        return Optional.empty();
    }

    /** Whether there is something to read in the cell. An error in it is a problem, never a zero. */
    public boolean readable(Entry entry) {
        if (entry.value().kind() == Value.Kind.ERROR) {
            problem(
                    entry.place(),
                    entry.label()
                            + (entry.value().text().isEmpty()
                                    ? " holds a formula with no current result that Laydown cannot work out."
                                    : " shows the error " + entry.value().text() + "."),
                    "Mend the formula and save the workbook in Excel, or type the value.");
            return false;
        }
        return !entry.blank();
    }

    /** The cell, with a problem recorded if it is blank. */
    public Entry required(Entry entry, String remedy) {
        if (entry.blank()) {
            problem(entry.place(), entry.label() + " is missing.", remedy);
        }
        return entry;
    }

    public void warn(Place place, String what, String remedy) {
        warnings.add(new Note(place, what, remedy));
    }

    public void useAnswers(Answers given) {
        answers = given;
    }

    public Answers answers() {
        return answers;
    }

    /** The user's choice. Without one, the question becomes a problem. */
    public Optional<String> ask(Question question) {
        Optional<String> choice = answers.to(question);
        if (choice.isEmpty()) {
            insist(question);
        }
        return choice;
    }

    /** Makes the question a problem, once. */
    public void insist(Question question) {
        count++;
        if (offer(question)) {
            int asked = askedOfSheet.merge(question.place().sheet(), 1, Integer::sum);
            problems.add(
                    asked <= MOST_ASKED
                            ? question.note()
                            : new Note(
                                    new Place(question.place().sheet(), ""),
                                    "There are more questions on this sheet.",
                                    "Laydown's window lists them all. On the sheet Columns, * under Column answers for all columns that are left, and Row: * for all rows."));
        }
    }

    /** Keeps a question whose answer would mend a problem that is told apart. Returns whether it is new. */
    public boolean offer(Question question) {
        return questions.size() < MOST_PROBLEMS
                && questions.putIfAbsent(List.of(question.sheet(), Words.id(question.subject())), question) == null;
    }

    /** For what is likely a slip: it is a problem until the user mends it, or answers that it is meant. */
    public void confirm(Place place, String subject, String what) {
        ask(new Question(place, what, place.sheet(), subject, List.of(Question.COUNT)));
    }

    public List<Question> questions() {
        return List.copyOf(questions.values());
    }

    /** The decimal marks that a sheet's quantities and sums of money show, to be added to as they are found. */
    public Set<Character> decimalMarks(String sheet) {
        return decimalMarks.computeIfAbsent(sheet, unused -> new HashSet<>());
    }

    /** Findings that know what these do, for a reading whose faults do not matter. */
    public Findings quiet() {
        Findings quiet = new Findings();
        quiet.answers = answers;
        quiet.decimalMarks = decimalMarks;
        return quiet;
    }

    /** Where to say what is neither a problem nor a warning. */
    public ReadingLog account() {
        return account;
    }

    /** Grows with each problem, so that a reader can tell whether a row added any. */
    public int count() {
        return count;
    }

    public void refuseOnProblems() {
        if (!problems.isEmpty()) {
            throw new Refusal(gathered(), questions());
        }
    }

    /** One fault in many cells is one problem, and so is the rest of a long run with one remedy down a column. */
    private List<Note> gathered() {
        List<Note> distinct = gather(problems, note -> List.of(note.place().sheet(), note.what(), note.remedy()), 1);
        return gather(
                distinct,
                note -> List.of(note.place().sheet(), note.place().cell().replaceAll("\\d", ""), note.remedy()),
                MOST_ALIKE);
    }

    private static List<Note> gather(Collection<Note> notes, Function<Note, List<String>> kind, int inFull) {
        List<Note> told = new ArrayList<>();
        for (List<Note> alike : notes.stream()
                .collect(Collectors.groupingBy(kind, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            if (alike.size() < inFull + FEWEST_GATHERED) {
                told.addAll(alike);
                continue;
            }
            Note last = alike.get(inFull - 1);
            List<String> rest = alike.stream()
                    .skip(inFull)
                    .map(note -> note.place().toString())
                    .toList();
            told.addAll(alike.subList(0, inFull - 1));
            told.add(new Note(
                    last.place(), last.what() + " The same holds for " + English.some(rest, 30) + ".", last.remedy()));
        }
        return told;
    }

    /** After the first few warnings with one remedy, the rest are given as one list of cells. */
    public List<Note> warnings() {
        List<Note> told = new ArrayList<>();
        warnings.stream()
                .collect(Collectors.groupingBy(Note::remedy, LinkedHashMap::new, Collectors.toList()))
                .forEach((remedy, alike) -> {
                    alike.stream().limit(MOST_ALIKE).forEach(told::add);
                    List<String> rest = alike.stream()
                            .skip(MOST_ALIKE)
                            .map(note -> note.place().toString())
                            .toList();
                    if (!rest.isEmpty()) {
                        told.add(new Note("The same holds for " + English.some(rest, 30) + ".", remedy));
                    }
                });
        return told;
    }
}
