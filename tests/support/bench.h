#pragma once

#include "core/capture/frame_source.h"
#include "core/drivers/described/codes.h"
#include "core/drivers/registers/register_driver.h"
#include "core/rig/drivers.h"
#include "core/sim/gencp_device.h"
#include "core/sim/sensor.h"
#include "core/sim/simulator.h"
#include "core/sim/text_device.h"
#include "core/storage/backup.h"
#include "tests/support/testing.h"

#include "tests/support/gige_bench.h"

namespace camtune::test {

inline const QString mono = "stc-spb881pcl";
inline const QString colour = "stc-spc881pcl";
/// For a Bench: the GenICam camera over GigE Vision.
inline const QString overGige = "genicam-gige";
/// The simulator's index of the first gamma step, and of any register in bank 1 or device 100000.
constexpr int secondSpace = 256;
constexpr int firstStep = secondSpace + 0x50;

/// "02 00 01".
Bytes bytesOf(const QString& hexText);
sim::Options freeRunning();
/// The simulated models whose settings are registers.
QStringList registerModels();
/// Those with a description, and the GenICam camera.
QStringList allModels();
/// As findCamera().
Result<RegisterMapPtr> findRegisterMap(const QString& idOrPath);
GammaTable tableOf(const Curve& curve);
/// Whether the feature has the value nearest to that one which it can take.
bool holdsNearest(const Assignment& asked, const Registers& state);
/// "Gain=6 Width=100".
std::vector<Assignment> assignmentsOf(const Description& description, const QString& text);
/// A value that the feature can take in `state`.
Assignment randomAssignment(const RegisterFeature& feature, const Registers& state, std::mt19937& random);
Registers withHostDefaults(const FeatureMap& description, const Registers& registers);
/// A test name for a camera's id.
std::string nameOfModel(const testing::TestParamInfo<QString>& info);

/// All that a simulated camera holds, by the keys of its driver. A table that cannot be read is left out, and so is a
/// value that an automatic control keeps moving.
struct Holdings {
    RawValues live;
    RawValues stored; ///< What it would hold after a power cycle.
    RawValues selectors;
};
/// With the defects in the order of their pixels.
RawValues inAnySlots(RawValues values);

/// A host and a simulated camera on a clock of their own, so that time-outs take no real time.
class Bench {
public:
    /// `model` may be the path of a description.
    explicit Bench(const QString& model, const sim::Options& options = freeRunning());
    ~Bench();

    /// `as` is the model that the host takes it for.
    Result<> connect(const ConnectOptions& options = {}, const DescriptionPtr& as = nullptr);
    /// Connects at the first call.
    Camera& camera();
    /// For a camera of registers.
    RegisterDriver& driver();
    /// For a GenICam camera: runs `use` on what the simulator holds.
    template <class Use>
    auto withRegisters(Use&& use) const {
        return simulator->withDevice(
            [&](sim::Device& device) { return use(static_cast<sim::GencpDevice&>(device).registers()); });
    }
    QString trueValue(const QString& feature) const {
        return withRegisters([&](sim::GenicamRegisters& own) { return own.value(feature).value_or("none"); });
    }
    DefectList* defects();
    void disconnect();

    /// As a run of camtune-cli: it connects, does the work, confirms it, and disconnects.
    /// A run that is killed fails with ErrorKind::Cancelled.
    Result<> command(const std::function<Result<>()>& work, const ConnectOptions& options = {});
    /// The camera is off from when the host sends that many more requests, for `outage`.
    void cyclePowerAfter(std::size_t requests, Duration outage = 1500ms);
    /// Ends the command at the first request for which the condition holds. Nothing of it runs on but destructors.
    void killWhen(const std::function<bool()>& condition);
    /// Whether the last of those two has happened.
    bool struck = false;

    Result<Change> set(const QString& text, Adjust adjust = Adjust::No);
    double get(const QString& name);
    /// Bytes for the camera as they are, and all that comes back within `patience`.
    Bytes ask(const QString& hexText, int baud = 9600, Duration patience = 400ms);
    /// The frames sent that are Sentech writes, in hexadecimal.
    QStringList writes() const;

    /// The rate that the camera has, once a change that is under way has taken effect.
    Baud trueBaud() const;
    int live(int index) const { return simulator->peek("live", index); }
    int eeprom(int index) const { return simulator->peek("eeprom", index); }
    /// Low byte first.
    int liveNumber(int first, int bytes) const;
    std::vector<std::uint16_t> memory(const QString& name) const;
    /// The camera's settings as its simulator holds them, in use or for power-on.
    Registers truth(Page page = Page::Live) const;
    /// Likewise for a table whose free slots hold FFFFh. Empty for a camera without one.
    DefectEntries trueDefects(Page page = Page::Live) const;
    std::optional<GammaTable> trueTable(Page page = Page::Live) const;
    /// All that the simulator of a text camera holds.
    sim::TextDevice::Values textValues(Page page = Page::Live) const;
    /// Settings and defects as the simulator holds them, in a form that can only be compared.
    QString liveState() const { return stateOf(Page::Live); }
    QString storedState() const {
        return features && features->powerOnMemory == PowerOnMemory::None ? QString() : stateOf(Page::PowerOn);
    }
    /// A GenICam camera must have the simulator's own description.
    Holdings holdings() const;
    /// Three assignments to features that no rule ties to any other.
    QStringList looseSettings() const;
    /// Whether a request saves or loads a user set, or saves something that cannot be read back.
    bool savesSet(ByteView request) const;
    bool loadsSet(ByteView request) const;
    bool savesBlindly(ByteView request) const;
    sim::Conduct conduct() const;
    sim::Readout readout() const;
    void setFaults(const sim::Faults& faults) const;
    /// A frame of `scene`, or of the chart, after the automatic controls have had `steps` frames.
    Frame picture(const FramePtr& scene = nullptr, int steps = 0);

    std::shared_ptr<sim::Simulator> simulator;
    std::shared_ptr<const FeatureMap> features; ///< Null for a GenICam camera.
    RegisterMapPtr description;                 ///< The same, for a camera of registers.
    DescriptionPtr ownDescription;              ///< What a GenICam camera gave when it was last connected.
    TimePoint now = TimePoint() + 1h;
    std::vector<Bytes> sent;
    /// Sees each frame first. An error stands for a port that has gone.
    std::function<Result<>(ByteView)> beforeSending;
    bool linkChangesBaud = true;
    QStringList backupPaths;
    SafetyBackup safety{[this](const QString& path) { backupPaths << path; }};

private:
    QString stateOf(Page page) const;
    bool runsCommand(ByteView request, const QString& command) const;

    std::unique_ptr<GigeBench> gige_;
    std::unique_ptr<Camera> camera_;
    std::optional<sim::Sensor> sensor_;
    FramePtr scene_;
};

/// Filled by `value(x, y, sample)`. The format is not packed.
Frame makeFrame(const FrameLayout& layout, const std::function<int(int, int, int)>& value);
/// From a source that has been started.
Frame nextFrame(FrameSource& source);
FramePtr flatScene(int red, int green, int blue);

} // namespace camtune::test
