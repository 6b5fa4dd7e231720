package dev.laydown.app.desktop;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.FlowLayout;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Small Swing parts in the window's style. None reads its text as HTML, as that text is often the user's. */
final class Widgets {
    static final int GAP = 10;
    static final Color GREEN = new Color(0x1E6B2E);
    static final Color AMBER = new Color(0x9A5B00);
    static final Color RED = new Color(0xA61C1C);

    private Widgets() {}

    /** The letter after the first ampersand is its Alt key. */
    static JButton button(String label, Runnable action) {
        JButton button = new JButton(label.replaceFirst("&", ""));
        button.setMnemonic(label.charAt(label.indexOf('&') + 1));
        button.setDisplayedMnemonicIndex(label.indexOf('&'));
        button.addActionListener(unused -> action.run());
        return button;
    }

    /** {@code style} is one of FlatLaf's, such as h2. */
    static JLabel label(String text, String style) {
        JLabel label = new JLabel();
        label.putClientProperty("html.disable", true);
        label.putClientProperty("FlatLaf.styleClass", style);
        label.setText(text);
        return label;
    }

    /** Text that wraps. */
    static JTextArea prose(String text) {
        JTextArea area = new JTextArea(text);
        area.setEditable(false);
        area.setFocusable(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setOpaque(false);
        area.setBorder(null);
        area.setDropTarget(null);
        return area;
    }

    static JPanel row(List<? extends JComponent> parts) {
        JPanel row = new JPanel(new FlowLayout(FlowLayout.LEADING, 0, 0));
        for (JComponent part : parts) {
            row.add(part);
            row.add(Box.createHorizontalStrut(scaled(GAP)));
        }
        return row;
    }

    /** The middle takes the spare room. */
    static JPanel stack(JComponent top, JComponent middle, @Nullable JComponent bottom) {
        JPanel panel = new JPanel(new BorderLayout(0, scaled(GAP)));
        panel.add(top, BorderLayout.NORTH);
        panel.add(middle, BorderLayout.CENTER);
        if (bottom != null) {
            panel.add(bottom, BorderLayout.SOUTH);
        }
        return panel;
    }

    static JComponent heading(String title, String text) {
        return stack(label(title, "h2"), prose(text), null);
    }

    /** Enter presses the first. */
    static JComponent buttons(JButton... buttons) {
        JButton first = buttons[0];
        SwingUtilities.invokeLater(
                () -> Optional.ofNullable(first.getRootPane()).ifPresent(root -> root.setDefaultButton(first)));
        return row(List.of(buttons));
    }

    static JPanel page(JComponent heading, JComponent body, JComponent buttons) {
        return stack(heading, body, buttons);
    }

    /** With nothing to list, the buttons stand right under the text. */
    static JPanel page(JComponent heading, JComponent buttons) {
        return stack(stack(heading, buttons, null), new JPanel(), null);
    }

    static <T extends JComponent> T padded(T part, int size) {
        part.setBorder(BorderFactory.createEmptyBorder(scaled(size), scaled(size), scaled(size), scaled(size)));
        return part;
    }

    static int scaled(int size) {
        return UIScale.scale(size);
    }
}
