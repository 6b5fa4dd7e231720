package dev.laydown.workbook.output;

import dev.laydown.model.Status;
import dev.laydown.model.orders.Action;
import dev.laydown.xlsx.editing.Look;

/** The colours and looks that all result sheets share. */
final class Palette {
    static final String NAVY = "1F3864";
    static final String BLUE = "2E75B6";
    static final String RED = "C00000";
    static final String ORANGE = "ED9B33";
    static final String GREEN = "548235";
    static final String GREY = "7F7F7F";
    static final String SILVER = "BFBFBF";
    static final String PALE_BLUE = "DDEBF7";
    static final String PALE_YELLOW = "FFF2CC";

    static final Look TITLE = Look.PLAIN.withInk(16, true, NAVY);
    static final Look REMARK = Look.PLAIN.withInk(11, false, "6B6B6B");
    static final Look SECTION = Look.PLAIN.withInk(12, true, NAVY).withLine(NAVY, false);
    static final Look HEADER =
            Look.PLAIN.withInk(11, true, "FFFFFF").withFill(NAVY).with(Look.Layout.HEADING);
    static final Look BODY = Look.PLAIN.withLine("D9D9D9", false);

    private Palette() {}

    static String of(Status status) {
        return switch (status) {
            case OK -> "E2EFDA";
            case YARD_OVERFULL, BELOW_SAFETY_STOCK -> "FFE699";
            case SHORTAGE -> "F8CBAD";
        };
    }

    static String of(Action.Kind kind) {
        return switch (kind) {
            case PLACE -> PALE_BLUE;
            case MOVE, SPLIT, CUT -> of(Status.YARD_OVERFULL);
            case CHASE, EXPEDITE, CANCEL -> of(Status.SHORTAGE);
        };
    }
}
