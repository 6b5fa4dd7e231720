package dev.laydown.xlsx.parts;

/**
 * Java 24 and later stop at 100,000 entities in a document, and count each <code>&amp;lt;</code> as one, so a sheet with many
 * formulas would seem damaged. Those limits guard against document types, which no reader here accepts.
 */
public final class XmlLimits {
    private static final String NONE = "0";

    private XmlLimits() {}

    /** Holds for every XML reader made afterwards, those inside libraries included. */
    public static void lift() {
        System.setProperty("jdk.xml.maxGeneralEntitySizeLimit", NONE);
        System.setProperty("jdk.xml.totalEntitySizeLimit", NONE);
    }
}
