package dev.laydown.app.desktop;

import dev.laydown.bill.RecipeDraft;
import dev.laydown.model.Question;
import java.awt.FlowLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.apache.commons.text.WordUtils;

/** Asks each question with a list of its answers, the likeliest on top. Nothing is chosen beforehand, as a guess is what it replaces. */
final class QuestionsForm {
    private static final int LINE = 72;
    private static final List<String> LEAVES_OUT = List.of(Question.IGNORE, RecipeDraft.NONE);

    private final Map<Question, JComboBox<String>> lists = new LinkedHashMap<>();

    QuestionsForm(List<Question> questions) {
        questions.forEach(question -> lists.put(
                question,
                new JComboBox<>(Stream.concat(Stream.of("Choose…"), question.choices().stream())
                        .toArray(String[]::new))));
    }

    JComponent page(Consumer<List<Question.Answer>> answered) {
        JButton save = Widgets.button("Save &answers and plan again", () -> answered.accept(answers()));
        save.setEnabled(false);
        JPanel grid = new JPanel(new GridBagLayout());
        GridBagConstraints at = new GridBagConstraints();
        at.fill = GridBagConstraints.HORIZONTAL;
        at.insets = new Insets(0, 0, Widgets.scaled(Widgets.GAP), Widgets.scaled(Widgets.GAP));
        at.gridy = 0;
        lists.forEach((question, list) -> {
            String text = question.place() + ": " + question.what();
            JTextArea words = new JTextArea(WordUtils.wrap(text, LINE));
            words.setEditable(false);
            words.setOpaque(false);
            words.setFocusable(false);
            list.getAccessibleContext().setAccessibleName(text);
            list.setMaximumRowCount(16);
            list.setPrototypeDisplayValue("Receipts of one order");
            list.addActionListener(unused -> save.setEnabled(!answers().isEmpty()));
            grid.add(list, at);
            grid.add(words, at);
            at.gridy++;
        });
        JPanel corner = new JPanel(new FlowLayout(FlowLayout.LEFT, 0, 0));
        corner.add(grid);
        JScrollPane scroll = new JScrollPane(corner);
        scroll.setBorder(null);
        scroll.getVerticalScrollBar().setUnitIncrement(Widgets.scaled(16));
        return Widgets.padded(
                Widgets.stack(
                        Widgets.prose(
                                "Each of these could change what is bought. Your answers are kept in the workbook, so you are asked only once."),
                        scroll,
                        Widgets.row(List.of(save, Widgets.button("&Ignore all the rest", this::ignoreRest)))),
                Widgets.GAP);
    }

    /** Only chooses, so that the user sees what is left out before saving. */
    private void ignoreRest() {
        lists.forEach((question, list) -> question.choices().stream()
                .filter(choice -> list.getSelectedIndex() == 0 && LEAVES_OUT.contains(choice))
                .findFirst()
                .ifPresent(list::setSelectedItem));
    }

    private List<Question.Answer> answers() {
        return lists.entrySet().stream()
                .filter(one -> one.getValue().getSelectedIndex() > 0)
                .map(one -> new Question.Answer(
                        one.getKey(), one.getValue().getItemAt(one.getValue().getSelectedIndex())))
                .toList();
    }
}
