#pragma once

#include "core/base/stop.h"
#include "core/device/abilities.h"
#include "core/device/raw_access.h"

#include <utility>

namespace camtune {

enum class Access { ReadWrite, ReadOnly };

Result<> requireWritable(Access access);

struct ConnectOptions {
    std::optional<Baud> baud; ///< Found if not given.
    Access access = Access::ReadWrite;
    const StopFlag* stop = nullptr;
    Logger log;
    QString port{}; ///< The one name of the port, under which its journal is kept.
    bool simulated = false;
    /// The whole connection is one job, as on the command line: Camera::confirm() covers all that was read or written.
    bool oneJob = false;
    Progress progress{};      ///< Of fetching a description from the camera, in bytes.
    DescriptionPtr earlier{}; ///< Of the last connection. A camera that describes itself the same again keeps it.
};

/// Name and value of what a camera can tell of itself. The serial number comes first.
using Identity = std::vector<std::pair<QString, QString>>;

enum class Ask { IfUnknown, Again };

enum class Extent {
    Picture,    ///< At least the features of Known::ofPicture.
    Listed,     ///< Every listed feature, under the present selection.
    Selections, ///< Every setting under each selection too, and the gamma table.
};

struct RestoreReport {
    std::size_t storedBytes = 0;
    bool defectsSaved = false;
    bool bankSaved = false;
    QString userSet{}; ///< That it has been stored to.
};

/// A connected camera, however it is reached. Every call blocks, and all come from one thread.
/// Success means that the camera was read and holds what was asked. A failure says what it holds instead, and
/// ErrorKind::BadInput means that nothing was written. Reading changes no setting.
class Camera {
public:
    using Work = std::function<Result<>()>;

    Camera(const Camera&) = delete;
    Camera& operator=(const Camera&) = delete;
    virtual ~Camera() = default;

    virtual const Description& description() const = 0;
    bool isSimulated() const { return options_.simulated; }
    Result<> requireWritable() const { return camtune::requireWritable(options_.access); }
    virtual Result<Identity> identify() = 0;

    /// For troubles that do not stop a job, such as a journal that cannot be written.
    void warn(const QString& message);
    void warnOf(const Result<>& result);
    QStringList takeWarnings() { return std::exchange(warnings_, {}); }

    const Assumptions& assumptions() const { return assumptions_; }
    /// Keeps them for every later connection to this model.
    Result<> setAssumptions(const Assumptions& assumptions);

    // Abilities. Each is null for a camera that lacks it.

    virtual Lut* lut() { return nullptr; }
    virtual DefectList* defects() { return nullptr; }
    virtual PowerOnStore* powerOnStore() { return nullptr; }
    virtual BankStore* bankStore() { return nullptr; }
    virtual SerialLine* serialLine() { return nullptr; }
    virtual Console* console() { return nullptr; }

    // Settings.

    /// What is known, without asking the camera. The next call changes it.
    virtual const Settings& settings() = 0;
    /// Reads those that are not known.
    virtual Result<> readFeatures(std::span<const Feature* const> features) = 0;
    virtual Result<> readAll(Ask ask, Extent extent = Extent::Listed) = 0;
    /// Reads values of Settings::raw that readAll() leaves out: tables, and values under other selections. What
    /// cannot be read is missing from the result.
    virtual Result<RawValues> readValues(const std::set<QString>& /*keys*/) { return RawValues(); }
    /// Validates the whole change, in any order, and then writes and verifies it. It does not turn the table on.
    virtual Result<Change> set(std::span<const Assignment> assignments, Adjust adjust,
                               const std::optional<GammaTable>& table = {}) = 0;
    /// The features that set() would change with Adjust::Yes, and their new values. It reads their present ones.
    virtual Result<Assignments> preview(std::span<const Assignment> assignments) = 0;
    /// As set(), for values from Settings::raw.
    virtual Result<Change> setRaw(const RawValues& values) = 0;
    /// Runs a command, and waits for it where the camera says when it is done.
    virtual Result<> execute(const Feature& command);
    /// Sets the defaults. It spares calibration, defects and the baud rate.
    virtual Result<> reset() = 0;

    // The whole unit.

    /// Reads everything at least twice.
    virtual Result<Backup> takeBackup(const Progress& progress = {}) = 0;
    /// Makes the backup both the live and the stored state, and leaves the baud rate alone.
    virtual Result<RestoreReport> restore(const Backup& backup, const BackupKeeper& keeper,
                                          const Progress& progress = {}) = 0;
    virtual Result<UnitHistory> readHistory(const Progress& progress = {}) = 0;

    // Jobs of several steps. They nest.

    /// Runs `work`, and fails if the camera has not kept all that it read or wrote, as after a power cycle.
    virtual Result<> confirmed(const Work& work) = 0;
    /// The same test, for the running job so far.
    virtual Result<> confirm() = 0;
    /// As confirmed(). If it is cut off, findUnfinishedJob() names it, also on a later connection.
    virtual Result<> run(Task task, const Work& work) = 0;
    /// As run(), and then puts back every setting that it changed, even if it failed or was stopped.
    virtual Result<> runAndPutBack(Task task, const Work& work) = 0;
    /// For steps that must not be left half done: a stop does not end them.
    virtual Result<> unstoppable(const Work& work) = 0;
    /// Fails once a stop has been asked for.
    virtual Result<> requireRunning() const = 0;

    /// A job that has left nothing is forgotten.
    virtual Result<std::optional<UnfinishedJob>> findUnfinishedJob(Naming naming = Naming::AsTyped) = 0;
    /// Gives what the job changed its earlier value, and leaves all else as it is.
    virtual Result<> takeBackUnfinishedJob() = 0;
    /// Accepts the camera as the job left it.
    virtual Result<> keepUnfinishedJob() = 0;

    // Between jobs. Each call is short.

    /// One step of reading what is not known yet. False if nothing is left.
    virtual Result<bool> readAhead() = 0;
    /// Has readAhead() take these first, since they are on screen.
    virtual void prefer(const Features& /*features*/) {}
    /// Reads a little that would show a power cycle, and what changes by itself.
    virtual Result<> poll() = 0;
    /// The earlier values of settings that have changed without CamTune's doing.
    virtual RawValues takeLostValues() = 0;
    /// How often a job has found that the camera lost what it relied on.
    virtual int losses() const = 0;
    /// Leaves the camera as other software expects it. A stop does not cut it short.
    virtual Result<> rest() = 0;

protected:
    Camera(ConnectOptions options, Assumptions assumptions) : options_(std::move(options)), assumptions_(assumptions) {}
    const ConnectOptions& options() const { return options_; }
    /// For a driver that learns the model only from the camera.
    void takeAssumptions(const Assumptions& assumptions) { assumptions_ = assumptions; }

private:
    ConnectOptions options_;
    Assumptions assumptions_;
    QStringList warnings_;
};

/// For a failure that comes after something was written, which BadInput would deny.
Error afterWriting(Error error);

/// Gives the value of `work`, once `wrap` has run it without an error. `wrap` is as Camera::confirmed().
template <class Wrap, class Work>
auto valueThrough(Wrap&& wrap, Work&& work) -> decltype(work()) {
    std::optional<typename decltype(work())::value_type> made;
    RETURN_ON_ERROR(
        wrap([&] { return work().map([&](auto&& value) { made = std::forward<decltype(value)>(value); }); }));
    return std::move(*made);
}

/// Camera::confirmed() for work that gives a value.
template <class Work>
auto confirmedValue(Camera& camera, Work&& work) {
    return valueThrough([&](const auto& inner) { return camera.confirmed(inner); }, work);
}

/// Camera::run() for work that gives a value.
template <class Work>
auto runForValue(Camera& camera, Task task, Work&& work) {
    return valueThrough([&](const auto& inner) { return camera.run(task, inner); }, work);
}

/// Writes the steps that differ, verifies them, and turns the table on.
Result<> writeGammaTable(Camera& camera, const GammaTable& table);
/// Sets those of the wishes that the camera has, and that are not so already.
Result<> setIfNeeded(Camera& camera, const Wishes& wishes);

} // namespace camtune
