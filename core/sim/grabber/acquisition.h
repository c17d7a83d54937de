#pragma once

#include "core/capture/frame_source.h"
#include "core/sim/grabber/feature_port.h"

#include <atomic>
#include <deque>
#include <list>
#include <memory>
#include <span>

namespace camtune::sim {

/// The error codes of GenTL.
enum Status : std::int32_t {
    Done = 0,
    NotInitialised = -1002,
    NotImplemented = -1003,
    InUse = -1004,
    Denied = -1005,
    BadHandle = -1006,
    BadId = -1007,
    BadParameter = -1009,
    InputOutput = -1010,
    Timeout = -1011,
    Aborted = -1012,
    NotAvailable = -1014,
    TooSmall = -1016,
    BadIndex = -1017,
    Busy = -1022
};

/// One opened device of the simulated grabber, with its stream. It refuses calls that are out of the standard's order.
class Acquisition {
public:
    struct Buffer {
        std::span<std::uint8_t> memory;
        void* userData = nullptr;
        FrameLayout layout{};
        std::uint64_t frameId = 0;
        bool incomplete = false;
    };

    static constexpr std::size_t leastBuffers = 5;
    static constexpr std::size_t alignment = 4096;

    explicit Acquisition(std::shared_ptr<Board> board) : board_(std::move(board)), port(*board_) {}
    ~Acquisition();
    Acquisition(const Acquisition&) = delete;
    Acquisition& operator=(const Acquisition&) = delete;

    const GrabberSwitches& switches() const { return board_->switches; }
    Status writePort(std::uint64_t address, ByteView bytes);
    Status announce(std::span<std::uint8_t> memory, void* userData, void** handle);
    Status revoke(void* handle);
    Status queue(void* handle);
    void discardQueue() { queued_.clear(); }
    Status startStream();
    Status stopStream();
    /// Makes the next frame on the caller's thread.
    Status wait(Duration timeout, Buffer*& filled);
    Buffer* find(void* handle);
    bool isIdle() const {
        return !streaming_ && buffers_.empty() && !eventRegistered && port[FeaturePort::Locked] == 0;
    }

private:
    void fill(Buffer& buffer);

    std::shared_ptr<Board> board_;
    std::unique_ptr<FrameSource> camera_;
    Frame frame_;
    std::list<Buffer> buffers_;
    std::deque<Buffer*> queued_;
    bool streaming_ = false;
    bool acquiring_ = false;
    int frames_ = 0;
    int framesAtStart_ = 0;

public:
    FeaturePort port;
    // Their addresses serve as the handles of the stream and the event.
    bool streamOpen = false;
    bool eventRegistered = false;
    std::atomic<bool> killed = false;
};

} // namespace camtune::sim
