package example;

import dev.graded.Graded;

/** What a caller with the key gets. Spring logs a response, so this does not print the number. */
@Graded
record Contact(String phone) {
  @Override
  public String toString() {
    return ContactCopyShape.redacted(this);
  }
}
