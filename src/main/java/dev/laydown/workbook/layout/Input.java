package dev.laydown.workbook.layout;

import java.util.EnumMap;
import java.util.Map;

/**
 * What is declared of a column or setting besides its names. The reader and the template are both driven by it, and a test holds the
 * manual to it.
 *
 * @param roles the tables that it stands in
 * @param fallback the default, written as a user would type it; or empty
 * @param ifBlank what a blank means, for the hint and the manual; or empty
 */
public record Input(Kind kind, Map<TableKind, Role> roles, String fallback, String ifBlank, String hint) {
    /** How much a table needs the input. */
    public enum Role {
        /** The table is known by it. */
        REQUIRED,
        /** Most sites fill it in. */
        USUAL,
        /** Few sites need it, and the template plays it down. */
        OPTIONAL,
        /** It is read where it stands, but the template leaves it out. */
        EXTRA,
        /** An extra that is read from every column that bears one of its names. */
        SEVERAL
    }

    public Input {
        roles = Map.copyOf(roles);
    }

    static Input required(TableKind table, Kind kind) {
        return of(table, Role.REQUIRED, kind);
    }

    static Input usual(TableKind table, Kind kind) {
        return of(table, Role.USUAL, kind);
    }

    static Input optional(TableKind table, Kind kind) {
        return of(table, Role.OPTIONAL, kind);
    }

    static Input extra(TableKind table, Kind kind) {
        return of(table, Role.EXTRA, kind);
    }

    static Input several(TableKind table) {
        return of(table, Role.SEVERAL, Kind.Plain.TEXT);
    }

    private static Input of(TableKind table, Role role, Kind kind) {
        return new Input(kind, Map.of(table, role), "", "", "");
    }

    /** The same column in more tables. */
    Input also(Role role, TableKind... tables) {
        Map<TableKind, Role> more = new EnumMap<>(roles);
        for (TableKind table : tables) {
            more.put(table, role);
        }
        return new Input(kind, more, fallback, ifBlank, hint);
    }

    /** A blank is read as if this were typed. */
    Input orElse(String typed) {
        return new Input(kind, roles, typed, typed, hint);
    }

    /** Says what a blank means, where no typed value would mean the same. */
    Input ifBlank(String meaning) {
        return new Input(kind, roles, fallback, meaning, hint);
    }

    Input hint(String text) {
        return new Input(kind, roles, fallback, ifBlank, text);
    }

    public boolean is(Role role, TableKind table) {
        return roles.get(table) == role;
    }

    /** The hint, and what a blank means. */
    public String help() {
        return ifBlank.isEmpty() ? hint : (hint + " Blank is " + ifBlank + ".").strip();
    }
}
