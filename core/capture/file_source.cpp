#include "file_source.h"

#include "text.h"
#include "video_source.h"

#include <QCollator>
#include <QDir>
#include <thread>

namespace camtune {
namespace {

constexpr Duration filePlaybackPeriod = 100ms;

class FileSource final : public FrameSource {
public:
    FileSource(QStringList paths, const FrameHints& hints, Frame first)
        : paths_(std::move(paths)), hints_(hints), first_(std::move(first)) {}

    Result<Grab> grab(Frame& frame, Duration timeout) override {
        std::this_thread::sleep_until(std::min(due_, Clock::now() + timeout));
        if (Clock::now() < due_)
            return Grab::NothingYet;
        due_ = Clock::now() + filePlaybackPeriod;
        if (const auto index = static_cast<qsizetype>(number_ % paths_.size()); index == 0) {
            frame = first_;
        } else {
            LET_OR_RETURN(next, readFrameFile(paths_[index], hints_));
            frame = std::move(next);
        }
        frame.number = number_++;
        frame.time = Clock::now();
        return Grab::Delivered;
    }

private:
    QStringList paths_;
    FrameHints hints_;
    Frame first_;
    std::uint64_t number_ = 0;
    TimePoint due_;
};

} // namespace

Result<SourcePtr> openFileSource(const QString& path, const FrameHints& hints) {
    if (isVideoFileName(path) && !QFileInfo(path).isDir())
        return openVideoFile(path);
    QStringList paths{path};
    if (QFileInfo(path).isDir()) {
        paths.clear();
        for (const QFileInfo& file : QDir(path).entryInfoList(QDir::Files))
            if (isImageFileName(file.fileName()))
                paths << file.filePath();
        // frame_2 comes before frame_10. The C locale cannot sort so.
        QCollator order(QLocale{QLocale::English});
        order.setNumericMode(true);
        std::sort(paths.begin(), paths.end(), order);
    }
    if (paths.empty())
        return badInput(Text::tr("The folder %1 holds no images.").arg(path));
    LET_OR_RETURN(first, readFrameFile(paths.front(), hints));
    return std::make_shared<FileSource>(paths, hints, std::move(first));
}

} // namespace camtune
