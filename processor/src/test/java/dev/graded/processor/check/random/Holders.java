package dev.graded.processor.check.random;

import dev.graded.Box;
import dev.graded.grade.AtMostOnce;
import dev.graded.grade.Once;
import dev.graded.processor.check.random.Resources.Res;
import dev.graded.processor.check.random.Resources.Ticket;
import java.util.List;

/** The records and sealed types in which the random programs keep resources and boxes. */
public final class Holders {
  private Holders() {}

  public record Duo(Res left, Res right) {}

  public record Pool(List<Res> all) {}

  public interface Urgent {}

  public interface HasRes {
    Res res();
  }

  public sealed interface Msg extends HasRes {
    Box<Once, Ticket> token();
  }

  public record Page(Res res, Box<Once, Ticket> token) implements Msg, Urgent {}

  public record Mail(Res res, Box<Once, Ticket> token) implements Msg {}

  public interface HasCoupon {
    Box<AtMostOnce, Ticket> coupon();
  }

  public sealed interface Offer extends HasCoupon {}

  public record Sale(Box<AtMostOnce, Ticket> coupon) implements Offer, Urgent {}

  public record Gift(Box<AtMostOnce, Ticket> coupon) implements Offer {}

  public sealed interface Slot {}

  public record Full(Res res) implements Slot {}

  public record Empty() implements Slot, Urgent {}
}
