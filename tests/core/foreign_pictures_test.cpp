#include "core/capture/file_source.h"
#include "core/imaging/histogram.h"
#include "tests/support/bench.h"

#include <QFile>
#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QtEndian>

namespace camtune::test {
namespace {

FrameHints hintsOf(const QString& format, std::optional<Alignment> alignment = {}, std::optional<QSize> size = {}) {
    return {must(PixelFormat::parse(format)), size, 0, alignment};
}

Result<Frame> firstFrameOf(const QString& path, const FrameHints& hints = {}) {
    return openFileSource(path, hints).map([](const SourcePtr& source) { return nextFrame(*source); });
}

Result<Frame> fieldFrame(const QString& name, const FrameHints& hints = {}) {
    return firstFrameOf(dataPath("field/" + name), hints);
}

/// Format, size, and the first channel's minimum, maximum, mean and clipped pixels.
QString figuresOf(const Result<Frame>& frame) {
    if (!frame)
        return frame.error().message;
    const ChannelStatistics first = histogramOf(*frame).statistics(0);
    return frame->format().name() + QString::asprintf(" %dx%d %d %d %.2f %d", frame->width(), frame->height(),
                                                      first.min, first.max, first.mean,
                                                      static_cast<int>(first.clipped));
}

std::vector<int> samplesIn(const Frame& frame) {
    std::vector<int> samples;
    for (int i = 0; i < frame.width() * frame.height(); ++i)
        std::ranges::copy(frame.pixel(i % frame.width(), i / frame.width()), std::back_inserter(samples));
    return samples;
}

TEST(FieldPictures, AGreyVideoKeepsItsValues) {
    SKIP_WITHOUT_DATA();
    const QString figures = figuresOf(fieldFrame("grey16.mkv"));
    if (figures.startsWith("This build of CamTune plays no videos"))
        GTEST_SKIP() << "it was built without video";
    EXPECT_EQ(figures, "Mono16 16x8 256 4095 1687.44 0");
    EXPECT_EQ(figuresOf(fieldFrame("grey16.mkv", hintsOf("Mono12"))), "Mono12 16x8 256 4095 1687.44 1");
}

TEST(FieldPictures, TheFilesOwnTagsGiveDepthAndValues) {
    SKIP_WITHOUT_DATA();
    const QString twelve = "Mono12 16x8 256 4095 1687.44 1";
    const QString sixteen = "Mono16 16x8 256 4095 1687.44 0";
    EXPECT_EQ(figuresOf(fieldFrame("packed12.tif")), twelve);
    EXPECT_EQ(figuresOf(fieldFrame("maxval4095.pgm")), twelve);
    EXPECT_EQ(figuresOf(fieldFrame("dump.bin", hintsOf("Mono12", {}, QSize(16, 8)))), twelve);
    EXPECT_EQ(figuresOf(fieldFrame("float-master.tif")), sixteen);
    EXPECT_THAT(figuresOf(fieldFrame("high-aligned12.tif")), Says("Mono16 16x8 4096 65520 "));
    EXPECT_EQ(figuresOf(fieldFrame("high-aligned12.tif", hintsOf("Mono12", Alignment::High))), twelve);
    EXPECT_EQ(figuresOf(fieldFrame("grey-palette.png")), "Mono8 16x8 16 255 105.00 1");
    EXPECT_EQ(figuresOf(fieldFrame("white-is-zero8.tif")), "Mono8 16x8 16 255 105.00 1");
    const Frame planes = must(fieldFrame("planar-strips.tif"));
    EXPECT_EQ(planes.layout, (FrameLayout{{16, 16}, {Colours::Rgb, 16}, 0}));
    for (const auto& [channel, mean] : {std::pair{0, 40000}, {1, 20000}, {2, 5000}})
        EXPECT_NEAR(histogramOf(planes).statistics(channel).mean, mean, 0.5);
}

TEST(FieldPictures, WhatIsNotReadIsNamed) {
    SKIP_WITHOUT_DATA();
    EXPECT_THAT(fieldFrame("high-aligned12.tif", hintsOf("Mono12")), IsRefused("--align high"));
    EXPECT_THAT(fieldFrame("text-above-maxval.pgm"), IsRefused("the value 256, above its own top value of 255"));
    EXPECT_THAT(fieldFrame("dump.bin"), IsRefused("Give its pixel format and size"));
    for (const auto& [name, kind] :
         {std::pair{"preview-first.dng", "DNG"}, {"dark.fits", "FITS"}, {"dark.ser", "SER"}}) {
        const auto named = IsRefused(QString("does not read: %1.").arg(kind));
        EXPECT_THAT(fieldFrame(name), named);
        EXPECT_THAT(readFrameFile(scratchFile("renamed.tif", contentOf(dataPath("field/") + name))), named);
    }
}

TEST(FieldPictures, AStackPlaysAsASequence) {
    SKIP_WITHOUT_DATA();
    FrameFile stack = must(FrameFile::open(dataPath("field/stack-imagej.tif")));
    ASSERT_EQ(stack.count(), 16);
    std::vector<int> sums(std::size_t{32} * 32);
    for (int page = 0; page < 16; ++page)
        std::ranges::transform(sums, samplesIn(must(stack.read(page))), sums.begin(), std::plus());
    EXPECT_EQ(std::ranges::max_element(sums) - sums.begin(), 12 * 32 + 20);
}

TEST(BitAlignment, ValuesAboveTheDepthAreRefusedInEveryKindOfFile) {
    const Frame words = makeFrame({{2, 1}, {Colours::Mono, 16}, 0}, [](int x, int, int) { return x * 0xFFC0; });
    for (const QString suffix : {"png", "tif", "pgm", "raw"}) {
        const QString path = scratchPath("a." + suffix);
        must(writeFrameFile(path, words));
        EXPECT_THAT(readFrameFile(path, hintsOf("Mono10")), IsRefused("the value 65472, but Mono10 ends at 1023"));
        EXPECT_THAT(readFrameFile(path, hintsOf("Mono14", Alignment::Low)), IsRefused("--align high"));
        EXPECT_THAT(samplesIn(must(readFrameFile(path, hintsOf("BayerRG10", Alignment::High)))),
                    testing::ElementsAre(0, 1023));
    }
    const QString padded = scratchFile("padded.dat", QByteArray::fromHex("1000 ff 2000 ff"));
    EXPECT_THAT(
        samplesIn(must(readFrameFile(padded, {PixelFormat{Colours::Mono, 12}, QSize(1, 2), 3, Alignment::High}))),
        testing::ElementsAre(1, 2));
    EXPECT_THAT(readFrameFile(scratchFile("b.pgm", "P2 1 1 65535 16"), {{}, {}, 0, Alignment::High}),
                IsRefused("needs --format"));
}

TEST(Netpbm, HeadersComeInAllTheirForms) {
    for (const QByteArray& bytes : std::initializer_list<QByteArray>{
             "P5 2 1 255 ab", "P5\r\n# by hand\r\n2 1\r\n255\r\nab", "P5#c\n2#d\n1\t255#e\nab",
             "P2\n2 1\n255\n97\n# c\n98",
             "P7\nWIDTH 2\nHEIGHT 1\nDEPTH 2\nMAXVAL 255\nTUPLTYPE GRAYSCALE_ALPHA\nENDHDR\naxby"})
        EXPECT_THAT(samplesIn(must(readFrameFile(scratchFile("a.pgm", bytes)))), testing::ElementsAre(97, 98))
            << bytes.toStdString();
    for (const char* bytes : {"P5 2 1 0 ab", "P5 2 1 65536 abcd", "P5 2 1 255 a", "P2 2 1 255 1 x", "P2 -2 1 255 1 1",
                              "P5 16000 16000 255 ", "P7\nWIDTH 2", "P5 1 1 255 aP5 1"})
        EXPECT_THAT(readFrameFile(scratchFile("a.pgm", bytes)), IsRefused("cut short or damaged")) << bytes;
    EXPECT_THAT(readFrameFile(scratchFile("a.pgm", "P5 99999999999999999999 1 255 a")), IsRefused("beyond the limits"));
    EXPECT_THAT(readFrameFile(scratchFile("a.pgm", QByteArray("P5 1 1 255 a").repeated(65536))),
                IsRefused("more than 65535 pages"));
}

TEST(PictureLimits, HeadersAreCheckedBeforeThePixelsAreRead) {
    const Frame frame = makeFrame({{8, 8}, {}, 0}, [](int x, int, int) { return x; });
    // The checksum is that of an IHDR of 70000x8.
    QByteArray png = must(encodeFrame(frame, "png", {}));
    png.replace(16, 17, QByteArray::fromHex("00011170 00000008 0800000000 f027735f"));
    EXPECT_THAT(readFrameFile(scratchFile("a.png", png)), IsRefused("70000x8 is beyond the limits"));
    QImage(8, 8, QImage::Format_RGB32).save(scratchPath("a.bmp"));
    QByteArray bmp = contentOf(scratchPath("a.bmp"));
    EXPECT_THAT(readFrameFile(scratchFile("cut.bmp", bmp.chopped(30))), IsRefused("cut short"));
    qToLittleEndian<std::int32_t>(70000, bmp.data() + 18);
    EXPECT_THAT(readFrameFile(scratchFile("a.bmp", bmp)), IsRefused("70000x8 is beyond the limits"));
    QFile huge(scratchFile("huge.tif", must(encodeFrame(frame, "tif", {}))));
    ASSERT_TRUE(huge.resize((qint64{1} << 30) + 1));
    EXPECT_THAT(readFrameFile(huge.fileName()), IsRefused("too large"));
}

/// Files that ImageMagick, netpbm and libtiff's tools make from pictures with known values.
class ToolPictures : public testing::Test {
protected:
    static constexpr QSize size{37, 21};

    void SetUp() override {
        for (const char* tool : {"convert", "pnmtopng", "tiffcp"})
            if (QStandardPaths::findExecutable(tool).isEmpty())
                GTEST_SKIP() << tool << " is not installed";
    }

    static QByteArray run(const QString& command) {
        QProcess context;
        context.setWorkingDirectory(scratchPath(""));
        context.start("sh", {"-ec", command});
        if (!context.waitForFinished(120'000) || context.exitCode() != 0)
            throw std::runtime_error((command + ": " + context.readAllStandardError()).toStdString());
        return context.readAllStandardOutput();
    }

    /// Writes in.pnm, as text, and returns its samples.
    static std::vector<int> source(int bits, int channels = 1) {
        const int top = (1 << bits) - 1;
        QString text =
            QString("P%1 %2 %3 %4\n").arg(channels == 1 ? 2 : 3).arg(size.width()).arg(size.height()).arg(top);
        std::vector<int> samples(static_cast<std::size_t>(size.width()) * size.height() * channels);
        for (std::size_t i = 0; i < samples.size(); ++i) {
            samples[i] = i == 5 ? top : static_cast<int>(i * i * 7919 / 13 % (top + 1));
            text += QString::number(samples[i]) + '\n';
        }
        scratchFile("in.pnm", text.toUtf8());
        return samples;
    }

    /// As ImageMagick reads the file.
    static std::vector<int> reportedFor(const QString& name, const QString& kind = "ppm", int depth = 8) {
        const QString text =
            run(QString("convert %1 -depth 16 %2:- | pamdepth -plain %3").arg(name, kind).arg((1 << depth) - 1));
        std::vector<int> samples;
        for (const QString& word : QString(text).remove(QRegularExpression("#.*")).simplified().split(' ').mid(4))
            samples.push_back(word.toInt());
        return samples;
    }

    /// The command makes the file "out". Nothing may be printed while it is read.
    static Result<Frame> made(const QString& command, const FrameHints& hints = {}) {
        run("rm -f out; " + command);
        testing::internal::CaptureStderr();
        Result<Frame> frame = readFrameFile(scratchPath("out"), hints);
        EXPECT_EQ(testing::internal::GetCapturedStderr(), "");
        return frame;
    }

    static void expectRead(const QString& command, const QString& format, const std::vector<int>& samples,
                           const FrameHints& hints = {}) {
        const Result<Frame> frame = made(command, hints);
        ASSERT_TRUE(frame) << command.toStdString() << ": " << frame.error().message.toStdString();
        EXPECT_EQ(frame->format().name(), format) << command.toStdString();
        EXPECT_EQ(frame->layout.size, size) << command.toStdString();
        EXPECT_EQ(samplesIn(*frame), samples) << command.toStdString();
    }
};

TEST_F(ToolPictures, EveryDepthKeepsItsValuesInTiffPngAndNetpbm) {
    for (const int bits : {8, 10, 12, 14, 16}) {
        for (const int channels : {1, 3}) {
            const std::vector<int> samples = source(bits, channels);
            const QString format = (channels == 1 ? "Mono" : "RGB") + QString::number(bits);
            for (const char* command : {"pnmtopng -force in.pnm >out", "pnmtopng -force -interlace in.pnm >out",
                                        "cp in.pnm out", "pamtopnm in.pnm >out", "pamtopam <in.pnm >out"})
                expectRead(command, format, samples);
            // ImageMagick rounds as it packs, so its own reading counts.
            run(QString("convert in.pnm -depth %1 in.tif").arg(bits));
            const std::vector<int> packed = reportedFor("in.tif", channels == 1 ? "pgm" : "ppm", bits);
            for (const QString& command :
                 QStringList{"cp in.tif out", "tiffcp -B -t -w 16 -l 16 in.tif out",
                             QString("convert in.pnm -depth %1 -interlace plane -define tiff:rows-per-strip=4 tif:out")
                                 .arg(bits)})
                expectRead(command, format, packed);
        }
    }
}

TEST_F(ToolPictures, EveryCompressionAndLayoutOfTiff) {
    const std::vector<int> deep = source(16, 3);
    run("pamtotiff -truecolor in.pnm >in.tif");
    for (const char* options : {"-c lzw", "-c lzw:2 -B", "-c zip:2", "-c lzma", "-c zstd", "-c packbits", "-c lerc",
                                "-8", "-r 1", "-r 5000 -f lsb2msb", "-t -w 16 -l 32", "-t -w 1024 -l 1024 -c zip"})
        expectRead(QString("tiffcp %1 in.tif out").arg(options), "RGB16", deep);
    const std::vector<int> shallow = source(8, 3);
    run("pamtotiff -truecolor in.pnm >in.tif");
    expectRead("tiffcp -p separate -t -w 16 -l 16 -c lzw in.tif out", "RGB8", shallow);
    for (const char* command : {"tiffcp -c jpeg -r 16 in.tif out", "tiffcp -c jpeg:r -r 16 in.tif out",
                                "tiffcp -c webp in.tif out", "pnmquant 20 in.pnm | pamtotiff >out"}) {
        run(command + QString("; tiff2rgba -n -c none out plain.tif"));
        expectRead(command, "RGB8", reportedFor("plain.tif"));
    }
    run("convert in.pnm -colors 20 -type palette deep.tif");
    expectRead("cp deep.tif out", "RGB16", reportedFor("deep.tif", "ppm", 16));
    std::vector<int> bilevel = source(1);
    std::ranges::transform(bilevel, bilevel.begin(), [](int bit) { return bit * 255; });
    run("pgmtopbm -threshold in.pnm >in.pbm; pamtotiff -miniswhite in.pbm >in.tif");
    for (const char* command : {"tiffcp -c g3 in.tif out", "tiffcp -c g4 in.tif out", "cp in.pbm out",
                                "pnmtoplainpnm in.pbm >out", "pnmtopng in.pbm >out"})
        expectRead(command, "Mono8", bilevel);
}

TEST_F(ToolPictures, AlphaPalettesInversionAndOrientationLeaveTheValues) {
    const QString alpha = "convert in.pnm -alpha set -channel A -evaluate set 50% +channel ";
    for (const auto& [bits, channels, format] : {std::tuple{16, 1, "Mono16"}, {8, 3, "RGB8"}, {8, 1, "Mono8"}}) {
        const std::vector<int> samples = source(bits, channels);
        for (const QString& command :
             QStringList{alpha + "tif:out", alpha + "png:out", alpha + "pam:out",
                         "convert in.pnm tif:out; tiffset -s 274 3 out", "convert in.pnm tif:out; tiffset -s 274 6 out",
                         channels == 1 ? "pamtotiff -miniswhite in.pnm >out" : "pamtotiff -truecolor in.pnm >out",
                         "pnmtopng -gamma 1.0 -transparent black in.pnm >out"})
            expectRead(command, format, samples);
    }
    const std::vector<int> grey = source(8);
    // An inverted display, as ImageJ saves it: the tag is set, and the values are not touched.
    expectRead("pamtotiff in.pnm >out; tiffset -s 262 0 out; tiffset -s 270 ImageJ=1.54f out", "Mono8", grey);
    for (const char* command :
         {"convert in.pnm png8:out", "ppmtobmp -bpp 8 in.pnm >out", "pgmtoppm white in.pnm | pamtotiff -color >out"})
        expectRead(command, "Mono8", grey);
}

TEST_F(ToolPictures, SignedAndFloatingSamplesAreExactOrNamed) {
    const std::vector<int> samples = source(12);
    const auto floats = [](int bits) {
        return QString("convert in.pnm -define quantum:format=floating-point -depth %1 -compress zip tif:out")
            .arg(bits);
    };
    for (const int bits : {32, 64}) {
        EXPECT_THAT(made(floats(bits)), IsRefused(QString("%1-bit floating-point samples with fractions").arg(bits)));
        expectRead(floats(bits), "Mono12", samples, hintsOf("Mono12"));
    }
    const auto dumpOf = [&]<class T>(T offset, const QString& type) {
        QByteArray bytes;
        for (const int sample : samples) {
            const auto value = static_cast<T>(static_cast<T>(sample) + offset);
            bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
        }
        scratchFile("in.raw", bytes);
        return "raw2tiff -w 37 -l 21 -c none -d " + type + " in.raw out";
    };
    expectRead(dumpOf(std::int16_t{0}, "sshort"), "Mono16", samples);
    expectRead(dumpOf(std::int32_t{0}, "slong"), "Mono16", samples);
    expectRead(dumpOf(std::uint32_t{0}, "long"), "Mono16", samples);
    expectRead(dumpOf(0.0, "double"), "Mono16", samples);
    expectRead(dumpOf(0.25F, "float"), "Mono16", samples, hintsOf("Mono16"));
    EXPECT_THAT(made(dumpOf(std::int16_t{-7}, "sshort")), IsRefused("16-bit signed samples, and the value -7"));
    EXPECT_THAT(made(dumpOf(std::uint32_t{70000}, "long")), IsRefused("the value 70000 among them is outside"));
    EXPECT_THAT(made(dumpOf(std::nanf(""), "float")), IsRefused("the value nan"));
}

TEST_F(ToolPictures, SignificantBitsThatWereNotScaledAreAskedAbout) {
    const std::vector<int> samples = source(12);
    // An sBIT chunk for 12 bits goes after the header.
    run("sed '1s/4095/65535/' in.pnm | pnmtopng -force >plain.png");
    scratchFile("in.png",
                contentOf(scratchPath("plain.png")).insert(33, QByteArray::fromHex("00000001 73424954 0c e1679f80")));
    EXPECT_THAT(made("cp in.png out"), IsRefused("Give --align low or --align high"));
    expectRead("cp in.png out", "Mono12", samples, {{}, {}, 0, Alignment::Low});
}

TEST_F(ToolPictures, PhotographsOpenUnturnedAndInSilence) {
    source(8, 3);
    for (const char* command :
         {"convert in.pnm bmp:out", "convert in.pnm bmp2:out", "convert in.pnm -colors 9 bmp3:out",
          "convert in.pnm -orient RightTop -interlace plane jpg:out",
          "convert in.pnm jpg:a; (head -c -2 a; printf 'stray bytes\\377\\331') >out"}) {
        run(command);
        expectRead(command, "RGB8", reportedFor("out"));
    }
    source(8);
    run("convert in.pnm jpg:out");
    expectRead("convert in.pnm jpg:out", "Mono8", reportedFor("out", "pgm"));
}

TEST_F(ToolPictures, PagesAndFilesPlayInTurnAndACutStackIsRefused) {
    for (const int value : {1, 2, 3, 4})
        scratchFile(QString::number(value), QString("P2 1 1 255 %1\n").arg(value).toUtf8());
    run("mkdir all; convert 1 2 all/a.tif; pamtopnm 3 >all/b.pgm; pamtopnm 4 >>all/b.pgm");
    const SourcePtr folder = must(openFileSource(scratchPath("all"), {}));
    for (const int value : {1, 2, 3, 4, 1})
        EXPECT_EQ(nextFrame(*folder).data[0], value);
    EXPECT_EQ(must(made("cp all/a.tif out; tiffset -s 254 1 out")).data[0], 2) << "the first is a preview";
    EXPECT_THAT(made("tiffcp -t -c zip all/a.tif out; tiffset -s 322 2000000000 out"),
                IsRefused("TIFF with tiles of 2000000000x"));
    EXPECT_THAT(made("head -c -150 all/a.tif >out"), IsRefused("cut short"));
}

TEST_F(ToolPictures, SoundFilesOfOtherKindsAreNamed) {
    source(8, 3);
    for (const auto& [command, kind] : {std::pair{"convert in.pnm gif:out", "GIF"},
                                        {"pnmtofits in.pnm >out", "FITS"},
                                        {"convert in.pnm webp:out", "WebP"},
                                        {"convert in.pnm pfm:out", "PFM"},
                                        {"convert in.pnm -colorspace CMYK -depth 16 tif:out", "TIFF (CMYK, 16-bit"},
                                        {"convert in.pnm tif:out; tiffset -s 259 34712 out", "TIFF with compression"}})
        EXPECT_THAT(made(command), IsRefused(QString("does not read: ") + kind));
}

TEST_F(ToolPictures, TheToolsReadOurSnapshotsWithTheSameValues) {
    for (const auto& [name, kind] : {std::pair{"BayerRG12", "pgm"}, {"BGR16", "ppm"}, {"Mono8", "pgm"}}) {
        const PixelFormat format = must(PixelFormat::parse(name));
        const Frame frame =
            makeFrame({size, format, 0}, [&](int x, int y, int i) { return (x * 97 + y + i * 999) & format.top(); });
        for (const QString suffix : {"png", "tif", format.samplesPerPixel() == 1 ? "pgm" : "tiff"}) {
            must(writeFrameFile(scratchPath("ours." + suffix), frame));
            EXPECT_EQ(reportedFor("ours." + suffix, kind, format.depth == 8 ? 8 : 16), samplesIn(frame)) << name;
        }
    }
}

} // namespace

} // namespace camtune::test
