#include "core/base/files.h"
#include "core/capture/file_source.h"
#include "core/capture/recorder.h"
#include "core/imaging/display_renderer.h"
#include "tests/support/bench.h"
#include "tests/support/system.h"

#include <QDir>
#include <QtEndian>
#include <random>
#include <set>

namespace camtune::test {
namespace {

Frame numberedFrame(std::uint64_t number, QSize size = {16, 8}) {
    Frame frame = makeFrame({size, {Colours::BayerGB, 12}, 0},
                            [&](int x, int y, int) { return static_cast<int>(number + x + y) % 4096; });
    frame.number = number;
    frame.time = TimePoint() + 50ms * static_cast<int>(number);
    return frame;
}

TEST(Snapshots, EveryFormatReopensWithItsValuesDepthOrderAndSettings) {
    std::mt19937 random(1);
    for (const PixelFormat& format : PixelFormat::all()) {
        Frame frame;
        frame.reshape({{7, 5}, format, format.depth == 10 ? FrameLayout{{7, 5}, format, 0}.rowBytes() + 3 : 0});
        std::ranges::generate(frame.data, [&] { return static_cast<std::uint8_t>(random()); });
        for (const QString suffix : {"png", "TIF", "pgm", "raw"}) {
            if (suffix == "pgm" && format.samplesPerPixel() == 3)
                continue;
            const QString path = scratchPath("Prüfung 検査/a b." + suffix);
            must(writeFrameFile(path, frame, {"検査", {{"Gain", 6}}, "now"}));
            const Frame again = must(readFrameFile(path));
            SCOPED_TRACE((format.name() + ' ' + suffix).toStdString());
            ASSERT_EQ(again.format(),
                      (PixelFormat{format.colours == Colours::Bgr ? Colours::Rgb : format.colours, format.depth}));
            for (int i = 0; i < 35; ++i)
                ASSERT_EQ(again.pixel(i % 7, i / 7), frame.pixel(i % 7, i / 7));
            ASSERT_EQ(again.recorded->toText(), "Recorded with: 検査, now, Gain = 6");
        }
    }
}

TEST(Snapshots, TheSamplesOfFormatOneOpen) {
    for (const QString suffix : {"png", "tif", "pgm", "raw"}) {
        const Frame frame = must(readFrameFile(sourcePath("tests/samples/format-1/snapshot." + suffix)));
        EXPECT_EQ(frame.layout, (FrameLayout{{8, 4}, {Colours::BayerRG, 12}, 0}));
        EXPECT_EQ(frame.pixel(5, 3)[0], 5) << "the ramp pattern";
        EXPECT_EQ(frame.recorded->settings["TestPattern"].toString(), "Ramp");
    }
}

TEST(Snapshots, CutAndAbsurdImagesAndNewerRecordsAreRefused) {
    const Frame frame = numberedFrame(1, {200, 100});
    for (const QString suffix : {"png", "tif", "pgm"}) {
        const QByteArray whole = must(encodeFrame(frame, suffix, {}));
        EXPECT_THAT(readFrameFile(scratchFile("cut." + suffix, whole.left(whole.size() / 2))), IsRefused("cut short"));
    }
    renderWhole(frame).save(scratchPath("whole.jpg"));
    EXPECT_THAT(readFrameFile(scratchFile("cut.jpg", contentOf(scratchPath("whole.jpg")).chopped(100))),
                IsRefused("cut short"));
    // The width is the first tag of the directory. It becomes a long, of a million.
    QByteArray tiff = must(encodeFrame(frame, "tif", {}));
    tiff.replace(qFromLittleEndian<std::uint32_t>(tiff.data() + 4) + 4, 10,
                 QByteArray::fromHex("0400 01000000 40420F00"));
    EXPECT_THAT(readFrameFile(scratchFile("wide.tif", tiff)), IsRefused("1000000x100 is beyond the limits"));
    const QString newer =
        scratchFile("newer.pgm", must(encodeFrame(frame, "pgm", {})).replace("\"format\":1", "\"format\":2"));
    EXPECT_THAT(readFrameFile(newer), IsRefused("newer CamTune"));
    EXPECT_TRUE(readFrameFile(newer, {frame.format(), {}, 0}).has_value());
}

TEST(Snapshots, ADamagedRecordIsNamedAndCanBeOverruled) {
    const auto sample = [](const QString& name) { return contentOf(sourcePath("tests/samples/format-1/" + name)); };
    const FrameHints given{must(PixelFormat::parse("BayerRG12")), QSize(8, 4), 0};
    const QString raw = scratchFile("a.raw", sample("snapshot.raw"));
    for (const auto& [sound, damaged, cause] : {std::tuple{R"("width":8})", R"("width":8,})", "it is not valid JSON"},
                                                {R"("width":8})", R"("width":"8"})", R"("width" is missing or wrong)"},
                                                {R"("height":4,)", "", R"("height" is missing or wrong)"},
                                                {R"("format":1,)", "", R"("format" is missing or wrong)"},
                                                {"BayerRG12", "Bayer", R"("pixel_format" is missing or wrong)"}}) {
        scratchFile("a.raw.json", sample("snapshot.raw.json").replace(sound, damaged));
        EXPECT_THAT(readFrameFile(raw), IsRefused(QString("a.raw.json is damaged: ") + cause));
        EXPECT_EQ(must(readFrameFile(raw, given)).format(), given.format);
        const QString image = scratchFile("a.pgm", sample("snapshot.pgm").replace(sound, damaged));
        EXPECT_THAT(readFrameFile(image), IsRefused(QString("a.pgm is damaged: ") + cause));
        EXPECT_EQ(must(readFrameFile(image, given)).format(), given.format);
    }
    scratchFile("a.raw.json", QByteArray(2'000'000, ' '));
    EXPECT_THAT(readFrameFile(raw), IsRefused("too large"));
    EXPECT_EQ(must(readFrameFile(scratchFile("other.pgm", "P5\n# {by another program\n2 1\n255\nab"))).width(), 2);
}

TEST(Snapshots, ARawFileAndItsRecordAreReplacedTogetherOrNotAtAll) {
    const QString path = scratchPath("a.raw");
    must(writeFrameFile(path, numberedFrame(1)));
    // Room for a record, but not for the pixels.
    const FileSizeLimit limit(4096);
    const Result<> replaced = writeFrameFile(path, numberedFrame(2, {500, 300}));
    const Result<> created = writeFrameFile(scratchPath("b.raw"), numberedFrame(2, {500, 300}));
    EXPECT_THAT(replaced, IsRefused("Cannot write"));
    EXPECT_THAT(created, IsRefused("Cannot write"));
    EXPECT_EQ(must(readFrameFile(path)).data, numberedFrame(1).data);
    EXPECT_THAT(QDir(scratchPath("")).entryList(QDir::Files), testing::ElementsAre("a.raw", "a.raw.json"));
}

TEST(Recordings, SevenOfAHundredDroppedAreReportedAsLostAndNamed) {
    const std::set<std::uint64_t> dropped{5, 20, 21, 22, 50, 70, 99};
    std::uint64_t number = 0;
    const QString folder = scratchPath("Prüfung 検査/a b");
    must(prepareRecordingFolder(folder));
    const RecordingReport report = record({folder, 93, {}}, [&]() -> Result<FramePtr> {
        while (dropped.contains(++number)) {
        }
        return std::make_shared<Frame>(numberedFrame(number));
    });
    EXPECT_EQ(report.toText(), "93 saved, 7 lost. Lost frame numbers: 5, 20–22, 50, 70, 99");
    EXPECT_THAT(QString(contentOf(folder + "/frames.csv")), Says("frame_000019.tif,23,1.100000,3\n"));
    EXPECT_EQ(must(readFrameFile(folder + "/frame_000093.tif")).data, numberedFrame(100).data);
    EXPECT_THAT(prepareRecordingFolder(folder), IsRefused("already holds a recording"));
}

} // namespace

} // namespace camtune::test
