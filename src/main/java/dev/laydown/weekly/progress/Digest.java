package dev.laydown.weekly.progress;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A short digest of values. Workbooks keep these, so each kind of value has one spelling here that must never change.
 * None comes from a {@code toString}, and none is ever shown.
 */
final class Digest {
    private final CRC32 crc = new CRC32();
    private final CRC32C other = new CRC32C();

    /** Takes text, numbers, truth values, dates and weekdays, and optionals and collections of them. */
    Digest add(@Nullable Object... parts) {
        byte[] bytes = spell(Arrays.asList(parts)).getBytes(UTF_8);
        crc.update(bytes);
        other.update(bytes);
        return this;
    }

    /** For an input that a release has added: a workbook that does not use it keeps its digests. */
    Digest addIf(boolean used, Object... parts) {
        return used ? add(parts) : this;
    }

    String text() {
        return Long.toHexString(crc.getValue()) + "-" + Long.toHexString(other.getValue());
    }

    static String spell(@Nullable Object value) {
        if (value instanceof BigFraction exact) {
            BigInteger below = exact.getDenominator();
            return exact.isZero() ? "0" : exact.getNumerator() + (below.equals(BigInteger.ONE) ? "" : " / " + below);
        }
        if (value instanceof Collection<?> all) {
            return all.stream().map(Digest::spell).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Optional<?> maybe) {
            return maybe.map(one -> "Optional[" + spell(one) + "]").orElse("Optional.empty");
        }
        if (value instanceof OptionalInt maybe) {
            return maybe.isPresent() ? "OptionalInt[" + maybe.getAsInt() + "]" : "OptionalInt.empty";
        }
        if (value instanceof LocalDate date) {
            return DateTimeFormatter.ISO_LOCAL_DATE.format(date);
        }
        if (value instanceof DayOfWeek day) {
            return day.name();
        }
        if (value == null
                || value instanceof String
                || value instanceof Boolean
                || value instanceof Integer
                || value instanceof Long
                || value instanceof Double) {
            return String.valueOf(value);
        }
        throw new IllegalArgumentException("No spelling is fixed for " + value.getClass());
    }
}
