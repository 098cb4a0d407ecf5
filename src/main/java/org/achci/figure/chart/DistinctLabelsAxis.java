package org.achci.figure.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.NumberFormat;
import org.jfree.chart.axis.NumberAxis;

/** A number axis that adds decimals to its pattern until no two ticks have the same label. */
final class DistinctLabelsAxis extends NumberAxis {
    private static final long serialVersionUID = 1;

    private final String pattern;

    DistinctLabelsAxis(String label, String pattern) {
        super(label);
        this.pattern = pattern;
    }

    @Override
    public NumberFormat getNumberFormatOverride() {
        // Ticks are 1, 2 or 5 times a power of ten apart, so one significant digit gives their distance.
        int decimals = new BigDecimal(getTickUnit().getSize(), new MathContext(1)).scale();
        NumberFormat format = Charts.format(pattern);
        format.setMaximumFractionDigits(Math.max(decimals, format.getMaximumFractionDigits()));
        return format;
    }
}
