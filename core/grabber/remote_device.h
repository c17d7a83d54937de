#pragma once

#include "core/capture/frame_source.h"
#include "core/genicam/node_map.h"

#include <atomic>
#include <mutex>
#include <thread>

namespace camtune {

/// When to hold a GigE camera's control, which keeps other programs from changing it.
enum class Control { Always, ForFrames };

/// A GigE camera takes changes only from the program that controls it. This class itself is for any other camera.
class Controller {
public:
    virtual ~Controller() = default;

    /// Takes control, if it has none. The source must be stopped.
    virtual Result<> claim() { return {}; }
    /// Whether the last attempt has found another program in control.
    virtual bool isTaken() const { return false; }
    /// How often the camera has dropped control, as it does when it restarts.
    virtual std::size_t drops() const { return 0; }
};

/// A camera that describes itself, on one connection for its registers and its frames.
struct RemoteDevice {
    QByteArray file;    ///< Its description, as it gave it.
    NodeMap::Port port; ///< Another thread may use it while the source grabs. It lives as long as the source.
    SourcePtr source;
    std::shared_ptr<Controller> control = std::make_shared<Controller>();
    // A test has a clock of its own.
    std::function<TimePoint()> now = &Clock::now;
    std::function<void(Duration)> sleep = [](Duration duration) { std::this_thread::sleep_for(duration); };
};

/// Shares a RemoteDevice between the thread of the settings and that of the frames. The first to need it opens it.
class SharedDevice {
public:
    /// The open device. Its frames go through a lock, so that the settings can pause them.
    class Connection final : public FrameSource {
    public:
        explicit Connection(RemoteDevice device) : device_(std::move(device)) {}

        const RemoteDevice& device() const { return device_; }
        Result<> read(std::uint64_t address, std::span<std::uint8_t> bytes) {
            return noting(device_.port.read(address, bytes));
        }
        Result<> write(std::uint64_t address, ByteView bytes) { return noting(device_.port.write(address, bytes)); }
        Result<> claim();
        bool isStreaming() const { return started_; }
        bool isLost() const { return lost_; }
        /// Stops the stream for `work`, if it runs, and starts it again with the size and format that it has then.
        Result<> whileStopped(const std::function<Result<>()>& work);

        Result<> start() override;
        void stop() override;
        Result<Grab> grab(Frame& frame, Duration timeout) override;

        bool canTrigger() const override;
        Result<> trigger() override;
        std::optional<PacketReport> packets() const override;
        Result<PacketTuning> tunePackets(const PacketRequest& request) override;

    private:
        Result<> noting(Result<> result);
        std::unique_lock<std::mutex> lockSource() const;

        RemoteDevice device_;
        /// A thread holds this while it waits for the other, so that one that grabs in a loop cannot starve it.
        mutable std::mutex turnstile_;
        mutable std::mutex source_;
        std::atomic<bool> started_ = false;
        std::atomic<bool> lost_ = false;
        std::optional<Error> notRestarted_;
    };

    explicit SharedDevice(std::function<Result<RemoteDevice>()> open) : open_(std::move(open)) {}

    /// The same one for as long as anybody holds it and it has not been lost.
    Result<std::shared_ptr<Connection>> connection();

private:
    std::function<Result<RemoteDevice>()> open_;
    std::mutex mutex_;
    std::weak_ptr<Connection> connection_;
};

} // namespace camtune
