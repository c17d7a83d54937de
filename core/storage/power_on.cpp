#include "core/storage/power_on.h"

#include "core/base/text.h"

namespace camtune {
namespace {

Result<> requireMemoryBank(const Camera& camera, int number, int MemoryBanks::*last) {
    const auto& banks = camera.description().memoryBanks;
    if (!banks)
        return badInput(Text::tr("The %1 has no memory banks.").arg(camera.description().name));
    if (number < 0 || number > (*banks).*last)
        return badInput(Text::tr("The memory bank %1 is out of range: 0 to %2.").arg(number).arg((*banks).*last));
    return camera.requireWritable();
}

} // namespace

QString describe(const StoreReport& report) {
    if (!report.flat.isEmpty()) {
        StoreReport settings = report;
        settings.flat.clear();
        return describe(settings) + ' ' + report.flat;
    }
    if (report.lacksTables)
        return Text::tr("The settings are stored in %1, but that set does not keep all of them.").arg(report.userSet);
    if (!report.userSet.isEmpty() && report.verified)
        return Text::tr("The settings are stored in %1, and were verified by loading it.").arg(report.userSet);
    if (!report.verified)
        return Text::tr("The camera reported no error in storing the settings. They cannot be read back, so check them "
                        "after a power cycle.");
    const QString table =
        Text::tr("The camera acknowledged saving the defect table. The saved table cannot be read back.");
    if (report.bytes == 0)
        return report.defectsSaved ? table : Text::tr("Nothing was written: the power-on settings already match.");
    const QString settings = Text::tr("The power-on settings are stored and verified.");
    return report.defectsSaved ? settings + ' ' + table : settings;
}

QStringList storeWarnings(const Settings& settings) {
    QStringList warnings;
    for (const Assignment& off :
         settings.description->resolve({{Known::testPatterns, Known::off}, {Known::defectHighlight, Known::off}}))
        if (settings[*off.feature].value && !settings.holds(off))
            warnings << Text::tr("%1 is on, and will be at every power-on.").arg(off.feature->name);
    return warnings;
}

Result<UserSetContents> readSelectedUserSet(Camera& camera, const Progress& progress) {
    QString selected;
    if (const Feature* selector = camera.description().find(Known::userSetSelector)) {
        RETURN_ON_ERROR(camera.readFeatures(std::array{selector}));
        const Choice* choice = selector->choiceFor(camera.settings()[*selector].value.value_or(-1));
        if (choice && camera.description().userSets.contains(choice->name))
            selected = choice->name;
    }
    return camera.readUserSet(selected, progress);
}

Result<StoreReport> storeSettings(Camera& camera, const StoreExtras& extras, const BackupKeeper& keeper,
                                  const Progress& progress) {
    if (camera.description().powerOnMemory == PowerOnMemory::None)
        return badInput(Text::tr("The %1 has no memory for power-on settings that CamTune can write. Save a preset, "
                                 "and apply it after each power-on.")
                            .arg(camera.description().name));
    if (!extras.userSet.isEmpty() && camera.description().userSets.empty())
        return badInput(Text::tr("The %1 has no user sets.").arg(camera.description().name));
    LET_OR_RETURN(report, camera.store(extras, keeper, progress));
    if (extras.baud && !report.baudStored)
        report.warnings << Text::tr("CamTune cannot store the baud rate of the %1, so it may start at another rate.")
                               .arg(camera.description().name);
    report.warnings = storeWarnings(camera.settings()) + report.warnings;
    return report;
}

Result<> loadMemoryBank(Camera& camera, int number) {
    RETURN_ON_ERROR(requireMemoryBank(camera, number, &MemoryBanks::last));
    return camera.loadBank(number);
}

Result<> saveMemoryBank(Camera& camera, int number, const BackupKeeper& keeper) {
    RETURN_ON_ERROR(requireMemoryBank(camera, number, &MemoryBanks::lastWritable));
    return camera.saveBank(number, keeper);
}

} // namespace camtune
