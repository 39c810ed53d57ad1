package dev.graded.jackson3;

import dev.graded.jackson.FormatLaws;

class Jackson3LawTest extends FormatLaws {
  Jackson3LawTest() {
    super(new Jackson3Mappers());
  }
}
