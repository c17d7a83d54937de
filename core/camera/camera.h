#pragma once

#include "core/camera/defect_list.h"
#include "core/camera/flat_field.h"
#include "core/camera/lut.h"
#include "core/device/driver.h"
#include "core/device/unit.h"

namespace camtune {

/// What is stored only when it is asked for.
struct StoreExtras {
    bool baud = false;
    bool calibration = false;
    bool defects = false; ///< The defect table, if it has changes that are not stored.
    QString userSet{};    ///< One of Description::userSets. If empty, the camera's power-on set, or else its first.
};

struct FlatStoreRequest {
    QString bank{};          ///< If empty, the one that the camera starts with.
    bool mayBeBlind = false; ///< The user accepts that no backup holds what is overwritten.
};

/// To read a flat-field table can take minutes.
enum class FlatInBackup { IfAtHand, Always };

struct StoreReport {
    std::size_t bytes = 0;
    bool verified = true; ///< False if the memory cannot be read back, or has not kept a table.
    QStringList warnings{};
    bool defectsSaved = false;
    bool baudStored = false;
    QString userSet{}; ///< For a camera that has them.
    QString flat{};    ///< What has become of the flat-field correction, in a sentence. Empty if it was not stored.
    bool lacksTables = false; ///< The user set was loaded, and has not kept a table.
};

struct RestoreReport {
    std::size_t storedBytes = 0;
    bool defectsSaved = false;
    bool bankSaved = false;
    QString userSet{}; ///< That the camera now starts with.
    bool userSetSaved = false;
    QStringList notRestored{}; ///< Each value that the camera does not take, with the reason.
    QStringList warnings{};
};

struct UserSetContents {
    QString name;
    bool isPowerOnSet = false;
    std::optional<RawValues> held; ///< Nothing if the set cannot be read.
    RawValues live;                ///< What storing would put in its place.
};

struct FileContents {
    QString name; ///< As the camera spells it.
    QByteArray bytes;
};

/// A connected camera, whatever its driver. It keeps the promises of docs/state.md. Every call blocks, and all come
/// from one thread.
///
/// Success means that the camera was read and holds what was asked. A failure says what it holds instead, and
/// ErrorKind::BadInput means that nothing has changed. Reading changes no setting.
class Camera final {
public:
    /// It changes no setting, apart from putting back a selector that a killed command has left moved.
    static Result<std::unique_ptr<Camera>> open(std::unique_ptr<Driver> driver, const ConnectOptions& options);
    Camera(const Camera&) = delete;
    Camera& operator=(const Camera&) = delete;
    ~Camera();

    const Description& description() const;
    bool isSimulated() const;
    Result<> requireWritable() const;
    /// Fails once the user has asked to stop.
    Result<> requireRunning() const;
    Result<Identity> identify();
    /// For tests of the wire. What goes through it is still watched, but a write needs a transaction.
    Driver& driver();

    /// For troubles that do not stop a job, such as a journal that cannot be written.
    void warn(const QString& message);
    void warnOf(const Result<>& result);
    QStringList drainWarnings();

    const Assumptions& assumptions() const;
    /// Keeps them for every later connection to this model.
    Result<> setAssumptions(const Assumptions& assumptions);

    // Each of these is null for a camera that lacks it.
    Lut* lut();
    DefectList* defects();
    FlatField* flat();
    SerialLine* serialLine();

    // Settings.

    /// What is known, without asking the camera. The next call changes it.
    const Settings& settings();
    /// Reads those that are not known.
    Result<> readFeatures(std::span<const Feature* const> features);
    Result<> readAll(Ask ask, Extent extent = Extent::Listed);
    /// Reads values of Settings::raw that readAll() leaves out: tables, and values under other selections. What
    /// cannot be read is missing from the result.
    Result<RawValues> readValues(const RawKeys& keys);
    /// Completes Settings::rawAtPowerOn, where that can be read without loading it.
    Result<> readPowerOnState();

    /// Validates the whole change, in any order, and then writes and verifies it. It does not turn the table on.
    Result<Change> set(std::span<const Assignment> assignments, Adjust adjust,
                       const std::optional<GammaTable>& table = {});
    /// The features that set() would change with Adjust::Yes, and their new values. It reads their present ones.
    Result<Assignments> preview(std::span<const Assignment> assignments);
    /// As set(), for values from Settings::raw.
    Result<Change> setRaw(const RawValues& values);
    /// Runs a command, and waits for it where the camera says when it is done.
    Result<> execute(const Feature& command);
    /// Sends what the user has typed, and gives the reply. Description::dangerOfTyped() says whether to ask first.
    Result<QString> sendTyped(const QString& command);
    /// For when the source has changed settings that no preset holds, such as the packet size.
    void forgetLinkSettings();
    /// Sets the defaults. It spares calibration, defects and the baud rate.
    Result<> reset();

    // Permanent memory. Each write is refused while a job is unfinished, and is preceded by a backup.

    /// Makes the present settings and gamma table the power-on ones. The camera must have a memory for that. A
    /// flat-field table that CamTune has changed is stored too.
    Result<StoreReport> store(const StoreExtras& extras, const BackupKeeper& keeper, const Progress& progress = {});
    Result<> storeDefects(const BackupKeeper& keeper, const Progress& progress = {});
    /// Stores the flat-field correction and the settings that switch it on. All other stored settings stay.
    Result<StoreReport> storeFlat(const FlatStoreRequest& request, const BackupKeeper& keeper,
                                  const Progress& progress = {});
    /// Loads a flat-field bank, with which the camera then starts too. It gives the bank's name.
    Result<QString> useFlatBank(const QString& bank);
    /// These two are for Description::memoryBanks, and the caller checks the number. A load replaces every live
    /// setting.
    Result<> loadBank(int number);
    Result<> saveBank(int number, const BackupKeeper& keeper);
    /// Loads one of Description::userSets for a moment. No name means the one that store() would take.
    Result<UserSetContents> readUserSet(const QString& name, const Progress& progress = {});

    // The camera's own files, if Description::hasFiles. A name may have any letter case.

    Result<std::vector<CameraFile>> listFiles();
    /// It reads the file until two readings agree.
    Result<FileContents> getFile(const QString& name, const Progress& progress = {});
    /// Backs the file up, replaces it, and reads it back. After a failure it puts the earlier contents back if it can.
    Result<FileContents> putFile(const FileContents& file, const BackupKeeper& keeper, const Progress& progress = {});

    // The whole unit.

    /// On a line without checksums it reads everything at least twice.
    Result<Backup> backUp(const Progress& progress = {}, FlatInBackup flat = FlatInBackup::IfAtHand);
    /// Makes the backup the live and the stored state, and leaves the baud rate alone. It ends an unfinished job.
    Result<RestoreReport> restore(const Backup& backup, const BackupKeeper& keeper, const Progress& progress = {});
    Result<UnitHistory> readHistory(const Progress& progress = {});

    // Jobs of several steps. They nest.

    /// While it exists, confirm() covers all that has been read or written, as for one run of the command line.
    std::unique_ptr<PowerCycleGuard::Job> beginJob();
    /// Runs `work`, and fails if the camera has not kept all that it read or wrote, as after a power cycle.
    Result<> confirmed(const Work& work);
    /// The same test, for the running job so far.
    Result<> confirm();
    /// As confirmed(). If the camera refuses a part, all is rolled back. If it is cut off, findUnfinishedJob() names
    /// it, also on a later connection.
    Result<> transaction(Task task, const Work& work);
    /// As transaction(), and then puts back every setting that it changed, even if it failed or was stopped.
    Result<> runAndPutBack(Task task, const Work& work);
    /// For a job whose parts may lie on several connections. All that they change stays an unfinished job, which each
    /// part passes over, until keepUnfinishedJob().
    Result<> asPartOf(Task whole, const Work& work);
    /// For steps that must not be left half done. A stop does not end them.
    Result<> unstoppable(const Work& work);

    /// A job that has left nothing is forgotten.
    Result<std::optional<UnfinishedJob>> findUnfinishedJob(Naming naming = Naming::AsTyped);
    /// Gives what the job changed its earlier value, and leaves all else as it is.
    Result<> rollBackUnfinishedJob();
    /// Accepts the camera as the job left it.
    Result<> keepUnfinishedJob();

    // Between jobs. Each call is short, and a loss is no failure here.

    /// One step of reading what is not known yet. False if nothing is left.
    Result<bool> readAhead();
    /// Has readAhead() take these first, since they are on screen.
    void prefer(const Features& features);
    /// Reads a little that would show a power cycle, and what changes by itself.
    Result<> poll();
    /// The earlier values of settings that have changed without CamTune's doing.
    RawValues drainLostValues();
    /// How often the camera has been found to have lost its live settings.
    int losses() const;
    /// It changes with each loss, and with each connection.
    using Era = std::pair<TimePoint, int>;
    Era era() const { return {openedAt_, losses()}; }
    /// Leaves the camera as other software expects it. A stop does not cut it short.
    Result<> rest();

private:
    explicit Camera(std::unique_ptr<Unit> unit);

    /// For a request whose effects are not known.
    Result<> runCommand(CommandPort::Effect effect, const Work& work);
    Result<bool> readNextUnknown();
    Result<> restDriver();

    std::unique_ptr<Unit> unit_;
    std::set<KeyKind> unreachable_; ///< The tables that readAhead() has given up, so that it says so once.
    TimePoint openedAt_ = Clock::now();
    bool restFailed_ = false;
    bool wasTaken_ = false;
};

/// Camera::confirmed() for work that gives a value.
template <class ValueWork>
auto confirmedValue(Camera& camera, ValueWork&& work) {
    return valueThrough([&](const Work& inner) { return camera.confirmed(inner); }, work);
}

/// Camera::transaction() for work that gives a value.
template <class ValueWork>
auto transactionValue(Camera& camera, Task task, ValueWork&& work) {
    return valueThrough([&](const Work& inner) { return camera.transaction(task, inner); }, work);
}

/// Writes the steps that differ, verifies them, and turns the table on.
Result<> writeGammaTable(Camera& camera, const GammaTable& table);
/// Sets those of the settings that the camera has, and that are not so already.
Result<> setIfNeeded(Camera& camera, const OptionalSettings& settings);

} // namespace camtune
