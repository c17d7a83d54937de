#include "core/base/files.h"
#include "tests/core/field_case.h"

namespace camtune::test {
namespace {

QByteArray someBytes(int count, unsigned seed) {
    std::mt19937 random(seed);
    QByteArray bytes(count, '\0');
    std::ranges::generate(bytes, [&] { return static_cast<char>(random()); });
    return bytes;
}

class CameraFiles : public testing::Test {
protected:
    CameraFiles() {
        bench.withRegisters([this](sim::GenicamRegisters& own) {
            own.files().contents["UserData"] = old;
            own.files().show();
        });
    }

    Result<> put(const QString& name = "UserData") {
        return withoutValue(bench.camera().putFile({name, fresh}, bench.safety));
    }
    QByteArray held(const QString& name = "UserData") {
        return bench.withRegisters([&](sim::GenicamRegisters& own) { return own.files().contents[name]; });
    }
    bool isOpen() {
        return bench.withRegisters([](sim::GenicamRegisters& own) { return own.files().isOpen(); });
    }

    const QByteArray old = someBytes(1300, 1);
    const QByteArray fresh = someBytes(2051, 2);
    FieldCase bench{"genicam"};
};

TEST_F(CameraFiles, OneIsListedBackedUpReplacedAndRead) {
    const std::vector<CameraFile> files = must(bench.camera().listFiles());
    ASSERT_EQ(files.size(), 2U);
    EXPECT_EQ(std::pair(files[0].name, files[0].size), std::pair(QString("UserData"), std::optional<qint64>(1300)));
    must(put("userdata"));
    EXPECT_EQ(held(), fresh);
    EXPECT_EQ(contentOf(bench.backupPaths.at(0)), old);
    EXPECT_EQ(must(bench.camera().getFile("UserData")).bytes, fresh);
    EXPECT_FALSE(isOpen());
    EXPECT_THAT(bench.camera().getFile("Other"), IsRefused("It has: UserData, Firmware"));
}

TEST_F(CameraFiles, NothingIsWrittenToFirmwareOrWithoutABackup) {
    const QByteArray firmware = held("Firmware");
    EXPECT_THAT(put("Firmware"), IsRefused("never writes"));
    EXPECT_EQ(must(bench.camera().getFile("Firmware")).bytes, firmware);
    must(makeFolder(userDataFolder({})));
    must(writeFile(userDataFolder("backups"), "in the way"));
    EXPECT_THAT(put(), IsRefused("Without a backup"));
    EXPECT_EQ(held(), old);
}

TEST_F(CameraFiles, AStopPutsTheOldContentsBack) {
    StopFlag stop{Stop::No};
    must(bench.connect({.baud = {}, .stop = &stop, .log = {}}));
    bench.beforeSending = [&](ByteView) {
        stop = held().size() < old.size() && !held().isEmpty() ? Stop::Now : stop.load();
        return Result<>();
    };
    EXPECT_THAT(put(), FailsWith(ErrorKind::Cancelled, "as it was before"));
    bench.beforeSending = nullptr;
    EXPECT_EQ(held(), old);
    EXPECT_FALSE(isOpen());
    bench.disconnect();
}

TEST_F(CameraFiles, TheNextConnectionClosesWhatAKillHasLeftOpen) {
    bench.killWhen([&] { return held().size() < old.size() && !held().isEmpty(); });
    ASSERT_FALSE(bench.command([&] { return put(); }));
    ASSERT_TRUE(isOpen());
    EXPECT_THAT(bench.camera().drainWarnings(), testing::ElementsAre(Says("put it again")));
    EXPECT_FALSE(isOpen());
}

TEST_F(CameraFiles, NoFaultGivesAFalseSuccessOrLosesTheOldContents) {
    const QJsonObject start = bench.simulator->saveState();
    int successes = 0;
    for (unsigned round = 0; round < 60 && !HasFailure(); ++round) {
        SCOPED_TRACE(round);
        bench.simulator->restoreState(start);
        bench.backupPaths.clear();
        sim::Faults faults = sim::Faults::mixed(0.01, round);
        faults.ignored = round % 3 * 0.02;
        bench.setFaults(faults);
        if (round % 2 == 0)
            bench.cyclePowerAfter(20 + 5 * std::size_t{round});
        const Result<> result = bench.command([&] { return put(); }, {.baud = {}, .log = {}, .keepBaud = true});
        successes += result ? 1 : 0;
        EXPECT_TRUE(!result || held() == fresh);
        EXPECT_TRUE(held() == old || contentOf(bench.backupPaths.value(0)) == old);
        EXPECT_TRUE(!result || !isOpen());
    }
    EXPECT_GT(successes, 20);
}

TEST(MakersFiles, AFileGoesBothWaysWithTheirDescriptions) {
    SKIP_WITHOUT_DATA();
    for (const auto& [maker, name] :
         {std::pair{"Basler_a2A", "UserData"}, {"FLIR", "UserFile1"}, {"IDS", "UserData1"}}) {
        SCOPED_TRACE(maker);
        FieldCase camera(makersFile(maker));
        const QByteArray bytes = someBytes(1700, 3);
        const Result<FileContents> read =
            camera.camera().putFile({name, bytes}, camera.safety).and_then([&](const FileContents& put) {
                return camera.camera().getFile(put.name);
            });
        EXPECT_TRUE(read && read->bytes == bytes) << (read ? "" : read.error().message.toStdString());
    }
    EXPECT_EQ(must(FieldCase(makersFile("Mikrotron")).camera().getFile("DefectPixelMap")).bytes.left(13),
              "The simulated");
    for (const char* maker : {"AlliedVision_Alvium", "AlliedVision_Goldeye", "Basler_a2A", "Teledyne"}) {
        FieldCase camera(makersFile(maker));
        const QString firmware = must(camera.camera().listFiles()).front().name;
        EXPECT_THAT(camera.camera().putFile({firmware, "x"}, camera.safety), IsRefused("firmware")) << maker;
    }
}

} // namespace
} // namespace camtune::test
