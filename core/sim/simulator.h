#pragma once

#include "core/sim/device.h"

#include <QJsonObject>
#include <atomic>
#include <deque>
#include <mutex>

namespace camtune::sim {

/// A simulated camera and the wire to it, which runs at the pace of the baud rate and carries the faults.
/// It keeps no clock: whoever drives it says what time it is. Any thread may call it.
class Simulator {
public:
    explicit Simulator(std::unique_ptr<Device> device) : device_(std::move(device)) {}

    /// Those with a description of ours.
    static QStringList models();
    /// `model` may also be "genicam", or the path of a GenICam description.
    static Result<std::shared_ptr<Simulator>> create(const QString& model, const Options& options = {});

    /// The host has sent these at `now`. The camera hears nothing at a rate other than its own.
    void transmit(ByteView bytes, Baud hostBaud, TimePoint now);
    /// What has reached the host by `now`.
    Bytes collect(Baud hostBaud, TimePoint now);
    /// When the next byte reaches either end.
    std::optional<TimePoint> nextEvent() const;

    void switchOff();
    void switchOn();
    bool isOn() const;
    /// How often switchOn() has been called.
    int powerOns() const { return powerOns_; }

    /// Runs `use` on the camera's electronics, while nothing else touches them.
    template <class Use>
    auto withDevice(Use&& use) {
        const std::scoped_lock lock(mutex_);
        return use(*device_);
    }

    /// One word of a memory of the camera, such as "live" or "eeprom".
    std::uint16_t peek(const QString& memory, std::size_t index);
    void poke(const QString& memory, std::size_t index, std::uint16_t word);

    /// A state that cannot be read leaves a new unit, and one that cannot be saved only gives a warning: it is no
    /// user's work.
    void loadState(const QString& path);
    void saveState(const QString& path);
    QJsonObject saveState();
    /// False, with nothing changed, for the state of another model.
    bool restoreState(const QJsonObject& state);

private:
    struct InFlight {
        std::uint8_t byte;
        Baud baud;
        TimePoint arrives;
    };

    void answer(Reply reply, Baud baud, TimePoint at);

    mutable std::mutex mutex_;
    std::unique_ptr<Device> device_;
    bool on_ = true;
    std::atomic<int> powerOns_ = 0;
    std::deque<InFlight> toCamera_;
    std::deque<InFlight> toHost_;
    std::deque<InFlight> inAdapter_; ///< Received, and not yet handed to the host.
    TimePoint lastHeard_;
};

/// Caps the lens of a simulator, or gives it even light, for as long as it exists. With none it does nothing.
class LightChange {
public:
    LightChange(Simulator* simulator, Light light) : simulator_(simulator), other_(light) { swap(); }
    LightChange(const LightChange&) = delete;
    LightChange& operator=(const LightChange&) = delete;
    ~LightChange() { swap(); }

private:
    void swap() {
        if (simulator_)
            simulator_->withDevice([this](Device& device) { std::swap(device.options.light, other_); });
    }

    Simulator* simulator_;
    Light other_;
};

} // namespace camtune::sim
