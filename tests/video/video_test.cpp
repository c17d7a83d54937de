#include "core/capture/file_source.h"
#include "core/capture/video_source.h"
#include "tests/support/bench.h"

#include <QBuffer>
#include <linux/videodev2.h>
#include <opencv2/videoio.hpp>

namespace camtune::test {
namespace {

QString videoOf(const QString& name, const cv::Mat& picture) {
    QString path = scratchPath(name);
    cv::VideoWriter writer(path.toStdString(), cv::CAP_FFMPEG, cv::VideoWriter::fourcc('F', 'F', 'V', '1'), 100,
                           picture.size(), picture.channels() == 3);
    writer.write(picture);
    return path;
}

TEST(Videos, AFilePlaysInALoopAndBadOnesAreRefused) {
    const QString path = scratchPath("Prüfung 検査/a b.avi");
    cv::VideoWriter writer(path.toStdString(), cv::CAP_FFMPEG, cv::VideoWriter::fourcc('F', 'F', 'V', '1'), 100,
                           {32, 16});
    for (const int red : {10, 20, 30})
        writer.write(cv::Mat(16, 32, CV_8UC3, cv::Scalar(200, 100, red)));
    writer.release();
    const SourcePtr source = must(openFileSource(path, {}));
    for (const int red : {10, 20, 30, 10})
        EXPECT_THAT(nextFrame(*source).pixel(3, 3), testing::ElementsAre(red, 100, 200));
    EXPECT_THAT(openFileSource(scratchFile("text.mp4", "text"), {}), IsRefused("not a video"));
    EXPECT_THAT(openVideoDevice(scratchPath("video9")), FailsWith(ErrorKind::Source, "does not exist"));
    EXPECT_THAT(openVideoDevice(scratchFile("video8", "text")), FailsWith(ErrorKind::Source, "not a V4L2 device"));
}

TEST(Videos, AGreyOneStaysGreyAndCanBeAMosaic) {
    const FrameHints mosaic{PixelFormat{Colours::BayerGR, 8}, {}, 0};
    cv::Mat grey(16, 32, CV_8UC1, cv::Scalar(3));
    grey.at<std::uint8_t>(2, 5) = 250;
    const QString path = videoOf("grey.avi", grey);
    const Frame frame = nextFrame(*must(openFileSource(path, {})));
    EXPECT_EQ(frame.layout, (FrameLayout{{32, 16}, {Colours::Mono, 8}, 0}));
    EXPECT_EQ(frame.data, std::vector(grey.datastart, grey.dataend));
    EXPECT_EQ(nextFrame(*must(openFileSource(path, mosaic))).format().name(), "BayerGR8");

    const QString asColour = videoOf("as-colour.mkv", cv::Mat(16, 32, CV_8UC3, cv::Scalar(9, 9, 9)));
    EXPECT_THAT(nextFrame(*must(openFileSource(asColour, mosaic))).pixel(1, 1), testing::ElementsAre(9));
    EXPECT_THAT(openFileSource(videoOf("colour.mkv", cv::Mat(16, 32, CV_8UC3, cv::Scalar(9, 9, 8))), mosaic),
                IsRefused("holds RGB8"));
}

TEST(Videos, LossyOnesPlayEveryFrameInTheirContainers) {
    for (const auto& [name, codec] :
         {std::pair{"a.mp4", "mp4v"}, {"a.mov", "avc1"}, {"a.avi", "MJPG"}, {"a.wmv", "WMV2"}}) {
        const QString path = scratchPath(name);
        cv::VideoWriter writer(path.toStdString(), cv::CAP_FFMPEG,
                               cv::VideoWriter::fourcc(codec[0], codec[1], codec[2], codec[3]), 100, {34, 18});
        for (const int red : {40, 120, 200})
            writer.write(cv::Mat(18, 34, CV_8UC3, cv::Scalar(30, 30, red)));
        writer.release();
        const SourcePtr source = must(openFileSource(path, {}));
        for (const int red : {40, 120, 200, 40})
            EXPECT_NEAR(nextFrame(*source).pixel(20, 9)[0], red, 10) << name;
    }
}

/// A V4L2 driver with one buffer, which is an ordinary file. It fails the test if anything tries to set its mode.
Result<SourcePtr> deviceSetTo(QSize size, std::uint32_t format, std::uint32_t stride, const QByteArray& picture) {
    const auto bytes = static_cast<std::uint32_t>(picture.size());
    const auto driver = [=, queued = false, streaming = false, sequence = 0U](int, unsigned long request,
                                                                              void* argument) mutable {
        auto* buffer = static_cast<v4l2_buffer*>(argument);
        switch (request) {
        case VIDIOC_G_FMT: {
            v4l2_pix_format& mode = static_cast<v4l2_format*>(argument)->fmt.pix;
            mode.width = size.width();
            mode.height = size.height();
            mode.pixelformat = format;
            mode.bytesperline = stride;
            break;
        }
        case VIDIOC_REQBUFS: static_cast<v4l2_requestbuffers*>(argument)->count = 1; break;
        case VIDIOC_QUERYBUF: buffer->length = bytes; break;
        case VIDIOC_QBUF: EXPECT_FALSE(std::exchange(queued, true)); break;
        case VIDIOC_STREAMON: streaming = true; break;
        case VIDIOC_STREAMOFF: streaming = queued = false; break;
        case VIDIOC_DQBUF:
            EXPECT_TRUE(streaming && std::exchange(queued, false));
            buffer->bytesused = bytes;
            buffer->sequence = sequence += 2;
            break;
        default: ADD_FAILURE() << "the request " << request << " is not needed to read the present mode";
        }
        return 0;
    };
    LET_OR_RETURN(device, openVideoDevice(scratchFile("video", picture), driver));
    return device->start().map([&] { return device; });
}

TEST(VideoDevices, KeepTheModeThatTheyAreSetTo) {
    const SourcePtr grey = must(deviceSetTo({1280, 4}, V4L2_PIX_FMT_Y12, 2600, QByteArray(2600, 3).repeated(4)));
    const Frame first = nextFrame(*grey);
    EXPECT_EQ(first.layout, (FrameLayout{{1280, 4}, {Colours::Mono, 12}, 2600}));
    EXPECT_EQ(first.pixel(1279, 3)[0], 0x303);
    EXPECT_EQ(nextFrame(*grey).number, first.number + 2) << "the driver lost one";
    grey->stop();
    must(grey->start());
    EXPECT_EQ(nextFrame(*grey).data, first.data);

    // Red is 81, 90, 240 in BT.601.
    const auto red = testing::ElementsAre(testing::Ge(250), testing::Le(4), testing::Le(4));
    const QByteArray yuyv = QByteArray::fromHex("515A51F0").repeated(20).repeated(6);
    EXPECT_THAT(nextFrame(*must(deviceSetTo({40, 6}, V4L2_PIX_FMT_YUYV, 80, yuyv))).pixel(39, 5), red);
    QImage photograph(48, 32, QImage::Format_RGB32);
    photograph.fill(Qt::red);
    QBuffer jpeg;
    photograph.save(&jpeg, "JPEG");
    EXPECT_THAT(nextFrame(*must(deviceSetTo({48, 32}, V4L2_PIX_FMT_MJPEG, 0, jpeg.data()))).pixel(47, 31), red);
    EXPECT_THAT(deviceSetTo({8, 8}, V4L2_PIX_FMT_Z16, 16, "x"), FailsWith(ErrorKind::Source, "pixel format Z16,"));
}

} // namespace

} // namespace camtune::test
