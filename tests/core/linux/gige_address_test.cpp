#include "core/grabber/aravis_source.h"
#include "core/rig/gige_address.h"
#include "tests/support/linux/lab.h"

// Each camera has a network of its own, and the search broadcasts only inside the test's.
namespace camtune::test {
namespace {

class GigeAddress : public testing::Test {
protected:
    void SetUp() override {
        SKIP_WITHOUT_OWN_NETWORK();
        lab.emplace();
    }

    static Result<AddressReport> assign(const QString& camera, const QString& address, const QStringList& flags = {}) {
        LET_OR_RETURN(request, AddressRequest::parse(camera, address, flags.filter(".").value(0)));
        request.persistent |= flags.contains("persistent");
        request.force = flags.contains("force");
        return assignAddress(request);
    }
    static std::map<QString, GigeCamera> search() {
        std::map<QString, GigeCamera> bySerial;
        for (const GigeCamera& camera : must(searchForGigeCameras()).cameras)
            bySerial[camera.identity.serial] = camera;
        return bySerial;
    }

    std::optional<Lab> lab;
};

TEST_F(GigeAddress, EveryCameraOnEveryAdapterIsListedWithWhyItCannotBeReached) {
    lab->addAdapter("lab1", {});
    lab->addAdapter("lab2", "192.168.7.2/24");
    lab->plugInCamera("192.168.7.10/24");
    lab->plugInCamera("169.254.3.4/16");
    lab->plugInCamera("192.168.7.11/24");
    lab->plugInCamera("192.168.7.11/24");
    lab->plugInCamera("10.1.2.3/8", {}, "lab1");
    lab->plugInCamera("192.168.7.12/24", {}, "lab2");
    ASSERT_TRUE(dropCapabilities());
    std::map<QString, GigeCamera> found = search();
    ASSERT_EQ(found.size(), 6U);
    EXPECT_EQ(found["SIM00001"].whyUnreachable, "");
    EXPECT_THAT(found["SIM00002"].whyUnreachable,
                Says("169.254.3.4/16 is in another subnet than that of the adapter lab0"));
    EXPECT_THAT(found["SIM00003"].whyUnreachable, Says("Another camera has the address 192.168.7.11"));
    EXPECT_FALSE(found["SIM00004"].isReachable());
    EXPECT_THAT(found["SIM00005"].whyUnreachable, Says("lab1 has no IPv4 address"));
    EXPECT_THAT(found["SIM00006"].whyUnreachable, Says("through another adapter than lab2"));
}

TEST_F(GigeAddress, AnAddressInUseIsRefusedAndAFreeOneIsFound) {
    lab->addAdapter("lab1", "10.0.0.1/29");
    lab->plugInCamera("169.254.3.4/16", {}, "lab1");
    lab->plugInCamera("10.0.0.4/29", {}, "lab1");
    for (const char* host : {"10.0.0.3/29", "10.0.0.5/29", "10.0.0.6/29"})
        lab->plugIn(host, {}, "lab1");
    ASSERT_TRUE(dropCapabilities());
    EXPECT_THAT(assign("SIM00001", "10.0.0.1/29"), IsRefused("in use by this computer"));
    EXPECT_THAT(assign("SIM00001", "10.0.0.4/29"), IsRefused("in use by CamTune GenICam, SIM00002"));
    EXPECT_THAT(assign("SIM00001", "10.0.0.5/29", {"force"}), IsRefused("in use by the device"));
    const AddressReport report = must(assign("sim00001", "auto"));
    EXPECT_EQ(report.toText(),
              "CamTune GenICam, SIM00001 has the address 10.0.0.2/29. That lasts until it is switched off.");
    EXPECT_TRUE(must(openGigeRegisters(*parseIpv4("10.0.0.2")))->hasControl());
}

TEST_F(GigeAddress, OnlyAPersistentAddressOutlastsAPowerCycle) {
    const ServedGigeCamera& camera = lab->plugInCamera("169.254.3.4/16");
    const auto afterPowerCycle = [&] {
        camera.simulator->switchOn();
        const GigeIdentity identity = search().at("SIM00001").identity;
        return identity.host.toText() + ' ' + toText(identity.gateway);
    };
    must(assign("SIM00001", "192.168.7.20/24"));
    EXPECT_EQ(afterPowerCycle(), "169.254.3.4/16 0.0.0.0");
    must(assign("SIM00001", "192.168.7.21/24", {"persistent", "192.168.7.254"}));
    EXPECT_EQ(afterPowerCycle(), "192.168.7.21/24 192.168.7.254");

    EXPECT_THAT(must(assign("SIM00001", "10.1.1.5/16", {"persistent"})).objection, Says("not in the subnet"));
    const AddressReport forAnotherNetwork = must(assign("SIM00001", "10.1.1.5/16", {"persistent", "force"}));
    EXPECT_TRUE(forAnotherNetwork.camera.isReachable());
    EXPECT_THAT(forAnotherNetwork.notes, testing::Contains(Says("192.168.7.21/24")));
    EXPECT_EQ(afterPowerCycle(), "10.1.1.5/16 0.0.0.0");

    // With no server, it falls back to its link-local address.
    const Ipv4 meanwhile = must(assign("SIM00001", "dhcp")).camera.identity.host.address;
    EXPECT_EQ(must(openGigeRegisters(meanwhile))->read(GigeRegister::AddressMethods), std::uint32_t{Dhcp | LinkLocal});
    EXPECT_EQ(afterPowerCycle(), "169.254.3.4/16 0.0.0.0");
}

TEST_F(GigeAddress, ACameraThatIsControlledOrDoesNotObeyIsNoSuccess) {
    const ServedGigeCamera& camera = lab->plugInCamera("192.168.7.10/24", "ignored=1");
    EXPECT_THAT(assign("SIM00001", "192.168.7.10/24", {"persistent"}),
                FailsWith(ErrorKind::Mismatch, "starts as before"));
    camera.change("ignored=0 controlled=yes");
    EXPECT_THAT(must(assign("SIM00001", "192.168.7.20/24")).objection, Says("Another program"));
    EXPECT_THAT(assign("SIM00001", "192.168.7.20/24", {"force"}),
                FailsWith(ErrorKind::Mismatch, "has not taken the address"));
    EXPECT_THAT(assign("SIM00009", "auto"), FailsWith(ErrorKind::NoAnswer, "No camera"));
}

TEST_F(GigeAddress, TheReversePathFilterIsNamedAndItsCameraCanBeCalledByItsMacAddress) {
    lab->plugInCamera("169.254.3.4/16");
    const QString mac = search().at("SIM00001").identity.mac.toText();
    for (const int mode : {2, 1}) {
        Lab::setPathFilter("lab0", mode);
        const GigeSearch hidden = must(searchForGigeCameras());
        EXPECT_THAT(hidden.cameras, testing::IsEmpty());
        EXPECT_THAT(hidden.warnings, testing::ElementsAre(Says(
                                         "sysctl net.ipv4.conf.all.rp_filter=0 'net/ipv4/conf/lab0/rp_filter=0'")));
    }
    Lab::setPathFilter("lab0", 2);
    Lab::ip("route add default via 192.168.7.254");
    const GigeSearch routed = must(searchForGigeCameras());
    EXPECT_EQ(std::pair(routed.cameras.size(), routed.warnings.size()), std::pair(std::size_t{1}, qsizetype{0}));

    Lab::setPathFilter("lab0", 1);
    EXPECT_TRUE(must(assign(mac, "auto")).camera.isReachable());
}

} // namespace
} // namespace camtune::test
