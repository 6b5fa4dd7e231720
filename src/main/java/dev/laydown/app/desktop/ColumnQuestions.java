package dev.laydown.app.desktop;

import dev.laydown.text.English;
import dev.laydown.workbook.ColumnAnswers;
import dev.laydown.workbook.input.cells.Unanswered;
import java.awt.BorderLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;

/** Asks what each unknown column holds, from a list. Nothing is chosen beforehand, as a guess is what it replaces. */
final class ColumnQuestions {
    private record Question(Unanswered.Column column, JComboBox<String> list) {
        Optional<ColumnAnswers.Answer> answer() {
            return Optional.of(list.getSelectedIndex())
                    .filter(index -> index > 0)
                    .map(index -> new ColumnAnswers.Answer(column.sheet(), column.name(), list.getItemAt(index)));
        }
    }

    private final List<Question> questions;

    private ColumnQuestions(List<Unanswered> unanswered) {
        questions = unanswered.stream()
                .flatMap(table -> table.columns().stream())
                .map(column -> new Question(
                        column,
                        new JComboBox<>(Stream.concat(Stream.of("Choose…"), column.choices().stream())
                                .toArray(String[]::new))))
                .toList();
    }

    /** Adds none if there is nothing to ask. */
    static void addTab(JTabbedPane tabs, List<Unanswered> unanswered, Consumer<List<ColumnAnswers.Answer>> answered) {
        if (!unanswered.isEmpty()) {
            ColumnQuestions asked = new ColumnQuestions(unanswered);
            tabs.addTab(English.count(asked.questions.size(), "column") + " to answer", asked.form(answered));
            tabs.setForegroundAt(tabs.getTabCount() - 1, Widgets.AMBER);
        }
    }

    private JComponent form(Consumer<List<ColumnAnswers.Answer>> answered) {
        JButton save = Widgets.button("Save &answers and plan again", () -> answered.accept(answers()));
        save.setEnabled(false);
        JPanel grid = new JPanel(new GridBagLayout());
        GridBagConstraints at = new GridBagConstraints();
        at.fill = GridBagConstraints.HORIZONTAL;
        at.insets = new Insets(0, 0, Widgets.scaled(Widgets.GAP), Widgets.scaled(Widgets.GAP));
        at.gridy = 0;
        for (Question question : questions) {
            Unanswered.Column column = question.column();
            JLabel name = Widgets.label("\"" + column.name() + "\" at " + column.place() + " holds", "");
            name.setLabelFor(question.list());
            question.list().setMaximumRowCount(16);
            question.list()
                    .addActionListener(unused -> save.setEnabled(!answers().isEmpty()));
            grid.add(name, at);
            grid.add(question.list(), at);
            grid.add(
                    Widgets.label(
                            column.likely().map(likely -> "Perhaps " + likely).orElse(""), ""),
                    at);
            at.gridy++;
        }
        JPanel left = new JPanel(new BorderLayout());
        left.add(grid, BorderLayout.WEST);
        JScrollPane scroll = new JScrollPane(Widgets.page(left, Widgets.row(List.of(save))));
        scroll.setBorder(null);
        return Widgets.padded(
                Widgets.stack(
                        Widgets.prose(
                                "Laydown does not know these columns, and did not read them. Say what each holds, or choose "
                                        + Unanswered.IGNORE
                                        + ". The answers are kept on the workbook's sheet Columns, so you are asked only once."),
                        scroll,
                        null),
                Widgets.GAP);
    }

    private List<ColumnAnswers.Answer> answers() {
        return questions.stream()
                .flatMap(question -> question.answer().stream())
                .toList();
    }
}
