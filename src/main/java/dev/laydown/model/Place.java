package dev.laydown.model;

/** Where a user should look. The cell, or both parts, may be empty. */
public record Place(String sheet, String cell) {
    public static final Place NOWHERE = new Place("", "");

    @Override
    public String toString() {
        return cell.isEmpty() ? sheet : sheet + "!" + cell;
    }
}
