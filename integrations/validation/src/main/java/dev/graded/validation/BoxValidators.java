package dev.graded.validation;

import jakarta.validation.constraints.AssertFalse;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.FutureOrPresent;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Negative;
import jakarta.validation.constraints.NegativeOrZero;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.PastOrPresent;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import org.hibernate.validator.constraints.Length;
import org.hibernate.validator.constraints.LuhnCheck;
import org.hibernate.validator.constraints.URL;
import org.hibernate.validator.constraints.UUID;

/**
 * The constraints that work on a box. These classes are public for the service loader alone, which
 * needs one for each constraint.
 */
public final class BoxValidators {
  private BoxValidators() {}

  /** {@link AssertFalse} on a box. */
  public static final class ForAssertFalse extends BoxValidator<AssertFalse> {}

  /** {@link AssertTrue} on a box. */
  public static final class ForAssertTrue extends BoxValidator<AssertTrue> {}

  /** {@link DecimalMax} on a box. */
  public static final class ForDecimalMax extends BoxValidator<DecimalMax> {}

  /** {@link DecimalMin} on a box. */
  public static final class ForDecimalMin extends BoxValidator<DecimalMin> {}

  /** {@link Digits} on a box. */
  public static final class ForDigits extends BoxValidator<Digits> {}

  /** {@link Email} on a box. */
  public static final class ForEmail extends BoxValidator<Email> {}

  /** {@link Future} on a box. */
  public static final class ForFuture extends BoxValidator<Future> {}

  /** {@link FutureOrPresent} on a box. */
  public static final class ForFutureOrPresent extends BoxValidator<FutureOrPresent> {}

  /** {@link Max} on a box. */
  public static final class ForMax extends BoxValidator<Max> {}

  /** {@link Min} on a box. */
  public static final class ForMin extends BoxValidator<Min> {}

  /** {@link Negative} on a box. */
  public static final class ForNegative extends BoxValidator<Negative> {}

  /** {@link NegativeOrZero} on a box. */
  public static final class ForNegativeOrZero extends BoxValidator<NegativeOrZero> {}

  /** {@link NotBlank} on a box. */
  public static final class ForNotBlank extends BoxValidator<NotBlank> {}

  /** {@link NotEmpty} on a box. */
  public static final class ForNotEmpty extends BoxValidator<NotEmpty> {}

  /** {@link NotNull} on a box. */
  public static final class ForNotNull extends BoxValidator<NotNull> {}

  /** {@link Null} on a box. */
  public static final class ForNull extends BoxValidator<Null> {}

  /** {@link Past} on a box. */
  public static final class ForPast extends BoxValidator<Past> {}

  /** {@link PastOrPresent} on a box. */
  public static final class ForPastOrPresent extends BoxValidator<PastOrPresent> {}

  /** {@link Pattern} on a box. */
  public static final class ForPattern extends BoxValidator<Pattern> {}

  /** {@link Positive} on a box. */
  public static final class ForPositive extends BoxValidator<Positive> {}

  /** {@link PositiveOrZero} on a box. */
  public static final class ForPositiveOrZero extends BoxValidator<PositiveOrZero> {}

  /** {@link Size} on a box. */
  public static final class ForSize extends BoxValidator<Size> {}

  /** {@link Length} on a box. */
  public static final class ForLength extends BoxValidator<Length> {}

  /** {@link LuhnCheck} on a box. */
  public static final class ForLuhnCheck extends BoxValidator<LuhnCheck> {}

  /** {@link URL} on a box. */
  public static final class ForURL extends BoxValidator<URL> {}

  /** {@link UUID} on a box. */
  public static final class ForUUID extends BoxValidator<UUID> {}
}
