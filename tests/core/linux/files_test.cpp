#include "core/base/files.h"
#include "core/capture/recorder.h"
#include "tests/support/bench.h"

#include <QDir>
#include <QScopeGuard>
#include <sched.h>
#include <sys/mount.h>
#include <sys/stat.h>

namespace camtune::test {
namespace {

TEST(FailedWrites, APipeIsNotReplacedByAFile) {
    const QString path = scratchPath("pipe");
    ASSERT_EQ(mkfifo(qPrintable(path), 0600), 0);
    EXPECT_THAT(requireWritablePath(path), IsRefused("is not a file"));
    EXPECT_THAT(writeFile(path, "x"), IsRefused("is not a file"));
    EXPECT_FALSE(QFileInfo(path).isFile());
}

TEST(Recordings, AFullDiskStopsItAndKeepsWhatWasWritten) {
    const QString disk = scratchPath("disk/");
    if (unshare(CLONE_NEWNS) != 0 || mount("none", "/", nullptr, MS_REC | MS_PRIVATE, nullptr) != 0 ||
        mount("none", qPrintable(disk), "tmpfs", 0, "size=1m") != 0)
        GTEST_SKIP() << "a small disk needs root";
    const auto unmounting = qScopeGuard([&] { umount(qPrintable(disk)); });
    const auto frame = std::make_shared<Frame>(
        makeFrame({{500, 300}, {Colours::BayerGB, 12}, 0}, [](int x, int y, int) { return x + y; }));
    const RecordingReport report = record({disk, 10, {}}, [&]() -> Result<FramePtr> { return frame; });
    EXPECT_EQ(report.saved, 3) << "300 kB each";
    EXPECT_THAT(report.failure.value().message, Says("No space left"));
    EXPECT_EQ(QDir(disk).entryList({"*.tif"}).size(), 3);
    EXPECT_EQ(must(readFrameFile(disk + "frame_000003.tif")).data, frame->data);
}

} // namespace
} // namespace camtune::test
