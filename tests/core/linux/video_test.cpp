#include "core/capture/file_source.h"
#include "core/capture/video_source.h"
#include "tests/support/bench.h"

#include <QBuffer>
#include <QImage>
#include <QProcess>
#include <linux/videodev2.h>

namespace camtune::test {
namespace {

/// Has the ffmpeg program make a video of pictures that are all grey or all RGB.
QString videoOf(const QString& name, const std::vector<QImage>& pictures, const QString& codec = "ffv1") {
    const QImage& first = pictures.front();
    const bool grey = first.format() == QImage::Format_Grayscale8;
    QString path = scratchPath(name);
    QProcess ffmpeg;
    ffmpeg.start("ffmpeg", {"-v", "error", "-f", "rawvideo", "-r", "100", "-pix_fmt", grey ? "gray" : "rgb24", "-s",
                            QString("%1x%2").arg(first.width()).arg(first.height()), "-i", "-", "-c:v", codec, path});
    for (const QImage& picture : pictures)
        for (int y = 0; y < picture.height(); ++y)
            ffmpeg.write(reinterpret_cast<const char*>(picture.constScanLine(y)),
                         qint64{picture.width()} * (grey ? 1 : 3));
    ffmpeg.closeWriteChannel();
    EXPECT_TRUE(ffmpeg.waitForFinished(-1) && ffmpeg.exitCode() == 0) << ffmpeg.readAllStandardError().toStdString();
    return path;
}

QImage plainPicture(QSize size, const QColor& colour, QImage::Format format = QImage::Format_RGB888) {
    QImage picture(size, format);
    picture.fill(colour);
    return picture;
}

TEST(Videos, AFilePlaysInALoopAndBadOnesAreRefused) {
    const auto withRed = [](int red) { return plainPicture({32, 16}, {red, 100, 200}); };
    const QString path = videoOf("Prüfung 検査/a b.avi", {withRed(10), withRed(20), withRed(30)});
    const SourcePtr source = must(openFileSource(path, {}));
    for (const int red : {10, 20, 30, 10})
        EXPECT_THAT(nextFrame(*source).pixel(3, 3), testing::ElementsAre(red, 100, 200));
    EXPECT_THAT(openFileSource(scratchFile("text.mp4", "text"), {}), IsRefused("not a video"));
    EXPECT_THAT(openVideoDevice(scratchPath("video9")), FailsWith(ErrorKind::Source, "does not exist"));
    EXPECT_THAT(openVideoDevice(scratchFile("video8", "text")), FailsWith(ErrorKind::Source, "not a V4L2 device"));
}

TEST(Videos, AGreyOneStaysGreyAndCanBeAMosaic) {
    const FrameHints mosaic{PixelFormat{Colours::BayerGR, 8}, {}, 0};
    QImage grey = plainPicture({32, 16}, {3, 3, 3}, QImage::Format_Grayscale8);
    grey.scanLine(2)[5] = 250;
    const QString path = videoOf("grey.avi", {grey});
    const Frame frame = nextFrame(*must(openFileSource(path, {})));
    EXPECT_EQ(frame.layout, (FrameLayout{{32, 16}, {Colours::Mono, 8}, 0}));
    EXPECT_EQ(frame.data, std::vector(grey.constBits(), grey.constBits() + grey.sizeInBytes()));
    EXPECT_EQ(nextFrame(*must(openFileSource(path, mosaic))).format().name(), "BayerGR8");

    const QString asColour = videoOf("as-colour.mkv", {plainPicture({32, 16}, {9, 9, 9})});
    EXPECT_THAT(nextFrame(*must(openFileSource(asColour, mosaic))).pixel(1, 1), testing::ElementsAre(9));
    EXPECT_THAT(openFileSource(videoOf("colour.mkv", {plainPicture({32, 16}, {8, 9, 9})}), mosaic),
                IsRefused("holds RGB8"));
}

TEST(Videos, LossyOnesPlayEveryFrameInTheirContainers) {
    for (const auto& [name, codec] :
         {std::pair{"a.mp4", "mpeg4"}, {"a.mov", "libx264"}, {"a.avi", "mjpeg"}, {"a.wmv", "wmv2"}}) {
        const auto withRed = [](int red) { return plainPicture({34, 18}, {red, 30, 30}); };
        const QString path = videoOf(name, {withRed(40), withRed(120), withRed(200)}, codec);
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
