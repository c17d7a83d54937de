#pragma once

#include "core/optics/chart_reading.h"

namespace camtune {

/// Row by row. A row makes one colour of the output.
using ColourMatrix = std::array<double, 9>;

constexpr ColourMatrix identityMatrix{1, 0, 0, 0, 1, 0, 0, 0, 1};

/// The white balance and the matrix that bring a chart's patches nearest to their references.
struct ColourFit {
    enum class Stage {
        AsSeen, ///< Only the brightness is scaled.
        Balanced,
        Corrected, ///< With the matrix too.
    };

    struct Fault {
        enum class Kind { Turned, Clipped, Dark, Misplaced, Glare, UnevenLight };

        Kind kind = Kind::Turned;
        QString text;
    };

    double gainRed = 1; ///< These two are against green.
    double gainBlue = 1;
    ColourMatrix matrix = identityMatrix; ///< Each row sums to 1, so that grey stays grey.
    std::array<std::array<LinearRgb, ColourChecker::patches>, 3> colours{}; ///< By Stage.
    std::vector<Fault> faults;

    const LinearRgb& colourOf(int patch, Stage stage) const {
        return colours.at(static_cast<std::size_t>(stage)).at(patch);
    }
    double deltaE(int patch, Stage stage) const;
    /// The mean of all patches.
    double deltaE(Stage stage) const;
    /// With the gains, as a text file for other programs.
    QString asCsv() const;
};

/// `black` and `top` are in counts. A chart that is upside down or mirrored is turned, and one that is none is refused.
Result<ColourFit> fitColours(ChartReading chart, const LinearRgb& black, int top);

} // namespace camtune
