#include "core/storage/restore.h"

#include "core/base/text.h"
#include "core/storage/power_on.h"

namespace camtune {
namespace {

/// The pixels of `entries` that `others` lacks.
QStringList pixelsMissing(const std::optional<DefectEntries>& entries, const std::optional<DefectEntries>& others) {
    QStringList pixels;
    for (const DefectEntry& entry : entries&& others ? *entries : DefectEntries())
        if (std::ranges::find(*others, entry.point, &DefectEntry::point) == others->end())
            pixels << toText(entry.point);
    return pixels;
}

QStringList replacementsBy(const Settings& settings, const UnitHistory& unit, const UnitSigns& wanted) {
    constexpr qsizetype mostListed = 12;
    const UnitSigns& stored = unit.stored;
    const auto values = [&](const UnitSigns& own, const UnitSigns& other) {
        return shortened(
                   settings.description->describe(own.calibration, other.calibration, settings.raw, Naming::AsTyped),
                   mostListed)
            .join(", ");
    };
    QStringList sentences;
    if (!values(stored, wanted).isEmpty())
        sentences << Text::tr("Calibration to be replaced: %1. The backup has: %2.")
                         .arg(values(stored, wanted), values(wanted, stored));
    QStringList removed =
        pixelsMissing(stored.defects, wanted.defects) + pixelsMissing(unit.present.defects, wanted.defects);
    removed.removeDuplicates();
    if (!removed.empty())
        sentences << Text::tr("Defect pixels to be removed (%1): %2.")
                         .arg(QString::number(removed.size()), shortened(removed, mostListed).join(' '));
    if (const QStringList added = pixelsMissing(wanted.defects, stored.defects); !added.empty())
        sentences << Text::tr("Defect pixels to be added (%1): %2.")
                         .arg(QString::number(added.size()), shortened(added, mostListed).join(' '));
    return sentences;
}

QString objectionFor(UnitDoubt doubt, const UnitSigns& backup, const UnitSigns& present) {
    switch (doubt) {
    case UnitDoubt::Calibration:
        return Text::tr("The backup's calibration differs from the camera's, so it may be of another unit.");
    case UnitDoubt::Defects:
        return Text::tr("The backup's defect table differs from the camera's, so it may be of another unit.");
    case UnitDoubt::SerialNumber: break;
    }
    return Text::tr("The backup is of the unit %1, and this is %2.").arg(backup.serialNumber, present.serialNumber);
}

} // namespace

Result<RestorePreview> previewRestore(Camera& camera, const Backup& backup, const Progress& progress) {
    LET_OR_RETURN(unit, camera.readHistory(progress));
    const UnitSigns wanted = backup.signs(camera.description());
    RestorePreview preview{{}, replacementsBy(camera.settings(), unit, wanted)};
    for (const UnitDoubt doubt : doubtsAboutUnit(wanted, unit.present, unit.hasHad))
        preview.objections << objectionFor(doubt, wanted, unit.present);
    if (backup.simulated && !camera.isSimulated())
        preview.objections = QStringList{Text::tr("The backup is of the simulator, and this is a real camera.")};
    return preview;
}

Result<UnitSigns> signsOf(Camera& camera, const Progress& progress) {
    LET_OR_RETURN(identity, camera.identify());
    return identity.empty() ? camera.readHistory(progress).map(&UnitHistory::present)
                            : UnitSigns{identity.front().second};
}

Result<> requireSameUnit(Camera& camera, const UnitSigns& before, const Progress& progress) {
    LET_OR_RETURN(present, signsOf(camera, progress));
    // A power cycle may have brought the stored calibration and defects back.
    LET_OR_RETURN(history, present.serialNumber.isEmpty() ? camera.readHistory(progress) : UnitHistory());
    if (doubtsAboutUnit(before, present, history.hasHad).empty())
        return {};
    return fail(ErrorKind::Link, Text::tr("Another unit answers now than at the start."));
}

QString describe(const RestoreReport& report) {
    if (!report.notRestored.empty())
        return Text::tr("The backup is restored, apart from these values: %1")
            .arg(shortened(report.notRestored, 12).join(' '));
    if (!report.userSet.isEmpty())
        return Text::tr("The backup is restored and verified in the live settings.") + ' ' +
               (report.userSetSaved ? Text::tr("It is also stored in %1, with which the camera now starts. That set "
                                               "was verified by loading it.")
                                    : Text::tr("The camera starts with %1, as it did when the backup was made."))
                   .arg(report.userSet);
    if (report.bankSaved)
        return Text::tr("The backup is restored and verified in the live settings.") + ' ' +
               describe(StoreReport{.verified = false});
    const QString restored =
        Text::tr("The backup is restored and verified. Power-on bytes written: %1.").arg(report.storedBytes);
    return report.defectsSaved ? restored + ' ' + Text::tr("The camera acknowledged saving the defect table.")
                               : restored;
}

} // namespace camtune
