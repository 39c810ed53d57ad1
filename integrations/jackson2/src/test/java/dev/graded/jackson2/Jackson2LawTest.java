package dev.graded.jackson2;

import dev.graded.jackson.FormatLaws;

class Jackson2LawTest extends FormatLaws {
  Jackson2LawTest() {
    super(new Jackson2Mappers());
  }
}
