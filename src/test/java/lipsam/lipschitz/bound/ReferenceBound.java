package lipsam.lipschitz.bound;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import lipsam.core.Named;
import lipsam.core.Resources;
import lipsam.lipschitz.modifier.Architecture;
import lipsam.lipschitz.modifier.Mask;
import lipsam.lipschitz.modifier.Psi;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** A row of {@code bounds.csv}, which an independent implementation computed to 9 decimals. */
record ReferenceBound(Architecture architecture, Mask mask, double lipschitz, double bound) {
    static Stream<ReferenceBound> all() throws IOException {
        return CSVParser.parse(Resources.text("bounds.csv"), CSVFormat.DEFAULT).stream()
                .skip(1)
                .map(row -> new ReferenceBound(
                        Named.parse(List.of(Architecture.values()), row.get(0)),
                        new Mask(row.get(1), Double.parseDouble(row.get(3)), Double.parseDouble(row.get(4))),
                        Double.parseDouble(row.get(2)),
                        Double.parseDouble(row.get(5))));
    }

    Psi psi() {
        return architecture.psi(mask);
    }
}
