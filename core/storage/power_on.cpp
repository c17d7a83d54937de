#include "power_on.h"

#include "text.h"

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
    if (!report.verified)
        return Text::tr(
            "The camera reported no error in saving the memory bank. A bank cannot be read back without loading it.");
    if (report.bytes == 0)
        return Text::tr("Nothing was written: the power-on settings already match.");
    return Text::tr("The power-on settings are stored and verified. Bytes written: %1.").arg(report.bytes);
}

Result<Registers> readPowerOn(Camera& camera) {
    return camera.protocol().read(
        camera.description().addressesWith({RegisterRole::Setting, RegisterRole::Calibration, RegisterRole::Link}),
        Page::PowerOn);
}

QStringList storeWarnings(const Description& description, const Registers& live) {
    QStringList warnings;
    for (const Feature& feature : description.features)
        if ((feature.name.startsWith("TestPattern") || feature.name == "DefectHighlight") && feature.knownIn(live) &&
            feature.value(live) != 0)
            warnings << Text::tr("%1 is on, and will be at every power-on.").arg(feature.name);
    return warnings;
}

Result<> storeRegisters(Camera& camera, const Registers& words) {
    RETURN_ON_ERROR(camera.requireWritable());
    std::size_t done = 0;
    for (const RegisterRun& run : runsOf(words)) {
        if (const Result<> stored = camera.protocol().store(run); !stored)
            return fail(
                stored.error().kind,
                Text::tr("%1 Bytes stored and verified: %2 of %3. The power-on settings are now a mix of old and "
                         "new: store again to finish, or restore the backup to undo it.")
                    .arg(stored.error().message)
                    .arg(done)
                    .arg(words.size()));
        done += run.words.size();
    }
    return camera.rest();
}

Result<StoreReport> storeSettings(Camera& camera, StoreExtras extras, SafetyBackup& safety) {
    const Description& description = camera.description();
    if (!description.hasPowerOnPage() && !description.memoryBanks)
        return badInput(
            Text::tr("The %1 has no memory for power-on settings. Save a preset, and apply it after each power-on.")
                .arg(description.name));
    RETURN_ON_ERROR(camera.requireWritable());
    LET_OR_RETURN(live, camera.read(description.addressesWith(
                            {RegisterRole::Setting, RegisterRole::Calibration, RegisterRole::Link})));
    if (const Rule* rule = brokenRule(description, live))
        return badInput(
            Text::tr("The camera is in a forbidden state, which is not stored: %1").arg(rule->explain(live)));

    StoreReport report;
    report.warnings = storeWarnings(description, live);
    if (description.memoryBanks) {
        RETURN_ON_ERROR(saveMemoryBank(camera, description.memoryBanks->powerOn, safety));
        report.bytes = live.size();
        report.verified = false;
        return report;
    }

    LET_OR_RETURN(powerOn, readPowerOn(camera));
    Registers words = differing(live, powerOn);
    const auto leaveOut = [&](RegisterRole role) {
        return std::erase_if(words,
                             [&](const auto& entry) { return description.registers.at(entry.first).role == role; }) > 0;
    };
    if (!extras.baud)
        leaveOut(RegisterRole::Link);
    if (!extras.calibration && leaveOut(RegisterRole::Calibration))
        report.warnings << Text::tr(
            "The calibration has been changed, and is not stored unless that is asked for too.");
    for (auto& [address, word] : words)
        word &= static_cast<Word>(~description.registers.at(address).alwaysZero);
    words = differing(words, powerOn);

    if (!words.empty())
        RETURN_ON_ERROR(safety.ensure(camera, nullptr));
    RETURN_ON_ERROR(storeRegisters(camera, words));
    report.bytes = words.size();
    return report;
}

Result<> storeDefects(Camera& camera, DefectTable& defects, SafetyBackup& safety, const Progress& progress) {
    RETURN_ON_ERROR(camera.requireWritable());
    RETURN_ON_ERROR(safety.ensure(camera, &defects, progress));
    return defects.save();
}

Result<> loadMemoryBank(Camera& camera, int number) {
    RETURN_ON_ERROR(requireMemoryBank(camera, number, &MemoryBanks::last));
    camera.forgetSettings();
    if (const Result<> loaded = camera.protocol().loadMemory(number); !loaded)
        return fail(loaded.error().kind,
                    Text::tr("%1 The bank may have been loaded all the same, and it may have switched the "
                             "camera to its other port. Read the settings again.")
                        .arg(loaded.error().message));
    RETURN_ON_ERROR(camera.read(camera.readableAddresses()));
    return {};
}

Result<> saveMemoryBank(Camera& camera, int number, SafetyBackup& safety) {
    RETURN_ON_ERROR(requireMemoryBank(camera, number, &MemoryBanks::lastWritable));
    RETURN_ON_ERROR(safety.ensure(camera, nullptr));
    return camera.protocol().saveMemory(number);
}

} // namespace camtune
