package dev.laydown.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import org.apache.commons.numbers.fraction.BigFraction;

/** Conversions for exact numbers. Quantities are fractions because a total spread evenly may be 10/3 a day. */
public final class Exact {
    private static final int SHOWN_DECIMALS = 6;

    private Exact() {}

    public static BigFraction of(BigDecimal value) {
        return value.scale() <= 0
                ? BigFraction.of(value.toBigIntegerExact())
                : BigFraction.of(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
    }

    public static BigFraction of(String decimal) {
        return of(new BigDecimal(decimal));
    }

    /** Rounded to the six decimals that a workbook is read and written with. */
    public static BigDecimal decimal(BigFraction value) {
        if (value.getDenominator().equals(BigInteger.ONE)) {
            return new BigDecimal(value.getNumerator());
        }
        BigDecimal rounded =
                value.bigDecimalValue(SHOWN_DECIMALS, RoundingMode.HALF_UP).stripTrailingZeros();
        return rounded.scale() < 0 ? rounded.setScale(0) : rounded;
    }

    /** For sentences: 12,345.5. */
    public static String text(BigFraction value) {
        return new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.ROOT)).format(decimal(value));
    }

    /** Compares by the sign of the difference, as {@link BigFraction#compareTo} misorders two negative numbers. */
    public static boolean less(BigFraction a, BigFraction b) {
        BigInteger difference = a.getNumerator()
                .multiply(b.getDenominator())
                .subtract(b.getNumerator().multiply(a.getDenominator()));
        return difference.signum()
                        * a.getDenominator().signum()
                        * b.getDenominator().signum()
                < 0;
    }

    public static BigFraction max(BigFraction a, BigFraction b) {
        return less(a, b) ? b : a;
    }

    public static BigFraction min(BigFraction a, BigFraction b) {
        return less(a, b) ? a : b;
    }

    public static BigFraction positive(BigFraction value) {
        return value.signum() > 0 ? value : BigFraction.ZERO;
    }

    public static BigFraction sum(List<BigFraction> values) {
        BigFraction sum = BigFraction.ZERO;
        for (BigFraction value : values) {
            sum = sum.add(value);
        }
        return sum;
    }

    public static BigInteger floor(BigFraction value) {
        return value.bigDecimalValue(0, RoundingMode.FLOOR).toBigInteger();
    }

    public static BigInteger ceiling(BigFraction value) {
        return value.bigDecimalValue(0, RoundingMode.CEILING).toBigInteger();
    }

    /** A quantity that was spread over days, rounded up to what can be read. One that was typed stays as it is. */
    public static BigFraction readable(BigFraction quantity) {
        BigDecimal exact = decimal(quantity);
        return exact.scale() <= 3
                ? quantity
                : of(
                        exact.abs().doubleValue() < 1
                                ? exact.round(new MathContext(2, RoundingMode.UP))
                                : exact.setScale(2, RoundingMode.UP));
    }

    /** Money that was summed in floating point. */
    public static BigFraction cents(double amount) {
        return of(BigDecimal.valueOf(amount).setScale(2, RoundingMode.HALF_UP));
    }
}
