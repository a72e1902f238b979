package lipsam.screen;

import java.util.List;

/**
 * What a lesson step is about. Presenter mode shows nothing else.
 *
 * @param plots of that screen, each without the screen's name in front; none leaves the whole screen on show
 * @param controls the keys of their settings
 */
public record Spotlight(ScreenId screen, List<String> plots, List<String> controls) {}
