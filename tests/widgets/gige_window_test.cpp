#include "tests/support/linux/lab.h"
#include "tests/widgets/desk_fixture.h"
#include "widgets/connection/address_dialog.h"
#include "widgets/connection/connect_dialog.h"
#include "widgets/features/link_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>

namespace camtune::test {
namespace {

class GigeWindow : public WholeWindow {
protected:
    void TearDown() override {
        // Aravis would wait for a camera that has gone.
        for (int camera = 0; camera < desk.count(); ++camera)
            desk.bench(camera).close();
        EXPECT_TRUE(eventually([&] {
            return std::ranges::none_of(lab ? lab->cameras : served,
                                        [](const auto& camera) { return camera->server->isControlled(); });
        }));
        WholeWindow::TearDown();
    }

    const ServedGigeCamera& connectTo(const QString& switches) {
        served.push_back(std::make_unique<ServedGigeCamera>(QString("unit=%1 ").arg(served.size() + 1) + switches));
        served.back()->put("Height", "120");
        (served.size() == 1 ? bench() : desk.addCamera())
            .open({"genicam", {}, served.back()->source(), {}, {}, Access::ReadWrite, {}});
        return *served.back();
    }
    static bool shows(const QWidget& widget, const QString& text) {
        return eventually([&] { return textsOf(widget).contains(text); });
    }
    std::optional<Lab> lab;
    std::deque<std::unique_ptr<ServedGigeCamera>> served;
};

TEST_F(GigeWindow, ACameraInAnotherSubnetWithLargePacketsGivesAPictureAfterTwoClicks) {
    SKIP_WITHOUT_OWN_NETWORK();
    lab.emplace().plugInCamera("169.254.3.4/16", "packet-size=8000");
    ASSERT_TRUE(dropCapabilities());
    open("mt9v012");
    pane().welcome();

    pressIn(desk, "Search for cameras…");
    EXPECT_TRUE(shows(part<ConnectDialog>(), "169.254.3.4/16 is in another subnet"));
    keepPicture(part<ConnectDialog>(), "gige-search");
    pressIn(desk, "Give it an address and connect");

    ASSERT_TRUE(eventually([&] { return pane().view().frame() && pane().view().frame()->width() == 1280; }));
    EXPECT_THAT(bench().options().source, Says("aravis:192.168.7."));
    EXPECT_THAT(pane().notices().textOn("address"), Says("lasts until it is switched off"));
    EXPECT_TRUE(eventually([&] { return pane().notices().textOn("picture").contains("8000 bytes is too large"); }));
    keepPicture(desk, "gige-live");

    // The window's own control is no hindrance to making that address last.
    pane().action(Action::SearchCameras)->trigger();
    pressIn(desk, "Change address…");
    part<QCheckBox>("persistent").click();
    pressIn(part<AddressDialog>(), "Change it");
    EXPECT_TRUE(eventually([&] {
        return std::ranges::any_of(desk.findChildren<ConnectDialog*>(),
                                   [](const QWidget* own) { return textsOf(*own).contains("from now on"); });
    }));
}

TEST_F(GigeWindow, AnAddressIsMadePersistentAndAnObjectionIsAskedAbout) {
    SKIP_WITHOUT_OWN_NETWORK();
    lab.emplace().plugInCamera("192.168.7.10/24");
    pane().action(Action::SearchCameras)->trigger();
    pressIn(desk, "Change address…");
    auto& dialog = part<AddressDialog>();
    part<QLineEdit>("newAddress").setText("10.0.0.5/24");
    pressIn(dialog, "Change it");
    EXPECT_TRUE(shows(dialog, "not in the subnet of the adapter lab0"));
    pressIn(part<QMessageBox>(), "Cancel");
    part<QLineEdit>("newAddress").setText("192.168.7.255/24");
    pressIn(dialog, "Change it");
    EXPECT_TRUE(shows(dialog, "No camera can have"));
    part<QLineEdit>("newAddress").setText("192.168.7.30/24");
    part<QCheckBox>("persistent").click();
    keepPicture(dialog, "gige-address");
    pressIn(dialog, "Change it");
    EXPECT_TRUE(shows(part<ConnectDialog>(), "It starts with 192.168.7.30/24 from now on."));
    EXPECT_EQ(part<QLineEdit>("sourceAddress").text(), "192.168.7.30");
}

TEST_F(GigeWindow, LostFramesLeadToThePanelWhichSharesTheLinkAndProvesIt) {
    connectTo("path-mtu=1500");
    connectTo("path-mtu=1500 bottleneck-mbits=480 resends=no");
    ASSERT_TRUE(eventually([&] { return desk.pane(1).notices().textOn("picture").contains("lacks the bandwidth"); }))
        << textsOf(desk).toStdString();
    ASSERT_TRUE(eventually([&] { return bench().feed.status().packets && bench().session.canEdit(); }))
        << textsOf(desk).toStdString();
    keepPicture(desk, "gige-lost");
    pressIn(desk.pane(1), "Tune the link…");
    auto* dialog = desk.findChild<LinkDialog*>();
    // 45 % of the link carries 36,574 packets a second, and a frame has 105.
    EXPECT_EQ(textsOf(*dialog).count("348.3 fps"), 2);
    pressIn(*dialog, "Tune and test");
    EXPECT_TRUE(eventually([&] { return textsOf(*dialog).count("Frames: ") == 2; }));
    EXPECT_EQ(textsOf(*dialog).count("fps, 0 lost."), 2) << textsOf(*dialog).toStdString();
    EXPECT_EQ(textsOf(*dialog).count("15 µs"), 2);
    EXPECT_EQ(desk.pane(1).notices().textOn("lost"), "");
    keepPicture(*dialog, "gige-link");
    EXPECT_NEAR(bench().feed.status().packets->share, 45, 0.1);
}

TEST_F(GigeWindow, TryAgainBringsThePictureOnceAnotherProgramHasClosed) {
    const ServedGigeCamera& camera = connectTo("controlled=yes");
    ASSERT_TRUE(eventually([&] { return pane().notices().textOn("source").contains("Another program controls"); }));
    ASSERT_TRUE(eventually([&] { return bench().session.canEdit() && bench().features.settings()->complete; }));
    camera.change("controlled=no");
    pressIn(pane(), "Try again");
    EXPECT_TRUE(eventually([&] { return pane().view().frame() != nullptr; }));
    EXPECT_EQ(pane().notices().textOn("warning"), "");
    type("ExposureTime", "5000");
    EXPECT_TRUE(eventually([&] { return camera.value("ExposureTime") == "5000"; }));
}

TEST_F(GigeWindow, ThePictureReturnsAfterALongPowerCut) {
    const ServedGigeCamera& camera = connectTo({});
    ASSERT_TRUE(eventually([&] { return pane().view().frame() && bench().session.canEdit(); }));
    camera.simulator->switchOff();
    ASSERT_TRUE(eventually([&] { return !pane().notices().textOn("source").isEmpty(); }));
    ASSERT_TRUE(eventually([&] { return !pane().notices().textOn("link").isEmpty(); }));
    camera.simulator->switchOn();
    EXPECT_TRUE(eventually([&] { return pane().view().frame() && pane().view().frame()->height() == 960; }));
}

} // namespace
} // namespace camtune::test
