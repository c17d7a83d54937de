// Resetting a camera of registers.

#include "core/drivers/described/register_camera.h"

#include <algorithm>

namespace camtune {
namespace {

Result<> resetByFactoryBank(RegisterCamera& camera) {
    LET_OR_RETURN(calibration, camera.read(camera.description().addressesWith({RegisterRole::Calibration})));
    const Channel::Unstoppable unstoppable(camera.channel());
    // Loading the factory bank again is harmless.
    RETURN_ON_ERROR(
        camera.channel().retrying([&] { return camera.bankStore()->load(camera.description().memoryBanks->factory); }));
    RETURN_ON_ERROR(camera.setRegisters(calibration));
    return {};
}

Result<> setDefaults(RegisterCamera& camera) {
    const RegisterMap& description = camera.description();
    if (description.memoryBanks)
        RETURN_ON_ERROR(resetByFactoryBank(camera));

    // By codes, not values: a default in dB would depend on the unit's calibration.
    const Registers factory = description.factoryState();
    LET_OR_RETURN(target, camera.read(description.stateAddresses()));
    for (const RegisterFeature& feature : description.features)
        if (feature.belongsInPreset() && !feature.calibration &&
            std::ranges::includes(keysOf(factory), feature.field.addresses()))
            feature.field.write(target, feature.field.read(factory));
    RETURN_ON_ERROR(camera.setRegisters(overlaid(target, restricted(factory, description.gammaAddresses()))));
    return {};
}

} // namespace

Result<> RegisterCamera::reset() {
    RETURN_ON_ERROR(requireWritable());
    return run(Task::Reset, [this] { return setDefaults(*this); });
}

} // namespace camtune
