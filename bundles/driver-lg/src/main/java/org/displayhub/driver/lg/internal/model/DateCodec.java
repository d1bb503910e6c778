package org.displayhub.driver.lg.internal.model;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import org.displayhub.api.Texts;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;

/** An ISO date as year, month and day. */
record DateCodec(int firstYear, int lastYear) implements Codec {
    /** The year whose code is 00. */
    static final int EPOCH = 2010;

    @Override
    public ValueType type() {
        return new ValueType.Text("YYYY-MM-DD");
    }

    @Override
    public List<Integer> encode(Value value) {
        try {
            LocalDate date = LocalDate.parse(value.toString().strip());
            if (date.getYear() < firstYear || date.getYear() > lastYear) {
                throw new IllegalArgumentException(
                        date + " is not in the display's calendar, " + firstYear + " to " + lastYear);
            }
            return List.of(date.getYear() - EPOCH, date.getMonthValue(), date.getDayOfMonth());
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(Texts.quote(value.toString()) + " is not a date such as 2024-03-09", e);
        }
    }

    @Override
    public Value decode(Data data) {
        try {
            return Value.of(
                    LocalDate.of(EPOCH + data.next(), data.next(), data.next()).toString());
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("it is no date; the display's clock may not be set", e);
        }
    }

    @Override
    public int width() {
        return 3;
    }
}
