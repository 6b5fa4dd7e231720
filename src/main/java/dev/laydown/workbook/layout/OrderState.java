package dev.laydown.workbook.layout;

import dev.laydown.model.orders.Stage;
import dev.laydown.text.Words;
import java.util.Optional;

/** The words of the Order Table's State. */
public enum OrderState implements Named {
    NEW("New"),
    PLACED("Placed");

    private final String names;

    OrderState(String names) {
        this.names = names;
    }

    public static OrderState of(Stage stage) {
        return stage.toPlace() ? NEW : PLACED;
    }

    /** Empty for any other text. */
    public static Optional<OrderState> read(String text) {
        return Optional.ofNullable(Named.byKey(values()).get(Words.key(text)));
    }

    @Override
    public String names() {
        return names;
    }
}
