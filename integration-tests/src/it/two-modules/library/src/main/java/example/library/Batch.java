package example.library;

import dev.graded.Graded;
import java.util.List;

@Graded
public record Batch<A>(List<A> items) {}
