#include "core/capture/recorder.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/imaging/image_file.h"

#include "core/base/files.h"
#include "core/base/maps.h"
#include "core/platform/outcome.h"
#include <QDir>
#include <QFile>

namespace camtune {
namespace {

const QString indexName = "frames.csv";

tl::unexpected<Error> cannotRecordTo(const QFile& file) {
    return fail(ErrorKind::Source, Text::tr("The recording stopped, because %1 cannot be written: %2.")
                                       .arg(file.fileName(), platform::asCause(file.errorString())));
}

/// Not writeFile(): waiting for the disk after each frame would lose the next.
Result<> appendTo(QFile& file, QByteArrayView bytes) {
    const bool isOpen = file.isOpen() || file.open(QIODevice::WriteOnly | QIODevice::NewOnly | QIODevice::Unbuffered);
    return isOpen && writeWhole(file, bytes) ? Result<>() : cannotRecordTo(file);
}

/// A network share may report a failed write only now.
Result<> closeRecorded(QFile& file) {
    file.close();
    return file.error() == QFile::NoError ? Result<>() : cannotRecordTo(file);
}

Result<> saveFrame(const Frame& frame, const Provenance& provenance, const QString& path) {
    LET_OR_RETURN(bytes, encodeFrame(frame, "tif", provenance));
    QFile file(path);
    Result<> written = appendTo(file, bytes);
    const bool created = file.isOpen();
    written = written.and_then([&] { return closeRecorded(file); });
    if (!written && created)
        file.remove();
    return written;
}

/// The columns of the index for what the camera sends along. The first frame decides which there are.
class FactColumns {
public:
    FactColumns() = default;
    explicit FactColumns(const FrameFacts& first) : hasTimestamp_(first.timestamp), chunks_(keysOf(first.chunks)) {}

    QString titles() const {
        QString line = hasTimestamp_ ? ",camera_timestamp_ns" : "";
        for (const QString& name : chunks_)
            line += ',' + name;
        return line;
    }

    QString cellsOf(const FrameFacts& facts) const {
        QString line;
        if (hasTimestamp_)
            line += ',' + (facts.timestamp ? QString::number(facts.timestamp->count()) : QString());
        for (const QString& name : chunks_)
            line += ',' + lookUp(facts.chunks, name).value_or(QString());
        return line;
    }

private:
    bool hasTimestamp_ = false;
    std::set<QString> chunks_;
};

} // namespace

std::uint64_t RecordingReport::lost() const {
    std::uint64_t count = 0;
    for (const Gap& gap : gaps)
        count += gap.last - gap.first + 1;
    return count;
}

QString RecordingReport::toText() const {
    constexpr qsizetype mostListed = 20;
    QStringList numbers;
    for (const Gap& gap : gaps)
        numbers << (gap.first == gap.last ? QString::number(gap.first) : QString("%1–%2").arg(gap.first).arg(gap.last));
    const QString counts = Text::tr("%1 saved, %2 lost.").arg(saved).arg(lost());
    return gaps.empty()
               ? counts
               : counts + ' ' + Text::tr("Lost frame numbers: %1").arg(shortened(numbers, mostListed).join(", "));
}

Result<> requireNoRecording(const QString& folder) {
    if (!QDir(folder).entryList({indexName, "frame_*.tif"}, QDir::Files).empty())
        return badInput(Text::tr("%1 already holds a recording. Choose another folder.").arg(folder));
    return {};
}

Result<> prepareRecordingFolder(const QString& folder) {
    RETURN_ON_ERROR(requireNoRecording(folder));
    RETURN_ON_ERROR(makeFolder(folder));
    return requireWritablePath(QDir(folder).filePath(indexName));
}

RecordingReport record(const RecordingRequest& request, const std::function<Result<FramePtr>()>& next,
                       const std::function<void(const RecordingReport&)>& progress) {
    RecordingReport report;
    const QDir folder(request.folder);
    QFile index(folder.filePath(indexName));
    TimePoint start;
    FactColumns columns;
    std::uint64_t lastNumber = 0;
    const auto saveNext = [&]() -> Result<> {
        LET_OR_RETURN(frame, next());
        if (report.saved == 0) {
            start = frame->time;
            columns = FactColumns(frame->facts);
            RETURN_ON_ERROR(appendTo(index, ("file,number,seconds,lost_before" + columns.titles() + '\n').toUtf8()));
        }
        const std::uint64_t missed =
            report.saved > 0 && frame->number > lastNumber ? frame->number - lastNumber - 1 : 0;
        const QString name = QString("frame_%1.tif").arg(report.saved + 1, 6, 10, QChar('0'));
        RETURN_ON_ERROR(saveFrame(*frame, request.provenance, folder.filePath(name)));
        ++report.saved;
        if (missed > 0)
            report.gaps.push_back({lastNumber + 1, frame->number - 1});
        lastNumber = frame->number;
        return appendTo(index, QString("%1,%2,%3,%4%5\n")
                                   .arg(name)
                                   .arg(frame->number)
                                   .arg(toSeconds(frame->time - start), 0, 'f', 6)
                                   .arg(missed)
                                   .arg(columns.cellsOf(frame->facts))
                                   .toUtf8());
    };
    while (report.saved < request.frames && !report.failure) {
        if (const Result<> saved = saveNext(); !saved)
            report.failure = saved.error();
        else if (const Result<> closed = report.saved == request.frames ? closeRecorded(index) : Result<>(); !closed)
            report.failure = closed.error();
        if (progress)
            progress(report);
    }
    return report;
}

Recorder::Recorder(RecordingRequest request, std::shared_ptr<FrameQueue> frames)
    : thread_([this, own = std::move(request), queue = std::move(frames)](const std::stop_token& stop) mutable {
          const auto next = [&]() -> Result<FramePtr> {
              while (!stop.stop_requested())
                  if (Result<FramePtr> frame = queue->pop(50ms); !frame || *frame)
                      return frame;
              return stopped();
          };
          record(own, next, [this](const RecordingReport& soFar) {
              const std::scoped_lock lock(mutex_);
              report_ = soFar;
          });
          queue.reset();
          finished_ = true;
      }) {}

RecordingReport Recorder::report() const {
    const std::scoped_lock lock(mutex_);
    return report_;
}

} // namespace camtune
