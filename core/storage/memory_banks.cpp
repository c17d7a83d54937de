#include "core/storage/memory_banks.h"

#include "core/base/text.h"
#include "core/storage/power_on.h"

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

Result<> saveAndConfirm(Camera& camera, int number) {
    RETURN_ON_ERROR(camera.guard().confirm());
    RETURN_ON_ERROR(camera.protocol().saveMemory(number));
    // A camera that is off reports no error either.
    RETURN_ON_ERROR(camera.read(camera.description().stateAddresses()));
    return {};
}

} // namespace

Result<> loadMemoryBank(Camera& camera, int number) {
    RETURN_ON_ERROR(requireMemoryBank(camera, number, &MemoryBanks::last));
    const Addresses settings = camera.description().stateAddresses();
    return camera.run(Task::Settings, [&]() -> Result<> {
        LET_OR_RETURN(before, camera.read(settings));
        LET_OR_RETURN(record, UnitRecord::of(camera, {}));
        RETURN_ON_ERROR(record.noteComing({})); // Any register may change.
        RETURN_ON_ERROR(camera.noteInJournal(JournalEntry::of(before, before)));
        camera.forgetSettings();
        const Result<Registers> loaded = camera.protocol().loadMemory(number);
        if (!loaded)
            return fail(loaded.error().kind,
                        Text::tr("%1 The bank may have been loaded all the same, and it may have switched the "
                                 "camera to its other port. Read the settings again.")
                            .arg(loaded.error().message));
        // The load's own answer shows the bank, and so whether a power cycle has followed it.
        const std::size_t unanswered = camera.channel().unanswered();
        LET_OR_RETURN(held, camera.read(camera.readableAddresses()));
        if (camera.channel().unanswered() != unanswered && restricted(held, settings) != restricted(*loaded, settings))
            return fail(camera.guard().noteLoss());
        record.noteReached({restricted(held, settings), {}});
        camera.settle(wholeRegisters(settings));
        return {};
    });
}

Result<> savePowerOnBank(Camera& camera) {
    LET_OR_RETURN(record, UnitRecord::of(camera, {}));
    RETURN_ON_ERROR(record.noteStoring());
    RETURN_ON_ERROR(saveAndConfirm(camera, camera.description().memoryBanks->powerOn));
    record.noteStored(record.present());
    return {};
}

Result<> saveMemoryBank(Camera& camera, int number, const SafetyBackup& safety) {
    RETURN_ON_ERROR(requireMemoryBank(camera, number, &MemoryBanks::lastWritable));
    return camera.confirmed([&]() -> Result<> {
        RETURN_ON_ERROR(readSettingsToStore(camera, nullptr));
        RETURN_ON_ERROR(safety.make(camera, nullptr));
        if (number != camera.description().memoryBanks->powerOn)
            return saveAndConfirm(camera, number);
        LET_OR_RETURN(record, UnitRecord::of(camera, {}));
        const Addresses calibration = camera.description().addressesWith({RegisterRole::Calibration});
        if (restricted(record.stored().registers, calibration) != restricted(record.present().registers, calibration))
            camera.warn(Text::tr("The changed calibration is saved too. The backup holds the old one."));
        return savePowerOnBank(camera);
    });
}

} // namespace camtune
