package lipsam.cli;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lipsam.io.audio.Track;
import lipsam.restore.Repair;
import lipsam.restore.Restoration;
import lipsam.restore.Scene;
import lipsam.restore.damage.Conditions;
import lipsam.restore.damage.Excerpt;
import lipsam.restore.damage.Finding;
import lipsam.restore.damage.Remarks;
import lipsam.restore.damage.clipping.ClippingDamage;
import lipsam.restore.damage.gaps.GapDamage;
import lipsam.setting.IntervalsParameter;
import lipsam.setting.Settings;
import lipsam.signal.Audio;

/**
 * What a repair decides once for all of a long recording, so that its blocks are treated alike.
 *
 * @param throughout whether the damage is evident so often that a doubtful block is taken to have it too
 * @param damagedBlocks about how many blocks have it, and at least 1
 * @param level at which the loudest block is clipped; 0 if it is not
 */
record Survey(Repair repair, boolean throughout, double damagedBlocks, double level) {
    private static final int MOST_SURVEYED = 8;

    /** One block may mislead a finder. A quarter of them do not. */
    private static final double LEAST_EVIDENT_SHARE = 0.25;

    /** Dither makes a flat top rough by less than this share of its height. */
    private static final double ROUGHNESS = 0.01;

    static Survey of(Repair repair, Track track, Blocks blocks) {
        boolean findsLevel =
                repair.damage() == ClippingDamage.CLIPPING && repair.settings().get(ClippingDamage.LEVEL) == 0;
        double share = repair.needsEvidence() || repair.damage().isLocal() ? evidentShare(repair, track, blocks) : 1;
        return new Survey(
                repair,
                share >= LEAST_EVIDENT_SHARE,
                Math.max(1, share * blocks.count()),
                findsLevel ? clippingLevel(repair, track, blocks) : 0);
    }

    /** Of the blocks that reach the recording's peak, the one with the most energy. It is the most clipped, if any is. */
    static Audio loudestBlock(Track track, Blocks blocks) {
        double least = track.peak() * (1 - ROUGHNESS);
        double[] loudness = new double[blocks.count()];
        Arrays.setAll(loudness, block -> {
            Audio audio = blocks.read(track, block);
            return audio.peak() >= least ? audio.loudness() : 0;
        });
        return blocks.read(
                track,
                IntStream.range(0, loudness.length)
                        .boxed()
                        .max(Comparator.comparing(block -> loudness[block]))
                        .orElseThrow());
    }

    /** The repair of one block; empty if gaps are marked, and none in it. The last also gets those past the end, to warn of. */
    Optional<Repair> repairOf(Excerpt block, boolean last) {
        Settings settings = repair.settings();
        List<IntervalsParameter.Stretch> marks = settings.get(GapDamage.MARKED);
        double start = block.startTime();
        List<IntervalsParameter.Stretch> within = marks.stream()
                .filter(mark -> mark.end() > start
                        && (last || mark.start() < start + block.audio().seconds()))
                .map(mark -> new IntervalsParameter.Stretch(Math.max(0, mark.start() - start), mark.end() - start))
                .toList();
        return marks.isEmpty() || !within.isEmpty()
                ? Optional.of(with(settings.with(GapDamage.MARKED, within), repair.needsEvidence() && !throughout))
                : Optional.empty();
    }

    /** For a block in which nothing was found. One that just reaches the level is clipped too seldom to show it alone. */
    Optional<Repair> secondTry(Audio block) {
        double peak = level > 0 ? block.peak() : 0;
        return peak > 0 && peak >= level && peak <= level * (1 + ROUGHNESS)
                ? Optional.of(with(repair.settings().with(ClippingDamage.LEVEL, level), false))
                : Optional.empty();
    }

    /** A solver takes fewer rounds the more there is to solve, so it is told how much all blocks have together. */
    Restoration restorationOf(Repair step, Excerpt block) {
        Scene scene = Scene.found(step.damage(), block, Optional.empty(), step.settings(), new Remarks());
        Conditions own = scene.damage().conditions();
        return new Restoration(
                scene,
                step.solver().create(step.prior(), step.stated(), own.withSeconds(own.seconds() * damagedBlocks)));
    }

    private Repair with(Settings settings, boolean needsEvidence) {
        return new Repair(repair.damage(), settings, repair.solver(), repair.prior(), repair.stated(), needsEvidence);
    }

    private static double evidentShare(Repair repair, Track track, Blocks blocks) {
        int surveyed = Math.min(MOST_SURVEYED, blocks.count());
        long evident = IntStream.range(0, surveyed)
                .mapToObj(i -> blocks.read(track, (2 * i + 1) * blocks.count() / (2 * surveyed)))
                .filter(block -> Finding.of(repair.damage(), block).isPresent())
                .count();
        return evident / (double) surveyed;
    }

    private static double clippingLevel(Repair repair, Track track, Blocks blocks) {
        return Finding.of(repair.damage(), loudestBlock(track, blocks)).stream()
                .flatMap(finding -> IntStream.range(0, track.channels())
                        .mapToObj(finding.damage().details()::levels))
                .flatMap(List::stream)
                .mapToDouble(Math::abs)
                .max()
                .orElse(0);
    }
}
