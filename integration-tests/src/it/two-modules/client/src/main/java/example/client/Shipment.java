package example.client;

import dev.graded.Graded;
import example.library.Batch;

@Graded
record Shipment<A>(Batch<A> first, Batch<A> second) {}
