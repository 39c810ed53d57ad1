package example;

import dev.graded.Graded;
import java.util.List;

@Graded
record Patient(String name, List<String> allergies) {}
