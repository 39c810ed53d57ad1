package dev.graded.runtime;

import java.util.ArrayList;
import java.util.List;

/** The text that {@code redacted} prints for every value of a record, and the gaps in it. */
final class Captions {
  /** A component that is printed, after the text that leads up to it. */
  record Gap(String before, int position, Form form, boolean shown) {}

  final Gap[] gaps;
  final String end;

  /** {@code labels} are as {@link Layout#labels} gives them. */
  Captions(String name, String[] labels, Form[] forms) {
    List<Gap> found = new ArrayList<>();
    StringBuilder text = new StringBuilder(name).append('[');
    for (int i = 0; i < labels.length; i++) {
      boolean shown = labels[i].startsWith("+");
      text.append(i == 0 ? "" : ", ").append(labels[i].substring(shown ? 1 : 0)).append('=');
      if (!shown && forms[i].isLeaf && !forms[i].isShown()) {
        text.append('_');
      } else {
        found.add(new Gap(text.toString(), i, forms[i], shown));
        text.setLength(0);
      }
    }
    gaps = found.toArray(new Gap[0]);
    end = text.append(']').toString();
  }
}
