package dev.laydown.workbook.input.tables;

import dev.laydown.workbook.layout.Field;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What the spelling of a title says of its column, beyond which field it is. An answer on Columns replaces the spelling. */
public enum Trait {
    IDS_ARE_NAMES(Field.ID, Field.NAME.keys()::contains),
    IDS_ARE_WBS_CODES(Field.ID, Field.WBS.keys()::contains),
    IDS_AS_IN_PRIMAVERA(Field.ID, "activityid"),
    WBS_AS_IN_PRIMAVERA(Field.WBS, "wbscode"),
    TYPE_MAY_BE_THE_ROWS(Field.LINK_TYPE, "type"),
    LEVEL_MAY_BE_A_FLOOR(Field.OUTLINE_LEVEL, "level|lvl|레벨|수준"),
    REMAINING_FROM_A_SCHEDULER(Field.REMAINING, ".*(dur|drtn).*"),
    /** A scheduler's resources are also materials and costs. */
    CREWS_ARE_RESOURCES(Field.CREWS, ".*(resource|자원).*"),
    CREWS_MAY_BE_A_NOTE(Field.CREWS, "(?!crews$).*"),
    /** Any table of dates might have a From. */
    CLOSURES_MAY_BE_OTHER_DATES(Field.CLOSED_FROM, "from|start|startdate|시작일"),
    /** An old copy of Activities has predecessors too, so this alone makes no list of links. */
    LINKS_NAME_PREDECESSORS(Field.LINK_FROM, "pred.*|선행.*");

    private final Field field;

    @SuppressWarnings("ImmutableEnumChecker") // Each predicate is a pure function.
    private final Predicate<String> spelling;

    Trait(Field field, String keys) {
        this(field, Pattern.compile(keys).asMatchPredicate());
    }

    Trait(Field field, Predicate<String> spelling) {
        this.field = field;
        this.spelling = spelling;
    }

    public boolean holds(Header header) {
        Integer column = header.fields().get(field);
        return column != null && spelling.test(header.title(column).key());
    }
}
