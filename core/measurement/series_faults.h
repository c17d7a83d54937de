#pragma once

#include "core/measurement/linear_model.h"

namespace camtune {

/// Something in a series that spoils or withholds figures.
struct SeriesFault {
    enum class Kind {
        NoResponse,
        NotSaturated,
        ClippedDarks,
        Flicker,
        UnevenLight,
        LightLeak,
        Quantisation,
        WrongPhotons
    };

    Kind kind;
    QString text; ///< Names the cause and the remedy.

    /// The same in every language.
    QString id() const;
};

/// The standard lets this share of the dark pixels be cut off at 0.
constexpr double mostClippedDarks = 0.005;

/// Each kind at most once, for the channel in which it is worst. `names` are those of the channels.
std::vector<SeriesFault> findSeriesFaults(const std::vector<LinearModel>& channels, const QStringList& names);

} // namespace camtune
