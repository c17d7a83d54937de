#pragma once

#include "core/link/link.h"
#include "core/sim/readout.h"
#include "core/sim/scene.h"
#include "core/sim/sim_options.h"

#include <QJsonObject>
#include <random>

namespace camtune::sim {

struct Reply {
    Bytes bytes;
    Duration delay{};
    std::optional<Baud> baud; ///< If not the camera's present rate.
    double share = 1;         ///< Of a command's whole reply, which sets its chance of a fault.
};

/// What a host has done that it must not, or should do sparingly.
struct Conduct {
    int reservedWrites = 0;
    int forbiddenStates = 0;
    int alwaysZeroBitsSet = 0;
    int writeFrames = 0;
    int eepromBytes = 0;
    int defectSaves = 0;
};

class Dice {
public:
    explicit Dice(unsigned seed) : random_(seed) {}

    bool roll(double chance) { return chance > 0 && static_cast<double>(random_()) < chance * 4294967296.0; }
    std::size_t below(std::size_t limit) { return random_() % limit; }
    /// Never the same as `byte`.
    std::uint8_t spoil(std::uint8_t byte) { return static_cast<std::uint8_t>(byte ^ (1 + below(255))); }

private:
    std::mt19937 random_;
};

/// A camera's electronics, written from its manual. It shares neither descriptions nor framing code with the host,
/// so that a mistake in one shows up against the other.
class Device {
public:
    /// Everything that it remembers, by name.
    using Memories = std::map<QString, std::span<std::uint16_t>>;

    explicit Device(const Options& startOptions) : options(startOptions), dice(startOptions.faults.seed) {}
    virtual ~Device() = default;

    /// Returns what it says unasked.
    virtual Bytes powerOn() = 0;
    virtual Baud baud() const = 0;
    /// Takes the next byte of a command. A reply is empty until the command is whole.
    virtual Reply hear(std::uint8_t byte, TimePoint at) = 0;
    /// How long the line may be idle within a command.
    virtual Duration commandPatience() const { return 250ms; }
    /// The line has been idle, so a command that was begun will not be finished.
    virtual void dropCommand() = 0;
    /// For what ends by itself. It is called before each byte is heard.
    virtual void passTime(TimePoint /*now*/) {}
    virtual Memories memories() = 0;
    /// All that it remembers. Unless a camera has another form for it, that is its memories.
    virtual QJsonObject state();
    /// False, with nothing changed, for the state of another model.
    virtual bool restore(const QJsonObject& saved);

    virtual QSize sensorSize() const = 0;
    virtual Readout readout() const = 0;
    /// With the light, the pixels and the cable that it has been given.
    Readout readoutOnBench() const {
        Readout own = readout();
        own.light = options.light;
        own.flicker = options.flicker;
        own.defocus = options.defocus;
        own.flaws = {options.stripes.value_or(ownFlaws.stripes), options.stripes == 0.0 ? 0 : ownFlaws.darkStripes,
                     options.oddEven, options.dust, options.unit};
        own.pixel = options.pixel;
        own.cable = options.cable;
        return own;
    }
    virtual std::vector<BadPixel> badPixels() const {
        return badPixelsOf(options.unit, sensorSize(), options.badPixels);
    }
    /// One step of the automatic controls, made once a frame.
    virtual void adapt(Scene& /*scene*/) {}

    Options options;
    Dice dice;
    Conduct conduct;
    Flaws ownFlaws; ///< The stripes of a model that has a correction for them.
    /// Flat-field coefficients by name, live and stored. Those that are missing correct nothing.
    std::map<QString, std::vector<int>> flat;

    /// The length of the pulses that the simulated grabber sends, in µs.
    static constexpr double triggerPulse = 10'000;
};

} // namespace camtune::sim
