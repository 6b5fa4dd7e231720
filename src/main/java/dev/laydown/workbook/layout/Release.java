package dev.laydown.workbook.layout;

import static java.util.Objects.requireNonNullElse;

/** This release of Laydown. */
public final class Release {
    /** From the JAR's manifest. */
    public static final String NAME =
            "Laydown " + requireNonNullElse(Release.class.getPackage().getImplementationVersion(), "(unpackaged)");

    private Release() {}
}
