#include "core/sim/scene.h"
#include "tests/end_to_end/programs.h"

#include <QJsonArray>
#include <QProcess>
#include <QProcessEnvironment>

namespace camtune::test {
namespace {

/// The real program in a real X server, moved by mouse and keyboard alone.
class RealWindow : public testing::Test {
protected:
    void SetUp() override {
        server_.start("Xvfb", {"-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1366x768x24"});
        ASSERT_TRUE(server_.waitForReadyRead(patienceMs));
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("DISPLAY", ':' + server_.readLine().trimmed());
        environment.insert("QT_QPA_PLATFORM", "xcb");
        environment.insert("LSAN_OPTIONS", "suppressions=" + sourcePath("tests/end_to_end/leaks.supp"));
        environment.insert("QT_LOGGING_RULES", "camtune.milestones.debug=true");
        for (QProcess* process : {&program, &hand_})
            process->setProcessEnvironment(environment);
        program.setReadChannel(QProcess::StandardError);
    }

    void TearDown() override {
        for (QProcess* process : {&program, &server_}) {
            process->terminate();
            process->waitForFinished();
        }
    }

    void xdotool(const QString& commands) {
        hand_.start("xdotool", commands.split(' '));
        ASSERT_EQ(finish(hand_).status, 0) << commands.toStdString();
    }

    /// Waits for a line of the program's log.
    bool logs(const QString& text) {
        while (!log_.contains(text) && program.waitForReadyRead(patienceMs))
            log_ += program.readAll();
        return log_.contains(text);
    }

    QProcess program;

private:
    QProcess server_;
    QProcess hand_;
    QString log_;
};

TEST_F(RealWindow, AllThreeUsesByMouseAndKeyboard) {
    jsonOf("baud 115200");
    program.start(CAMTUNE_BIN_DIR "/camtune", QStringList());
    ASSERT_TRUE(logs("first picture") && logs("defect table read"));
    // With no window manager, the keyboard goes to the window under the mouse.
    xdotool("search --sync --onlyvisible --name CamTune windowfocus mousemove 690 400");

    xdotool("key ctrl+f type exposure");
    xdotool("key Return ctrl+a type 7000\r");
    ASSERT_TRUE(logs("done: Exposure time"));
    xdotool("mousemove 197 540 mousedown 1 mousemove 197 560 mousemove 197 585 mouseup 1");
    ASSERT_TRUE(logs("done: Gamma curve"));
    xdotool("mousemove 868 430 click 1 key m keydown shift click 1 keyup shift");
    ASSERT_TRUE(logs("done: Mark "));
    program.terminate();
    EXPECT_EQ(finish(program).status, 0);

    EXPECT_EQ(jsonOf("get ExposureTime")["ExposureTime"], 7000);
    EXPECT_EQ(jsonOf("get LUTEnable")["LUTEnable"], true);
    EXPECT_LT(jsonOf("lut get")["steps"][15].toInt(), 187 - 20);
    const QJsonArray defects = jsonOf("defects list")["defects"].toArray();
    ASSERT_EQ(defects.size(), 1);
    EXPECT_NEAR(defects[0]["x"].toInt(), 2048, 400);
    EXPECT_NEAR(defects[0]["y"].toInt(), 1080, 400);
}

} // namespace

} // namespace camtune::test
