package dev.graded.validation;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;

/**
 * A field for each type that the constraints tell apart, the more specific first. Validation picks
 * its rule by a field's declared type, and a box's contents have none at run time.
 */
@SuppressWarnings("ArrayRecordComponent") // It is never made.
record Slots(
    CharSequence text,
    Boolean truth,
    BigDecimal bigDecimal,
    BigInteger bigInteger,
    Double doubleNumber,
    Float floatNumber,
    Number wholeNumber,
    Collection<?> collection,
    Map<?, ?> map,
    Object[] objects,
    boolean[] booleans,
    byte[] bytes,
    char[] chars,
    short[] shorts,
    int[] ints,
    long[] longs,
    float[] floats,
    double[] doubles,
    Date date,
    Calendar calendar,
    Instant instant,
    LocalDate localDate,
    LocalDateTime localDateTime,
    LocalTime localTime,
    MonthDay monthDay,
    OffsetDateTime offsetDateTime,
    OffsetTime offsetTime,
    Year year,
    YearMonth yearMonth,
    ZonedDateTime zonedDateTime,
    Object other) {
  private static final List<RecordComponent> ALL = List.of(Slots.class.getRecordComponents());

  static String nameFor(Object contents) {
    return ALL.stream()
        .filter(slot -> slot.getType().isInstance(contents))
        .findFirst()
        .orElseThrow()
        .getName();
  }
}
