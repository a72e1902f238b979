package lipsam.cli;

import java.util.List;
import java.util.stream.Stream;
import lipsam.core.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;

/** Every command, in the group in which the help lists it, and with an example. */
enum Menu {
    EXPLORING(
            "Exploring the theory",
            new Entry(BoundCommand.class, "--arch lipsam-m --lipschitz 1"),
            new Entry(StressCommand.class, "rem-am-e speech.wav -o pair.wav"),
            new Entry(SimulateCommand.class, "speech.wav --rir room.wav -o wet.wav"),
            new Entry(TrainCommand.class, "speech/ --arch corem-lipsam-e -o mine.safetensors"),
            new Entry(CompareCommand.class, "-o results/"),
            new Entry(MapCommand.class, "--x mask.a:0.1:2 --y mask.b:-2:2 --show mask.bound -o map.png"),
            new Entry(PlotCommand.class, "mine.lipsam --figure mask -o mask.svg"),
            new Entry(HandoutCommand.class, "tour -o tour.html")),
    REPAIRING(
            "Repairing a recording",
            new Entry(RepairAllCommand.class, "memo.m4a -o memo.flac"),
            new Entry(DeclipCommand.class, "takes/ -o repaired/ --bits 24"),
            new Entry(FillCommand.class, "call.opus -o call.wav"),
            new Entry(DeclickCommand.class, "vinyl.flac -o vinyl.wav"),
            new Entry(DenoiseCommand.class, "interview.wav -o interview.mp3"),
            new Entry(DereverbCommand.class, "lecture.m4a -o dry.wav"),
            new Entry(RestoreCommand.class, "wet.wav --rir room.wav -o dry.wav")),
    MEASURING(
            "Measuring a recording or a room",
            new Entry(InspectCommand.class, "memo.m4a"),
            new Entry(SweepCommand.class, "-o sweep.wav"),
            new Entry(RoomCommand.class, "--sweep sweep.wav --recorded take.wav -o room.wav"));

    /** A command's class, and the arguments of its example. */
    record Entry(Class<?> type, String arguments) {
        String name() {
            return type.getAnnotation(Command.class).name();
        }

        String example() {
            return name() + " " + arguments;
        }
    }

    private static final int NAME_COLUMN = 12;

    private final String heading;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<Entry> entries;

    Menu(String heading, Entry... entries) {
        this.heading = heading;
        this.entries = List.of(entries);
    }

    static List<Entry> all() {
        return Stream.of(values()).flatMap(group -> group.entries.stream()).toList();
    }

    /** Takes the place of picocli's plain list of commands. */
    static String describe(Help help) {
        Help.TextTable table = Help.TextTable.forColumns(
                help.colorScheme(),
                new Help.Column(NAME_COLUMN, 2, Help.Column.Overflow.SPAN),
                new Help.Column(help.commandSpec().usageMessage().width() - NAME_COLUMN, 0, Help.Column.Overflow.WRAP));
        table.indentWrappedLines = 0;
        StringBuilder text = new StringBuilder();
        for (Menu group : values()) {
            text.append(Numbers.format("%n%s:%n", group.heading));
            int first = table.rowCount();
            for (Entry entry : group.entries) {
                table.addRowValues(
                        entry.name(), entry.type.getAnnotation(Command.class).description()[0]);
                table.addRowValues("", "Example: " + entry.example());
            }
            table.toString()
                    .lines()
                    .skip(first)
                    .forEach(line -> text.append(line.stripTrailing()).append(System.lineSeparator()));
        }
        return text
                + Numbers.format(
                        "%n'%s COMMAND --help' lists a command's options.%n",
                        help.commandSpec().name());
    }
}
