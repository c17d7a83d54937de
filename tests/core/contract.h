#pragma once

#include "core/storage/power_on.h"
#include "core/storage/preset.h"
#include "core/storage/restore.h"
#include "tests/support/bench.h"

#define SKIP_UNLESS(condition)                                                                                         \
    if (!(condition))                                                                                                  \
    GTEST_SKIP() << "It does not have that."

namespace camtune::test {

/// What every camera must do, whatever its driver. The camera is used only through core/camera and core/storage, and is
/// judged by what its simulator holds, or by a new connection on a sound line.
class Contract : public testing::TestWithParam<QString> {
protected:
    static sim::Options unit(unsigned number);

    Camera& camera() { return bench.camera(); }
    const Description& description();
    bool hasMemory() { return description().powerOnMemory != PowerOnMemory::None; }
    bool hasUserSets() { return !description().userSets.empty(); }
    bool hasReadableTable() { return description().tableShape && description().tableReadable; }
    bool hasWritableDefects() { return description().defectSlots > 0 && description().defectsWritable; }

    /// Those that a preset holds, or all that the camera itself keeps.
    Features settable(bool forPreset = false);
    Assignment someValue(const Feature& feature, const Settings& settings);
    static Settings readAfresh(Bench& on);
    /// Changes the settings that have a default, the gamma table and the defects. A value that the rules forbid is
    /// passed over.
    void setUpForAJob(bool withDefects = true);

    /// Two settings, and a third, that no rule ties to any other.
    Result<> setTwo();
    Result<> setThird();
    GammaTable curve(double gamma = 0.6) { return *GammaTable::power(*description().tableShape, gamma); }
    Result<> store(const StoreExtras& extras = {}) {
        return withoutValue(storeSettings(camera(), extras, bench.safety));
    }
    /// As one run of the command line, at a rate that a power cycle does not change.
    Result<> command(const Work& work);

    struct Job {
        std::string name;
        Work work;
    };
    /// One of each kind that the camera has, of those that change the live state.
    std::vector<Job> liveJobs();
    /// Runs `work` once undisturbed, and then again and again from the same state and with the same files. Each time
    /// `strike` is first given another request of it, and `check` its result and what the undisturbed run has left.
    void throughout(const Work& work, const std::function<void(std::size_t request)>& strike,
                    const std::function<void(const Result<>&, const Holdings& undisturbed)>& check);
    void killAt(std::size_t request);
    /// Disturbs `work` throughout by kills and power cycles, and repeats it if it fails. It must end as if undisturbed.
    void expectRepeatable(const Work& work);

    Bench bench{GetParam(), unit(1)};
    std::mt19937 random{1};
};

} // namespace camtune::test
