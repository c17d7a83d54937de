#pragma once

#include "core/capture/frame_queue.h"
#include "core/imaging/frame_record.h"

#include <atomic>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <thread>
#include <vector>

namespace camtune {

/// Enough to ride out a slow write.
constexpr std::size_t recordingQueueLength = 8;

constexpr int mostRecordedFrames = 999'999;

struct RecordingReport {
    /// Frame numbers, both ends included.
    struct Gap {
        std::uint64_t first = 0;
        std::uint64_t last = 0;
        bool operator==(const Gap&) const = default;
    };

    int saved = 0;
    std::vector<Gap> gaps;        ///< Lost by the source, or because the disk fell behind.
    std::optional<Error> failure; ///< Why it ended early. What was saved is kept.

    std::uint64_t lost() const;
    QString toText() const;
};

struct RecordingRequest {
    QString folder;
    int frames = 0;
    Provenance provenance;
};

Result<> requireNoRecording(const QString& folder);
/// Creates the folder, and refuses one that holds a recording.
Result<> prepareRecordingFolder(const QString& folder);

/// Writes a TIFF for each frame that `next` gives, and frames.csv with their numbers, times and facts.
RecordingReport record(const RecordingRequest& request, const std::function<Result<FramePtr>()>& next,
                       const std::function<void(const RecordingReport&)>& progress = {});

/// Runs record() on a thread of its own.
class Recorder {
public:
    Recorder(RecordingRequest request, std::shared_ptr<FrameQueue> frames);

    /// So far.
    RecordingReport report() const;
    bool isFinished() const { return finished_; }
    void stop() { thread_.request_stop(); }

private:
    mutable std::mutex mutex_;
    RecordingReport report_;
    std::atomic<bool> finished_ = false;
    std::jthread thread_;
};

} // namespace camtune
