#include "core/base/text.h"
#include "core/drivers/described/register_camera.h"

namespace camtune {
namespace {

Result<> saveAndConfirm(RegisterCamera& camera, int number) {
    RETURN_ON_ERROR(camera.guard().confirm());
    RETURN_ON_ERROR(camera.protocol().saveMemory(number));
    // A camera that is off reports no error either.
    RETURN_ON_ERROR(camera.read(camera.description().stateAddresses()));
    return {};
}

} // namespace

Result<> RegisterStore::load(int number) {
    const Addresses settings = camera_.description().stateAddresses();
    return camera_.run(Task::Settings, [&]() -> Result<> {
        LET_OR_RETURN(before, camera_.read(settings));
        LET_OR_RETURN(record, UnitRecord::of(camera_, {}));
        RETURN_ON_ERROR(record.noteComing({})); // Any register may change.
        RETURN_ON_ERROR(camera_.noteInJournal(JournalEntry::of(before, before)));
        camera_.forgetSettings();
        const Result<Registers> loaded = camera_.protocol().loadMemory(number);
        if (!loaded)
            return fail(loaded.error().kind,
                        Text::tr("%1 The bank may have been loaded all the same, and it may have switched the "
                                 "camera to its other port. Read the settings again.")
                            .arg(loaded.error().message));
        // The load's own answer shows the bank, and so whether a power cycle has followed it.
        const std::size_t unanswered = camera_.channel().unanswered();
        LET_OR_RETURN(held, camera_.read(camera_.readableAddresses()));
        if (camera_.channel().unanswered() != unanswered && restricted(held, settings) != restricted(*loaded, settings))
            return fail(camera_.guard().noteLoss());
        record.noteReached({restricted(held, settings), {}});
        camera_.settle(wholeRegisters(settings));
        return {};
    });
}

Result<> savePowerOnBank(RegisterCamera& camera) {
    LET_OR_RETURN(record, UnitRecord::of(camera, {}));
    RETURN_ON_ERROR(record.noteStoring());
    RETURN_ON_ERROR(saveAndConfirm(camera, camera.description().memoryBanks->powerOn));
    record.noteStored(record.present());
    return {};
}

Result<> RegisterStore::save(int number, const BackupKeeper& keeper) {
    return camera_.confirmed([&]() -> Result<> {
        RETURN_ON_ERROR(readSettingsToStore(camera_));
        RETURN_ON_ERROR(camera_.backUpStoredState(keeper));
        if (number != camera_.description().memoryBanks->powerOn)
            return saveAndConfirm(camera_, number);
        LET_OR_RETURN(record, UnitRecord::of(camera_, {}));
        const Addresses calibration = camera_.description().addressesWith({RegisterRole::Calibration});
        if (restricted(record.stored().registers, calibration) != restricted(record.present().registers, calibration))
            camera_.warn(Text::tr("The changed calibration is saved too. The backup holds the old one."));
        return savePowerOnBank(camera_);
    });
}

} // namespace camtune
