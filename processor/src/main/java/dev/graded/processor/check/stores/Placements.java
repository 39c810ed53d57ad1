package dev.graded.processor.check.stores;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * Where a member has put boxes, up to some point in it. What puts a box in counts only on the paths
 * that go on from there, and what may take it out counts on all. So a box that is still in a holder
 * is there on some path.
 */
final class Placements {
  /** One box in one holder. */
  private static final class Placement {
    final HeldBox box;

    /** The constant key or index. */
    final @Nullable Object slot;

    /** Where the box was taken from. The two holders may share what holds it. */
    final @Nullable Placement origin;

    /** The variables of the conditions under which it was made. */
    final Set<Element> guards = new HashSet<>();

    boolean undone;
    boolean onAnotherPath;

    Placement(HeldBox box, @Nullable Object slot, @Nullable Placement origin) {
      this.box = box;
      this.slot = slot;
      this.origin = origin;
    }

    boolean stands() {
      return !undone && !onAnotherPath && (origin == null || origin.stands());
    }
  }

  /** A value, with the boxes that it is or holds. */
  final class Holder {
    private final List<Placement> held = new ArrayList<>();

    /** Whether no other code can reach it. */
    private boolean confined = true;

    private Holder() {}

    List<HeldBox> boxes() {
      return held.stream().filter(Placement::stands).map(each -> each.box).toList();
    }

    void add(Holder item, @Nullable Object slot) {
      for (Placement each : item.held.stream().filter(one -> confined && one.stands()).toList()) {
        HeldBox box = slot instanceof String key ? each.box.under(key) : each.box;
        place(new Placement(box, slot == null ? each.box.name() : slot, each));
      }
    }

    /** A write to {@code slot} spares only what is under another constant. */
    void overwrite(@Nullable Object slot) {
      for (Placement each : held) {
        each.undone |= slot == null || each.slot == null || each.slot.equals(slot);
      }
    }

    /** Stops following the value, as other code may change it. Gives what it held. */
    List<HeldBox> giveUp() {
      List<HeldBox> boxes = boxes();
      overwrite(null);
      confined = false;
      return boxes;
    }

    private void place(Placement placement) {
      held.add(placement);
      all.add(placement);
    }
  }

  private final List<Placement> all = new ArrayList<>();

  /** A value that the member has just made. */
  Holder made() {
    return new Holder();
  }

  /** A value from elsewhere, of which no more is known than that it has these boxes. */
  Holder unknown(List<HeldBox> boxes) {
    Holder holder = new Holder();
    boxes.forEach(box -> holder.place(new Placement(box, null, null)));
    holder.confined = false;
    return holder;
  }

  int mark() {
    return all.size();
  }

  void undoSince(int mark) {
    since(mark).forEach(each -> each.undone = true);
  }

  /** Walks ways of which one is taken, by a condition on {@code tested}. */
  void branch(Set<Element> tested, List<Runnable> ways) {
    // A second test of a variable may well rule out the path on which the first put a box in.
    all.forEach(each -> each.undone |= !Collections.disjoint(each.guards, tested));
    int start = mark();
    for (Runnable way : ways) {
      way.run();
      since(start).forEach(each -> each.onAnotherPath = true);
    }
    for (Placement each : since(start)) {
      each.onAnotherPath = false;
      each.guards.addAll(tested);
    }
  }

  private List<Placement> since(int mark) {
    return all.subList(mark, all.size());
  }
}
