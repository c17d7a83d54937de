#include "core/sim/sim_source.h"

#include "core/sim/sensor.h"

#include <atomic>
#include <thread>

namespace camtune::sim {
namespace {

class SimSource final : public FrameSource {
public:
    SimSource(std::shared_ptr<Simulator> simulator, FramePtr scene, FirstBlock first)
        : first_(first), simulator_(std::move(simulator)), sensor_(simulator_->withDevice([&](const Device& device) {
              return Sensor(Scene(device.sensorSize(), std::move(scene)), device.badPixels());
          })) {}

    Result<> start() override {
        // The scene is worked out now, while the first frame is exposed, so that it delays no later one.
        const TimePoint started = Clock::now();
        const Readout readout = currentReadout();
        for (int plane = 0; plane < readout.layout().format.samplesPerPixel(); ++plane)
            sensor_.scene().row(filterOf(readout, plane), 0);
        // The camera has been running unwatched, so its automatic controls have settled.
        for (int frame = 0; frame < 40; ++frame)
            adapt();
        lastFrameAt_ = std::max(started, Clock::now() - readout.period);
        firstBlock_ = first_ == FirstBlock::Tall;
        return {};
    }

    bool canTrigger() const override { return true; }
    Result<> trigger() override {
        pulseAt_ = Clock::now();
        return {};
    }

    Result<Grab> grab(Frame& frame, Duration timeout) override {
        // The registers may change during the wait, so it goes in short steps.
        for (const TimePoint until = Clock::now() + timeout;;) {
            Readout readout = currentReadout();
            const TimePoint now = Clock::now();
            const TimePoint due = dueTime(readout, now);
            if (now >= due) {
                deliver(readout, due, frame);
                return Grab::Delivered;
            }
            if (now >= until)
                return Grab::NothingYet;
            std::this_thread::sleep_until(std::min({due, until, now + 20ms}));
        }
    }

private:
    Readout currentReadout() const {
        return simulator_->withDevice([](const Device& device) { return device.readoutOnBench(); });
    }

    void adapt() {
        simulator_->withDevice([this](Device& device) { device.adapt(sensor_.scene()); });
    }

    TimePoint dueTime(const Readout& readout, TimePoint now) {
        const bool freeRunning = simulator_->isOn() && !readout.triggered;
        if (!freeRunning || readout.period != period_)
            lastFrameAt_ = std::max(lastFrameAt_, now - (freeRunning ? readout.period : 0ms));
        period_ = readout.period;
        if (freeRunning) {
            pulseAt_ = TimePoint::max();
            return lastFrameAt_ + readout.period;
        }
        const TimePoint pulse = pulseAt_;
        return pulse == TimePoint::max() || !simulator_->isOn() ? TimePoint::max()
                                                                : pulse + readout.triggerDelay + readout.period;
    }

    void deliver(Readout& readout, TimePoint due, Frame& frame) {
        // A grabber holds a few frames for a reader that is late, and loses the ones before.
        constexpr std::int64_t framesHeld = 3;
        const std::int64_t missed =
            readout.triggered ? 0 : std::max<std::int64_t>(0, (Clock::now() - due) / readout.period - framesHeld);
        number_ += missed;
        lastFrameAt_ = due + missed * readout.period;
        pulseAt_ = TimePoint::max();
        if (readout.lineScan) {
            readout.region.moveTop(line_);
            if (std::exchange(firstBlock_, false))
                readout.region.setHeight(firstBlockLines);
            line_ = (line_ + readout.region.height()) % sensor_.scene().size().height();
        }
        sensor_.capture(readout, toSeconds(lastFrameAt_ - createdAt_), frame);
        frame.number = number_++;
        frame.time = lastFrameAt_;
        adapt();
    }

    FirstBlock first_;
    std::shared_ptr<Simulator> simulator_;
    Sensor sensor_;
    TimePoint createdAt_ = Clock::now();
    TimePoint lastFrameAt_;
    Duration period_{};
    TimePoint pulseAt_ = TimePoint::max();
    std::uint64_t number_ = 0;
    int line_ = 200;
    bool firstBlock_ = true;
};

} // namespace

std::unique_ptr<FrameSource> openSimSource(std::shared_ptr<Simulator> simulator, FramePtr scene, FirstBlock first) {
    return std::make_unique<SimSource>(std::move(simulator), std::move(scene), first);
}

} // namespace camtune::sim
