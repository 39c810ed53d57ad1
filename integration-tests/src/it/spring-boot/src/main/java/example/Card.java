package example;

import dev.graded.Graded;
import jakarta.validation.constraints.Pattern;

@Graded
record Card(@Pattern(regexp = "\\d+") String number, int month) {}
