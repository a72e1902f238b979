package lipsam.screen.quantity;

import lipsam.chart.Ink;
import lipsam.setting.Settings;

/**
 * One of the methods that a map compares.
 *
 * @param shortLabel what tells it from the others
 * @param settings the current ones, with that method chosen
 */
public record Variant(String label, String shortLabel, Ink ink, Settings settings) {}
