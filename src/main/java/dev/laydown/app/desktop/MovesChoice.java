package dev.laydown.app.desktop;

import dev.laydown.model.Moves;
import java.awt.BorderLayout;
import java.util.Arrays;
import java.util.Optional;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;

/** How freely the window's plans may move work. It starts at each workbook's own setting. */
final class MovesChoice extends JPanel {
    private final JComboBox<String> box = new JComboBox<>();
    private final JTextArea meaning = Widgets.prose("");

    MovesChoice() {
        super(new BorderLayout());
        box.addItem("As the workbook says");
        Arrays.stream(Moves.values()).forEach(moves -> box.addItem(moves.toString()));
        box.addActionListener(unused -> explain());
        JLabel title = Widgets.label("Moves", "h4");
        title.setDisplayedMnemonic('M');
        title.setLabelFor(box);
        meaning.putClientProperty("FlatLaf.styleClass", "small");
        meaning.setRows(5);
        add(Widgets.stack(title, box, meaning));
        explain();
    }

    Optional<Moves> chosen() {
        return Arrays.stream(Moves.values())
                .filter(moves -> moves.toString().equals(box.getSelectedItem()))
                .findFirst();
    }

    private void explain() {
        meaning.setText(chosen().map(moves -> switch (moves) {
                            case NONE -> "No work is moved.";
                            case CAREFUL -> "Work moves only where that is worth the risk.";
                            case CHEAPEST -> "Work moves whenever that saves money.";
                        }
                        + " For your next plans in this window. To keep it, set Moves on Site Conditions.")
                .orElse("How freely work may be shifted within its float, to save on deliveries."));
    }
}
