#pragma once

#include "core/base/timing.h"
#include "core/device/feature.h"
#include "core/device/flat_table.h"

#include <array>

namespace camtune {

class Node;

constexpr int flatSchemeFormat = 1;

enum class FlatStep { Dark, White };

/// How a camera's flat-field correction is calibrated and stored. It names features, and so serves every driver.
/// docs/descriptions.md describes its table in a file.
struct FlatScheme {
    /// Features and their values, as they would be typed.
    using Values = std::vector<std::pair<QString, QString>>;

    /// One calibration. The camera makes it if there is a command, and otherwise CamTune works out the table.
    struct Run {
        Values on;        ///< The correction acts only with these.
        Values meanwhile; ///< They are put back afterwards.
        QString command;
        QString status; ///< A choice, which ends at one of `done` if all went well.
        QStringList busy;
        QStringList done;
    };

    QString assumed;                      ///< Empty if all of it is documented.
    std::array<std::vector<Run>, 2> runs; ///< By FlatStep. None for a step that the camera lacks.
    bool isPermanent = false;             ///< Each calibration overwrites the stored one at once.
    Range whiteLevel{20, 90};             ///< For the brightest part of the picture, in percent of full scale.
    Duration patience = 30s;              ///< For each run.
    std::optional<FlatTableShape> table;
    QStringList digitalGains; ///< For each plane, a feature whose factor comes on top of the table's gain.
    std::vector<int> banks;   ///< The numbers of those that hold a table each.
    QString save;             ///< These two are commands.
    QString reload;
    QStringList storedWith; ///< Further settings that decide which correction the camera starts with.

    const std::vector<Run>& runsOf(FlatStep step) const { return runs.at(static_cast<std::size_t>(step)); }
    /// The settings that switch a step's correction on.
    Values switchesOf(FlatStep step) const;
    /// Every feature that a camera must have for it.
    QStringList features() const;
};

/// It throws Mistake, and leaves to the caller the keys of `table` that say how a driver reaches it.
FlatScheme readFlatScheme(const Node& node);
FlatScheme::Values readNamedValues(const Node& owner, const QString& key);

} // namespace camtune
