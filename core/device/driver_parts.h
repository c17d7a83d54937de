#pragma once

#include "core/base/timing.h"
#include "core/device/description.h"
#include "core/device/task.h"

namespace camtune {

// What a driver offers besides settings. None of these keeps what it has read, or tells the DriverObserver of it.

using PartlyKnown = std::vector<std::optional<int>>;

enum class Reading {
    Quick,    ///< A defect slot that looks free may be looked at once, unless the line has shown a fault.
    Thorough, ///< For a backup.
};

/// Numbers that a camera holds by index. A row is what one request carries.
class TablePort {
public:
    enum class Direction { Read, Write };

    virtual ~TablePort() = default;

    /// The size of the rows in which `count` numbers are best moved, if no request may take much longer than `budget`.
    virtual Result<std::size_t> rowSize(Direction direction, std::size_t count, std::optional<Duration> budget) = 0;
    /// Gives the row that begins at `first`, and may give the rest of the table with it. A number in `expected`, which
    /// has the size of the row, counts as read once.
    virtual Result<std::vector<int>> read(std::size_t first, std::span<const std::optional<int>> expected,
                                          Reading reading) = 0;
    /// Writes one row, and does not read it back. `held` is the whole table before that.
    virtual Result<> write(std::size_t first, std::span<const int> row, const PartlyKnown& held,
                           const Progress& progress) = 0;

    /// Whether the camera has a command that makes this table permanent. Otherwise a user set may hold it.
    virtual bool hasCommit() const { return false; }
    /// What it has saved cannot be read back. It is never sent again after a silence.
    virtual Result<> commit() { return {}; }
};

class GammaPort : public TablePort {
public:
    /// Which of Description::tableChannels it works on. At first that is the one that the camera has selected.
    virtual QString channel() const { return {}; }
    virtual void useChannel(const QString& /*channel*/) {}
    /// For the whole table, where a drag cannot send a part of it in good time.
    virtual Duration timeToSend() const { return {}; }
    /// It is shown after each write.
    virtual QString warning() const { return {}; }
};

/// A gamma table whose steps are settings, and so are read and written with the others.
class GammaRegisters {
public:
    virtual ~GammaRegisters() = default;

    virtual RawValues valuesOf(const GammaTable& table) const = 0;
    /// Writes what differs, with no read-back, and does not leave the camera at rest.
    virtual Result<> stream(const GammaTable& table) = 0;
    /// Reads back a little of what stream() wrote. True once it has nothing more to read.
    virtual Result<bool> confirmSome() = 0;
};

/// A table of two numbers for each slot: x and y.
class DefectPort : public TablePort {
public:
    enum class Slots {
        Fixed,   ///< An entry stays in its slot.
        Gapless, ///< The same, but the camera may stop at the first free slot.
        Own,     ///< The camera chooses the slots, so the whole list is one row to write.
    };
    virtual Slots slots() const = 0;
    /// What read() gives for a free slot, if that is known.
    virtual std::optional<TablePoint> freeValue() const { return noDefect; }
};

/// The words of FlatScheme::table.
class FlatPort : public TablePort {
public:
    /// Every transfer runs within this, since some cameras show the table only while no frames flow.
    virtual Result<> whileReachable(const Work& work) { return work(); }
    virtual bool interruptsFrames() const { return false; }
    /// For the whole table, at the present baud rate.
    virtual Duration timeToRead() const { return {}; }
};

/// A flat-field table that moves only whole, and of which only the stored one can be read.
class BlindFlatPort {
public:
    virtual ~BlindFlatPort() = default;

    /// `expected` counts as read once, unless it is empty.
    virtual Result<std::vector<int>> readStored(std::span<const int> expected, const Progress& progress) = 0;
    /// A stop does not cut these two short, since the camera would take all that follows for the table.
    virtual Result<> writeLive(std::span<const int> words, const Progress& progress) = 0;
    virtual Result<> writeStored(std::span<const int> words, const Progress& progress) = 0;
    /// Puts the stored table to use.
    virtual Result<> reload() = 0;
    virtual Duration timeToRead() const = 0;
};

/// The entries of a list whose free slots hold noDefect.
std::set<TablePoint> listedPoints(const PartlyKnown& numbers);

/// Power-on settings that can be read and written one by one, as an EEPROM.
class PowerOnPage {
public:
    enum class BaudRate { Leave, Store };

    virtual ~PowerOnPage() = default;

    /// A value in `expected` counts as read once.
    virtual Result<RawValues> read(const RawKeys& keys, const RawValues& expected) = 0;
    /// What to write so that a page that is as `held` becomes as `wanted`. It refuses a forbidden state.
    virtual Result<RawValues> plan(const RawValues& held, const RawValues& wanted, BaudRate rate) const = 0;
    /// It reads each value back.
    virtual Result<> write(const RawValues& values) = 0;
    virtual bool holdsBaud() const = 0;
};

/// Whole states that a camera keeps by name, and that can be read only by loading them: user sets, memory banks, or
/// saved gamma or flat-field tables.
class SetMemory {
public:
    /// How the set that the camera starts with is chosen.
    enum class Choice { Fixed, ByCommand, ByLoading };
    enum class Loading {
        Harmless,     ///< All that a load replaces can be read before it, and put back.
        LosesUnknown, ///< A set may hold settings that the description does not list.
        OnlyIfAsked,  ///< A load can cut the connection.
    };
    struct Facts {
        QStringList sets;  ///< Those that may be saved to.
        QString factory;   ///< Empty if there is none.
        QString choiceKey; ///< It tells what the sets hold: the settings, the gamma table or the flat field.
        Choice choice = Choice::Fixed;
        Loading loading = Loading::Harmless;
        bool numberIsSafe = false; ///< The line cannot change the number of a set, as if there is a checksum.
        bool tellsChoice = true;   ///< The camera can be asked which set it starts with.
    };

    explicit SetMemory(Facts given) : facts(std::move(given)) {}
    virtual ~SetMemory() = default;

    /// Nothing if the camera does not tell, and this connection has not chosen one.
    virtual Result<std::optional<QString>> powerOnSet() = 0;
    /// It is never sent again after a silence, since a camera that has restarted would save something else.
    virtual Result<> save(const QString& set) = 0;
    /// The driver forgets its settings.
    virtual Result<> load(const QString& set) = 0;
    /// Only for Choice::ByCommand.
    virtual Result<> choose(const QString& /*set*/) { return {}; }
    /// What a load may change although no backup holds it, such as selectors and settings of the link.
    virtual Result<RawValues> readSurroundings() { return RawValues(); }
    /// False if the last reading has missed a setting, or has found a value that cannot be written. A load would
    /// replace that for good.
    virtual bool canPutBack() const { return true; }
    /// Runs `work` while no frames flow, where the driver can stop them.
    virtual Result<> whileStopped(const Work& work) { return work(); }

    const Facts facts;
};

/// Requests whose effects the description does not tell: features of FeatureType::Command, and what the user types.
class CommandPort {
public:
    enum class Effect {
        None,     ///< A query or a trigger.
        Settings, ///< It may change any setting or table.
        Unknown,  ///< It may also change what CamTune cannot read.
        Stored,   ///< It may change what the camera starts with.
    };

    virtual ~CommandPort() = default;

    virtual Effect effectOf(const Feature& command) const = 0;
    /// It waits for the command where the camera says when it is done.
    virtual Result<> execute(const Feature& command) = 0;

    /// These two are only for a camera with Description::hasConsole. The reply keeps its control characters.
    virtual Effect effectOfTyped(const QString& /*command*/) const { return Effect::None; }
    virtual Result<QString> sendTyped(const QString& /*command*/) { return QString(); }
};

struct CameraFile {
    QString name;
    std::optional<qint64> size; ///< In bytes, if the camera tells it.
    QString whyProtected;       ///< Empty if CamTune may write it.
};

/// The files that a camera keeps. Each call closes its file, whatever happens.
class FilePort {
public:
    static constexpr qint64 largestFile = 64 << 20;

    virtual ~FilePort() = default;

    virtual Result<std::vector<CameraFile>> list() = 0;
    /// Nothing if the camera has the name, but no such file at present.
    virtual Result<std::optional<QByteArray>> read(const QString& name, const Progress& progress) = 0;
    /// It does not read the file back.
    virtual Result<> write(const QString& name, const QByteArray& bytes, const Progress& progress) = 0;
};

/// The serial line by which the camera is reached.
class SerialLine {
public:
    virtual ~SerialLine() = default;

    virtual Baud baud() const = 0;
    /// The fastest that camera and port can both change to.
    virtual Baud fastestBaud() const = 0;
    /// It lasts until power-off.
    virtual Result<> changeBaud(Baud baud) = 0;

    struct RoundTrip {
        Duration took{};
        bool faulty = false;
    };
    /// Times up to `count` harmless reads, as many as `patience` allows.
    virtual Result<std::vector<RoundTrip>> timeReads(int count, Duration patience) = 0;
};

} // namespace camtune
