#include "core/capture/file_source.h"

#include "core/base/text.h"
#include "core/capture/video_source.h"
#include "core/imaging/image_kinds.h"

#include <QCollator>
#include <QDir>
#include <thread>
#include <utility>

namespace camtune {
namespace {

constexpr Duration filePlaybackPeriod = 100ms;

class FileSource final : public FrameSource {
public:
    FileSource(QStringList paths, const FrameHints& hints) : paths_(std::move(paths)), hints_(hints) {}

    /// Reads the first frame, so that a bad file is refused at once.
    Result<> open() {
        LET_OR_RETURN(first, next());
        first_ = std::move(first);
        return {};
    }

    Result<Grab> grab(Frame& frame, Duration timeout) override {
        std::this_thread::sleep_until(std::min(due_, Clock::now() + timeout));
        if (Clock::now() < due_)
            return Grab::NothingYet;
        due_ = Clock::now() + filePlaybackPeriod;
        if (number_ == 0 || (paths_.size() == 1 && file_->count() == 1)) {
            frame = first_;
        } else {
            LET_OR_RETURN(read, next());
            frame = std::move(read);
        }
        frame.number = number_++;
        frame.time = Clock::now();
        return Grab::Delivered;
    }

private:
    /// Page by page, then file by file.
    Result<Frame> next() {
        if (!file_ || (page_ == file_->count() && paths_.size() > 1)) {
            LET_OR_RETURN(opened, FrameFile::open(paths_[filesOpened_ % paths_.size()], hints_));
            file_ = std::move(opened);
            ++filesOpened_;
            page_ = 0;
        }
        page_ %= file_->count();
        return file_->read(page_++);
    }

    QStringList paths_;
    FrameHints hints_;
    std::optional<FrameFile> file_;
    qsizetype filesOpened_ = 0;
    int page_ = 0; ///< The next to be read.
    Frame first_;
    std::uint64_t number_ = 0;
    TimePoint due_;
};

/// Those with an image's suffix. If there are none, any dumps of the given size, or images that can at least be named.
QStringList picturesIn(const QString& folder, const FrameHints& hints) {
    const auto isDump = [&](const QFileInfo& file) {
        return hints.format && hints.size &&
               std::cmp_equal(file.size(), FrameLayout{*hints.size, *hints.format, hints.stride}.bytes());
    };
    const QFileInfoList files = QDir(folder).entryInfoList(QDir::Files);
    QStringList paths;
    for (const QFileInfo& file : files)
        if (isImageFileName(file.fileName()))
            paths << file.filePath();
    for (const QFileInfo& file : paths.empty() ? files : QFileInfoList())
        if (isDump(file) || !imageKindOf(file.filePath()).name.isEmpty())
            paths << file.filePath();
    // frame_2 comes before frame_10. The C locale cannot sort so.
    QCollator order(QLocale{QLocale::English});
    order.setNumericMode(true);
    std::sort(paths.begin(), paths.end(), order);
    return paths;
}

} // namespace

Result<SourcePtr> openFileSource(const QString& path, const FrameHints& hints) {
    const bool folder = QFileInfo(path).isDir();
    if (isVideoFileName(path) && !folder)
        return openVideoFile(path, hints);
    const QStringList paths = folder ? picturesIn(path, hints) : QStringList{path};
    if (paths.empty())
        return badInput(Text::tr("The folder %1 holds no images.").arg(path));
    auto source = std::make_shared<FileSource>(paths, hints);
    RETURN_ON_ERROR(source->open());
    return source;
}

} // namespace camtune
