#include "tests/widgets/window_fixture.h"

#include <QLineEdit>

namespace camtune::test {
namespace {

using testing::Not;
using testing::UnorderedElementsAre;

/// The user goes on working while the offer to put back lost settings stands.
class PuttingBack : public Window {
protected:
    void set(const QString& assignments) const {
        bench->features.editTogether(assignmentsOf(*bench->session.description(), assignments), "edit");
        ASSERT_TRUE(settled());
    }

    void loseUntil(const QString& named) const {
        simulator->switchOn();
        ASSERT_TRUE(eventually([&] { return notice("lost").contains(named); })) << notice("lost").toStdString();
    }

    void putBack() const {
        press("Put back");
        ASSERT_TRUE(settled() && eventually([&] { return !bench->lost.any(); }));
    }

    enum class Power { StaysOn, IsCut };

    void reconnect(Power power) {
        unplug();
        ASSERT_TRUE(eventually([&] { return bench->session.status() == CameraSession::Status::Reconnecting; }));
        if (power == Power::IsCut)
            simulator->switchOn();
        plugIn();
        ASSERT_TRUE(eventually([&] { return bench->session.canEdit(); }) && settled());
    }

    void startWithMarks() {
        start(mono, quick());
        ASSERT_TRUE(eventually([&] { return !bench->defects.reading(); }));
        bench->defects.addAll({{10, 20}, {30, 40}}, [](const Result<>&) {});
        set("Gain=6");
    }

    std::vector<QPoint> firstSlots(std::size_t count) const {
        std::vector<QPoint> points(count);
        for (std::size_t slot = 0; slot < count; ++slot)
            points[slot] = {simulator->peek("defects", 2 * slot), simulator->peek("defects", 2 * slot + 1)};
        return points;
    }

    int exposure() const { return live(0x20) + 256 * live(0x21) + 65536 * live(0x22); }
};

TEST_F(PuttingBack, ALaterChangeStaysWholeWhereItSpansOrSharesRegisters) {
    start(mono, quick());
    // The default of 20000 is 4E20H. 20001 differs from it in the low byte alone, and 19744 in the next alone.
    set("ExposureTime=20001 ReverseX=true");
    loseUntil("20001");
    set("ExposureTime=19744 ReverseY=true");
    EXPECT_THAT(notice("lost"),
                testing::AllOf(Says("Flip horizontally"), Not(Says("Exposure")), Not(Says("vertically"))));
    putBack();
    EXPECT_EQ(exposure(), 19744);
    EXPECT_EQ(live(0x12) & 0b110, 0b110);
}

TEST_F(PuttingBack, AfterASecondPowerCycleTheNewerValueIsOffered) {
    start(mono, quick());
    set("ExposureTime=10000 Gain=6");
    loseUntil("10000");
    set("ExposureTime=30000");
    loseUntil("30000");
    putBack();
    EXPECT_EQ(exposure(), 30000);
    EXPECT_EQ(live(0x30), 60);
}

TEST_F(PuttingBack, ALaterCurveIsNotMixedWithTheLostOne) {
    start(mono, quick());
    bench->gamma.setTable(GammaTable::linear(registerTableShape));
    set("Gain=6");
    loseUntil("the gamma curve");
    ASSERT_TRUE(eventually([&] { return bench->features.settings()->confirmedTable().has_value(); }));
    GammaTable later = *bench->features.settings()->table;
    ++later.steps[1];
    bench->gamma.setTable(later);
    ASSERT_TRUE(settled());
    EXPECT_THAT(notice("lost"), Not(Says("the gamma curve")));
    putBack();
    EXPECT_EQ(bench->features.settings()->confirmedTable(), later);
}

TEST_F(PuttingBack, ADraggedCurveTakesThePlaceOfTheLostOneToo) {
    start(mono, quick());
    bench->gamma.setTable(GammaTable::linear(registerTableShape));
    set("Gain=6");
    loseUntil("the gamma curve");
    const GammaTable later = *GammaTable::power(registerTableShape, 0.7);
    bench->gamma.drag(later);
    ASSERT_TRUE(eventually([&] { return bench->features.settings()->table == later; }));
    bench->gamma.release();
    ASSERT_TRUE(settled());
    putBack();
    EXPECT_EQ(bench->features.settings()->confirmedTable(), later);
}

TEST_F(PuttingBack, ALaterChangeStaysOnACameraWithTextCommands) {
    start("jai-go-5000m");
    ASSERT_TRUE(eventually([&] { return bench->features.settings()->complete; }));
    set("BlackLevel=7 ExposureTime=5000");
    loseUntil("Black level = 7");
    set("BlackLevel=9");
    EXPECT_THAT(notice("lost"), testing::AllOf(Says("5000"), Not(Says("Black level"))));
    putBack();
    EXPECT_EQ(bench->features.settings()->valueOf(Known::exposureTime), 5000);
    EXPECT_EQ(bench->features.shownValue(*must(bench->session.description()->require("BlackLevel"))), 9);
}

TEST_F(PuttingBack, AChangeThatIsStillOnItsWayStays) {
    start(mono, quick());
    set("ExposureTime=10000 Gain=6");
    loseUntil("10000");
    type("Gain", "3");
    bench->lost.putBack();
    type("BlackLevel", "50");
    ASSERT_TRUE(eventually([&] { return !bench->lost.any(); }) && settled());
    EXPECT_EQ(exposure(), 10000);
    EXPECT_EQ(live(0x30), 30);
    EXPECT_EQ(live(0x38), 50);
}

TEST_F(PuttingBack, CalibrationThatTheUserChangedIsNotTakenForAnotherUnit) {
    startWithMarks();
    set("DigitalGain=9");
    loseUntil("the defect table");
    EXPECT_THAT(notice("lost"), testing::AllOf(Says("Digital gain = 9"), Not(Says("another unit"))));
    putBack();
    EXPECT_EQ(bench->features.shownValue(*must(bench->session.description()->require("DigitalGain"))), 9);
    EXPECT_THAT(firstSlots(2), UnorderedElementsAre(QPoint(10, 20), QPoint(30, 40)));
}

TEST_F(PuttingBack, ACurveThatCannotBeReadGoesWithTheRestAndALaterOneTakesItsPlace) {
    keepBaud = false;
    start("adimec-opal-1000m");
    bench->gamma.setTable(*GammaTable::power(bench->gamma.shape(), 0.5));
    set("Gain=6");
    reconnect(Power::IsCut);
    ASSERT_TRUE(eventually([&] { return notice("lost").contains("the gamma curve"); }));
    const GammaTable later = *GammaTable::power(bench->gamma.shape(), 0.7);
    bench->gamma.setTable(later);
    ASSERT_TRUE(settled());
    EXPECT_THAT(notice("lost"), testing::AllOf(Says("Gain"), Not(Says("the gamma curve"))));
    putBack();
    EXPECT_EQ(bench->features.settings()->table, later);
}

class LostCurve : public PuttingBack, public testing::WithParamInterface<QString> {
protected:
    GammaTable startWithCurve() {
        keepBaud = false;
        start(GetParam());
        const GammaTable curve = *GammaTable::power(bench->gamma.shape(), 0.5);
        EXPECT_TRUE(eventually([&] { return bench->features.settings()->confirmedTable().has_value(); }));
        bench->gamma.setTable(curve);
        EXPECT_TRUE(settled());
        return curve;
    }
};
INSTANTIATE_TEST_SUITE_P(Cameras, LostCurve, testing::Values("jai-go-5000m", "genicam"), nameOfModel);

TEST_P(LostCurve, IsOfferedAfterAReconnect) {
    const GammaTable curve = startWithCurve();
    reconnect(Power::IsCut);
    ASSERT_TRUE(eventually([&] { return notice("lost").contains("the gamma curve"); }));
    EXPECT_NE(bench->features.settings()->table, curve);
    putBack();
    EXPECT_EQ(bench->features.settings()->confirmedTable(), curve);
}

TEST_P(LostCurve, IsNotClaimedIfOnlyTheCableWasOut) {
    const GammaTable curve = startWithCurve();
    reconnect(Power::StaysOn);
    EXPECT_EQ(bench->features.settings()->confirmedTable(), curve);
    EXPECT_EQ(notice("lost"), "");
}

class LostSelection : public PuttingBack {
protected:
    void SetUp() override {
        keepBaud = false;
        start("genicam");
        ASSERT_TRUE(eventually([&] { return bench->features.settings()->complete; }));
        select("Red");
        type("Gain", "3");
        ASSERT_TRUE(settled());
        select("All");
    }

    void select(const QString& colour) const {
        choose("GainSelector", colour);
        ASSERT_TRUE(settled());
    }

    bool showsGain(const QString& text) const {
        return eventually([&] { return controlOf<QLineEdit>("Gain").text() == text; });
    }
};

TEST_F(LostSelection, IsOfferedAfterEachPowerCycle) {
    for (int cycle = 0; cycle < 2; ++cycle) {
        reconnect(Power::IsCut);
        ASSERT_THAT(notice("lost"), Says("= 3 dB"));
        putBack();
    }
    EXPECT_TRUE(showsGain("0 dB"));
    select("Red");
    EXPECT_TRUE(showsGain("3 dB"));
}

TEST_F(LostSelection, IsNotClaimedOnceTheUserHasLoadedASetOverIt) {
    reconnect(Power::StaysOn);
    bench->features.execute(*must(bench->session.description()->require("UserSetLoad")));
    ASSERT_TRUE(settled());
    reconnect(Power::StaysOn);
    EXPECT_EQ(notice("lost"), "");
    select("Red");
    EXPECT_TRUE(showsGain("0 dB"));
}

TEST_F(PuttingBack, LostMarksJoinThoseThatWereMadeSince) {
    startWithMarks();
    loseUntil("the defect table");
    bench->defects.toggle({50, 60});
    ASSERT_TRUE(settled());
    putBack();
    EXPECT_THAT(firstSlots(3), UnorderedElementsAre(QPoint(10, 20), QPoint(30, 40), QPoint(50, 60)));
}

TEST_F(PuttingBack, MarksAreMissedAlsoIfAJobIsTheFirstToReadTheTableAgain) {
    startWithMarks();
    // The table then takes far longer to read than the job takes to arrive.
    simulator->withDevice([](sim::Device& device) { device.options.adapterDelay = 10ms; });
    loseUntil("Gain = 6 dB");
    ASSERT_TRUE(bench->defects.reading());
    bench->defects.addAll({{50, 60}}, [](const Result<>&) {});
    simulator->withDevice([](sim::Device& device) { device.options.adapterDelay = {}; });
    ASSERT_TRUE(settled() && eventually([&] { return notice("lost").contains("the defect table"); }));
    putBack();
    EXPECT_THAT(firstSlots(3), UnorderedElementsAre(QPoint(10, 20), QPoint(30, 40), QPoint(50, 60)));
}

} // namespace
} // namespace camtune::test
