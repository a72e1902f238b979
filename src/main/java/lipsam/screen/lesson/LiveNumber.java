package lipsam.screen.lesson;

import java.util.List;
import java.util.stream.Stream;
import lipsam.screen.ScreenId;
import lipsam.screen.explore.ExploreSettings;
import lipsam.screen.quantity.Quantity;
import lipsam.screen.workspace.AllSettings;
import lipsam.setting.NumberParameter;
import lipsam.setting.Settings;

/**
 * A number that the editor offers for a step's text.
 *
 * @param unit may be empty
 */
public record LiveNumber(String key, String label, String unit) {
    /** What the page on show computes. A yes or no would read as 1 or 0, so it is not among them. */
    public static List<LiveNumber> resultsOf(Settings settings) {
        ScreenSettings screen = new ScreenSettings(settings);
        Stream<LiveNumber> own = screen.subject().quantities().stream()
                .filter(each -> !each.is(Quantity.Trait.UNLISTED) && !each.is(Quantity.Trait.YES_OR_NO))
                .filter(each -> AllSettings.find(each.name()).isEmpty())
                .filter(each -> screen.subject().turnedTo(each, settings).equals(settings))
                .map(each -> new LiveNumber(each.name(), each.naming().apply(settings), each.unit()));
        if (screen.screen() != ScreenId.EXPLORE) {
            return own.toList();
        }
        String unit = settings.get(ExploreSettings.SHOW).unit();
        return Stream.concat(
                        Stream.of(
                                new LiveNumber(Quantities.BEST, "The map's best value", unit),
                                new LiveNumber(Quantities.BEST_PROVEN, "The best value that has a proof", unit)),
                        own)
                .toList();
    }

    /** The values of the controls that apply there, and that show them as they are stored. */
    public static List<LiveNumber> settingsOf(Settings settings) {
        ScreenSettings screen = new ScreenSettings(settings);
        return screen.inForce().stream()
                .flatMap(each -> each instanceof NumberParameter number && screen.controlScale(number) == 1
                        ? Stream.of(new LiveNumber(number.key(), number.label(), number.unit()))
                        : Stream.empty())
                .toList();
    }

    /** What to insert after some text: the number within a sentence, and a whole sentence where one has ended. */
    public String after(String text) {
        String number = "{" + key + "}" + (unit.isEmpty() ? "" : " " + unit);
        String gap = text.matches("(?s).*[^\\s(\\[]") ? " " : "";
        return gap + (text.matches("(?s)(.*[.?!\\n])?\\s*") ? label + ": " + number + "." : number);
    }
}
