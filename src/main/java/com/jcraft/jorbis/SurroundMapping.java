package com.jcraft.jorbis;

import com.jcraft.jogg.Buffer;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * Reads a Vorbis channel mapping as section 4.2.4 of the Vorbis I specification has it. JOrbis rounds the width of a
 * channel number down, and so misreads every coupled stream of 3, 5, 6 or 7 channels. This class stands in the library's
 * package because the method to replace is not public.
 */
@NullMarked
public final class SurroundMapping extends Mapping0 {
    private SurroundMapping() {}

    public static void install() {
        FuncMapping.mapping_P[0] = new SurroundMapping();
    }

    /** Null, as the library expects, if the mapping is invalid. */
    @Override
    @Nullable
    Object unpack(Info stream, Buffer bits) {
        InfoMapping0 mapping = new InfoMapping0();
        mapping.submaps = bits.read(1) == 1 ? bits.read(4) + 1 : 1;
        mapping.coupling_steps = bits.read(1) == 1 ? bits.read(8) + 1 : 0;
        int width = Util.ilog(stream.channels - 1);
        boolean valid = true;
        for (int step = 0; step < mapping.coupling_steps; step++) {
            mapping.coupling_mag[step] = bits.read(width);
            mapping.coupling_ang[step] = bits.read(width);
            valid &= isIndex(mapping.coupling_mag[step], stream.channels)
                    && isIndex(mapping.coupling_ang[step], stream.channels)
                    && mapping.coupling_mag[step] != mapping.coupling_ang[step];
        }
        int reserved = bits.read(2);
        for (int channel = 0; mapping.submaps > 1 && channel < stream.channels; channel++) {
            mapping.chmuxlist[channel] = bits.read(4);
            valid &= isIndex(mapping.chmuxlist[channel], mapping.submaps);
        }
        for (int submap = 0; submap < mapping.submaps; submap++) {
            // The time configuration is a placeholder.
            bits.read(8);
            mapping.floorsubmap[submap] = bits.read(8);
            mapping.residuesubmap[submap] = bits.read(8);
            valid &= isIndex(mapping.floorsubmap[submap], stream.floors)
                    && isIndex(mapping.residuesubmap[submap], stream.residues);
        }
        return valid && reserved == 0 ? mapping : null;
    }

    private static boolean isIndex(int value, int count) {
        return value >= 0 && value < count;
    }
}
