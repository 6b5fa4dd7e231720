package dev.laydown.model;

import java.util.Locale;

/**
 * How to deal with one supplier.
 *
 * @param paymentDays the calendar days from a delivery until its money is due
 * @param language that of its call-off
 */
public record SupplierTerms(String name, int paymentDays, Locale language) {}
