package lipsam.restore.solver;

/** When a run ends: after so many iterations, or at a step of at most tolerance·‖x̂‖. A tolerance of 0 never stops it early. */
public record Stopping(int iterations, double tolerance) {}
