#pragma once

#include "core/base/line.h"
#include "core/device/driver_parts.h"
#include "core/device/raw_access.h"

namespace camtune {

enum class Access { ReadWrite, ReadOnly };
Result<> requireWritable(Access access);

/// What a BlindFlatPort was doing.
enum class Transfer { None, Reading, WritingLive, WritingStored };

struct ConnectOptions {
    std::optional<Baud> baud; ///< It is found if it is not given.
    Access access = Access::ReadWrite;
    const StopFlag* stop = nullptr;
    Logger log;
    QString port{}; ///< The one name of the port, under which its journal is kept.
    bool simulated = false;
    bool keepBaud = false;    ///< Connecting must not raise the baud rate.
    Progress progress{};      ///< Of fetching a description from the camera, in bytes.
    DescriptionPtr earlier{}; ///< Of the last connection. It is kept if the camera describes itself the same again.
    Transfer cutOff = Transfer::None; ///< The last connection has ended in it, so the camera may still be at it.
};

/// Name and value of what a camera can tell of itself. The serial number comes first.
using Identity = std::vector<std::pair<QString, QString>>;

enum class Ask { IfUnknown, Again };
enum class Extent {
    Picture,    ///< At least the features of Known::ofPicture.
    Listed,     ///< Every listed feature, under the present selection.
    Selections, ///< Every setting under each selection too, and the gamma table.
};

/// Where the values of a change come from. A preset holds whatever an automatic control had set when it was saved.
enum class Origin { Typed, Preset };

/// What a driver tells the Camera above it, which keeps the journal and watches for a power cycle. Until a Camera
/// takes the driver over, this class itself listens and does nothing.
class DriverObserver {
public:
    virtual ~DriverObserver() = default;

    /// Settings that were read, without those that move by themselves. It fails if they show a power cycle.
    virtual Result<> afterRead(const RawValues& /*values*/) { return {}; }
    /// Everything that the coming writes may change, and what they will leave. Nothing may be written if it fails.
    virtual Result<> beforeWrite(const RawValues& /*before*/, const RawValues& /*after*/) { return {}; }
    /// Comes before each write, with a test for the keys whose values it may move.
    virtual void invalidate(const std::function<bool(const QString& key)>& /*moves*/) {}
    /// Settings that were written and read back.
    virtual void afterWrite(const RawValues& /*values*/) {}
    /// Comes before a selector is moved, with the values that Driver::rest() will give back. An entry without a value
    /// is a command that must follow, such as the one that closes a file.
    virtual void beforeSelecting(const Selection& /*home*/) {}
    /// Fails if a power cycle has spoilt the plan. It may call the driver, and leave it at rest.
    virtual Result<> confirmIfInterrupted() { return {}; }
    virtual void warn(const QString& message) { earlyWarnings << message; }

    void invalidateKeys(const RawKeys& keys) {
        invalidate([&](const QString& key) { return keys.contains(key); });
    }

    QStringList earlyWarnings;
};

/// One kind of camera on the wire. It knows nothing of files, jobs or backups, and never takes a change back.
/// Every call blocks, and all come from one thread.
class Driver {
public:
    Driver(const Driver&) = delete;
    Driver& operator=(const Driver&) = delete;
    virtual ~Driver() = default;

    /// The parts that a camera may have. Each belongs to the driver.
    struct Parts {
        GammaPort* gamma = nullptr;
        GammaRegisters* gammaRegisters = nullptr; ///< In place of `gamma`.
        DefectPort* defects = nullptr;
        PowerOnPage* page = nullptr;
        std::vector<SetMemory*> memories{}; ///< The one for the settings comes first.
        SerialLine* serialLine = nullptr;
        CommandPort* commands = nullptr;
        FilePort* files = nullptr;
        FlatPort* flat = nullptr;
        SetMemory* flatBanks = nullptr;     ///< Only with `flat`.
        BlindFlatPort* blindFlat = nullptr; ///< In place of those two.

        std::vector<SetMemory*> allMemories() const;
    };
    const Parts& parts() const { return parts_; }
    DriverObserver& observer() { return *observer_; }
    /// Hands over the warnings of connecting too.
    void setObserver(DriverObserver& observer);

    virtual const Description& description() const = 0;
    virtual Line& line() = 0;
    virtual Result<Identity> identify() = 0;

    /// Comes before a job that writes. It fails if another program controls the camera.
    virtual Result<> claim() { return {}; }
    /// Whether the last attempt has found that so.
    virtual bool isTaken() const { return false; }

    /// What is known, without asking the camera. The caller may add the gamma table and the power-on values.
    virtual Settings& settings(const RawValues& atPowerOn, const Assumptions& assumptions) = 0;
    /// Reads those that are not known.
    virtual Result<> readFeatures(std::span<const Feature* const> features) = 0;
    virtual Result<> readAll(Ask ask, Extent extent) = 0;
    /// Asks the camera for these settings, and leaves out what it does not give.
    virtual Result<RawValues> read(const RawKeys& keys) = 0;
    /// Asks the camera for all that a backup holds, apart from the tables.
    virtual Result<RawValues> readState(const Progress& progress) = 0;
    /// Of a whole state, what does not move by itself.
    virtual RawValues steadyPart(const RawValues& state) const { return state; }
    /// Has everything read again.
    virtual void invalidate() = 0;

    /// The features that write() would change with Adjust::Yes, and their new values.
    virtual Result<Assignments> preview(std::span<const Assignment> assignments) = 0;
    /// Plans the whole change, writes it in an order that the camera takes, and reads it back.
    virtual Result<Change> write(std::span<const Assignment> assignments, Adjust adjust, Origin origin) = 0;
    /// The same for settings that the camera has held before. What stays locked is named in Change::skipped.
    virtual Result<Change> write(const RawValues& values) = 0;
    /// What a reset writes, after loading the factory's set if Description::resetLoadsSet says so.
    virtual Result<RawValues> defaults() { return RawValues(); }

    /// Reads again, and says in sentences what in the replies could mislead although it fits the description.
    virtual Result<QStringList> doubts() { return QStringList(); }

    /// One short step of reading what is not known yet, between jobs. False if nothing of that extent is left.
    virtual Result<bool> readAhead(Extent extent) = 0;
    /// Has readAhead() take these as part of Extent::Picture, since they are on screen.
    virtual void prefer(const Features& /*features*/) {}
    /// Reads what changes by itself, and at least something.
    virtual Result<> poll() = 0;

    /// Leaves the camera as other software expects it, with every selector back. A stop does not cut it short.
    virtual Result<> rest() = 0;
    /// Takes the steps that an earlier connection has left, from the last on, and says what it has found to do.
    virtual Result<QStringList> restoreSelection(const Selection& /*home*/) { return QStringList(); }

protected:
    Driver() = default;

    Parts parts_;

private:
    DriverObserver untilTakenOver_;
    DriverObserver* observer_ = &untilTakenOver_;
};

} // namespace camtune
