#pragma once

#include "core/base/result.h"
#include "core/device/flat_scheme.h"

#include <QRegularExpression>
#include <QStringList>
#include <vector>

namespace camtune {

constexpr int defectSchemeFormat = 1;

/// What resources/genicam/rules.toml says. Its comments explain each.
struct GenicamRules {
    QRegularExpression linkControl;
    QRegularExpression neverCopied;
    QRegularExpression restarts, touchesFiles, touchesFactoryData, touchesStoredData;
    QRegularExpression geometry;
    std::vector<std::pair<QString, QRegularExpression>> selectors;
    QString tableBegin, tableEnd, tableStatus;
    QStringList tableSuccess, tableSave;
    QStringList powerOnSet;
    QRegularExpression writableSets;
    QRegularExpression keptAcrossLoads;
    QRegularExpression firmwareFiles, factoryFiles;
};

Result<GenicamRules> loadGenicamRules();

/// How one maker's cameras keep their defect list in features. docs/genicam.md describes the file.
struct DefectScheme {
    /// A value to write, which may be a variable such as "$x". Without one, a command to run.
    struct Step {
        QString feature;
        QString value;
    };
    using Steps = std::vector<Step>;

    QString name;
    QString assumed; ///< Empty if all of it is documented.
    QString correction, index, count, active, x, y, apply, save;
    Steps meanwhile; ///< Set while the list is read or changed, and then put back.
    Steps add, remove, fillGap;

    /// Every feature that a camera must have for it. Only some models of a family need `apply`.
    QStringList features() const;
};

/// How one maker's cameras correct the flat field. docs/descriptions.md describes the file.
struct GenicamFlatScheme {
    FlatScheme common;
    // The rest is for FlatScheme::table.
    QString offsets, gains;           ///< Registers with a little-endian word of 32 bits for each column.
    QString offsetLimits, gainLimits; ///< Integers whose limits are those of the codes.
    QString unityBits;                ///< An integer: 2 to its power is the code for a gain of 1.
    FlatScheme::Values meanwhile;     ///< Set while the table is read or changed, and then put back.
    QStringList uses;                 ///< Further features that show the table, and so are no settings.
};

/// The user's own come first.
Result<std::vector<DefectScheme>> loadDefectSchemes();
Result<std::vector<GenicamFlatScheme>> loadFlatSchemes();

} // namespace camtune
