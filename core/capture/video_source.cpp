#include "video_source.h"

#include "text.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <opencv2/core/utils/logger.hpp>
#include <opencv2/videoio.hpp>
#include <thread>

namespace camtune {
namespace {

class VideoSource final : public FrameSource {
public:
    enum class Kind { File, Device };

    VideoSource(QString path, Kind kind) : path_(std::move(path)), kind_(kind) {}

    bool open() {
        cv::utils::logging::setLogLevel(cv::utils::logging::LOG_LEVEL_SILENT);
        if (!video_.open(QFile::encodeName(QFileInfo(path_).absoluteFilePath()).toStdString(),
                         kind_ == Kind::File ? cv::CAP_FFMPEG : cv::CAP_V4L2))
            return false;
        const double rate = video_.get(cv::CAP_PROP_FPS);
        period_ = fromSeconds(1 / (rate >= 0.1 && rate <= 1000 ? rate : 10));
        const QSize size(static_cast<int>(video_.get(cv::CAP_PROP_FRAME_WIDTH)),
                         static_cast<int>(video_.get(cv::CAP_PROP_FRAME_HEIGHT)));
        return FrameLayout{size, {}, 0}.validate().has_value();
    }

    Result<Grab> grab(Frame& frame, Duration timeout) override {
        try {
            if (!waitForFrame(timeout))
                return Grab::NothingYet;
            if (!(kind_ == Kind::File ? video_.read(image_) || (open() && video_.read(image_))
                                      : video_.retrieve(image_)))
                image_.release();
        } catch (const cv::Exception&) {
            image_.release();
        }
        if (image_.empty() || image_.depth() != CV_8U)
            return fail(ErrorKind::Source,
                        Text::tr("%1 gives no more frames. It has been unplugged, or is damaged.").arg(path_));
        frame.number = number_++;
        return copyIntoFrame(
            {image_.datastart, image_.dataend},
            {{image_.cols, image_.rows}, {image_.channels() == 1 ? Colours::Mono : Colours::Bgr, 8}, image_.step},
            frame);
    }

private:
    bool waitForFrame(Duration timeout) {
        if (std::vector<int> ready; kind_ == Kind::Device)
            return cv::VideoCapture::waitAny({video_}, ready, std::chrono::nanoseconds(timeout).count());
        std::this_thread::sleep_until(std::min(due_, Clock::now() + timeout));
        if (Clock::now() < due_)
            return false;
        due_ = std::max(due_ + period_, Clock::now());
        return true;
    }

    QString path_;
    Kind kind_;
    cv::VideoCapture video_;
    cv::Mat image_;
    Duration period_{};
    TimePoint due_;
    std::uint64_t number_ = 0;
};

} // namespace

bool isVideoFileName(const QString& path) {
    return QStringList{"avi", "mp4", "m4v", "mkv", "mov", "webm", "mpg", "mpeg", "wmv"}.contains(
        QFileInfo(path).suffix(), Qt::CaseInsensitive);
}

Result<SourcePtr> openVideoFile(const QString& path) {
    if (!QFileInfo(path).isFile())
        return badInput(Text::tr("%1 does not exist.").arg(path));
    auto source = std::make_shared<VideoSource>(path, VideoSource::Kind::File);
    if (!source->open())
        return badInput(Text::tr("%1 is cut short or damaged, or is not a video that can be decoded here.").arg(path));
    return source;
}

QStringList listVideoDevices() {
    QStringList paths;
    for (const QFileInfo& device : QDir("/dev").entryInfoList({"video*"}, QDir::System))
        paths << device.filePath();
    return paths;
}

Result<SourcePtr> openVideoDevice(const QString& device) {
    bool numbered = false;
    device.toUInt(&numbered);
    const QFileInfo file(numbered ? "/dev/video" + device : device);
    if (!file.exists())
        return fail(ErrorKind::Source,
                    Text::tr("The video device %1 does not exist. Plug it in, or choose one of the listed sources.")
                        .arg(file.filePath()));
    if (!file.isReadable() || !file.isWritable())
        return fail(ErrorKind::Source, Text::tr("You have no permission to use %1. Join its group with \"sudo usermod "
                                                "-aG %2 $USER\", then log in again.")
                                           .arg(file.filePath(), file.group()));
    auto source = std::make_shared<VideoSource>(file.filePath(), VideoSource::Kind::Device);
    if (!source->open())
        return fail(ErrorKind::Source,
                    Text::tr("%1 is in use, or is not a V4L2 device that captures video.").arg(file.filePath()));
    return source;
}

} // namespace camtune
