#include "core/storage/power_on.h"
#include "tests/support/text_bench.h"

// The requests and replies that the makers' manuals print, or that were worked out by hand from their rules.
namespace camtune::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::IsEmpty;

TEST(WorkedExchanges, JaiSw) {
    Bench camera("jai-sw-4000m");
    EXPECT_EQ(say(camera, "MD?\r\n"), "MD=SW-4000M-PMCL\r\n");
    EXPECT_EQ(say(camera, "GA=200\r\n"), "COMPLETE\r\n");
    EXPECT_EQ(shownValue(camera, "Gain"), "6.02");
    EXPECT_EQ(say(camera, "PE=500\r\n"), "02 Bad Parameters!!\r\n");
    EXPECT_EQ(say(camera, "PEMAX?\r\nARMIN?\r\n"), "PEMAX=97\r\nARMIN=1220\r\n");
    EXPECT_EQ(say(camera, "SBDRT?\r\n"), "SBDRT=31(0x1F)\r\n");
    EXPECT_EQ(say(camera, "CBDRT=16\r\n"), "COMPLETE\r\n");
    EXPECT_EQ(say(camera, "CBDRT=16\r\n", 115200), "COMPLETE\r\n");
    EXPECT_EQ(camera.trueBaud(), Baud{115200});

    Bench host("jai-sw-4000m");
    must(host.set("Gain=6.02"));
    EXPECT_THAT(host.set("ExposureTime=500"), IsRefused("ExposureTime must be at most 97"));
    must(host.camera().serialLine()->changeBaud(Baud{115200}));
    EXPECT_EQ(host.sent.front(), bytesOf(QByteArray("MD?\r\n").toHex()));
    EXPECT_THAT(takeSent(host), ElementsAre("GA=200\r\n", "CBDRT=16\r\n", "CBDRT=16\r\n"));
    EXPECT_EQ(host.trueBaud(), Baud{115200});
}

TEST(WorkedExchanges, JaiGo) {
    Bench camera("jai-go-5000m");
    for (const char* request : {"BMPXW=0,1200\r\n", "BMPYW=0,75\r\n", "BMW=1\r\n"})
        EXPECT_EQ(say(camera, request), "COMPLETE\r\n");
    EXPECT_THAT(camera.readout().corrected, ElementsAre(QPoint(1200, 75)));

    Bench host("jai-go-5000m");
    must(host.camera().defects()->add(std::array{SensorPoint{1200, 75}}));
    must(host.set("DefectCorrection=on"));
    EXPECT_THAT(takeSent(host), ElementsAre("BMPXW=0,1200\r\n", "BMPYW=0,75\r\n", "BMW=1\r\n"));
}

TEST(WorkedExchanges, AdimecOpal) {
    Bench camera("adimec-opal-1000m");
    for (const auto& [request, reply] : {std::pair{"@GA200\r", "\x06"},
                                         {"@ERR?\r", "\x06@+0\r"},
                                         {"@GA?\r", "\x06@+200\r"},
                                         {"@CCE?\r", "\x06@+0;+0\r"},
                                         {"@OLUTEND\r", "\x06"},
                                         {"@ERR?\r", "\x06@+121\r"}})
        EXPECT_EQ(say(camera, request, 57600), reply);

    Bench host("adimec-opal-1000m");
    EXPECT_EQ(shownValue(host, "Gain"), "0");
    host.sent.clear();
    must(host.set("Gain=6.02"));
    EXPECT_THAT(takeSent(host, {}), ElementsAre("@GA?\r", "@GA200\r", "@ERR?\r", "@GA?\r"));
    must(host.set("TriggerMode=On TriggerActivation=FallingEdge ReverseX=on"));
    must(host.set("TriggerSource=Connector ReverseY=on ExposureMode=TriggerWidth"));
    EXPECT_THAT(takeSent(host), ElementsAre("@MO5\r", "@MI1\r", "@CCE0;1\r", "@MO1\r", "@MI3\r", "@CCE4;1\r"));
    EXPECT_EQ(shownValue(host, "DeviceFirmwareVersion"), "1.00;1.00;1.20");
    EXPECT_EQ(shownValue(host, "DeviceTemperature"), "35");
}

TEST(WorkedExchanges, E2vEliixa) {
    Bench camera("e2v-eliixa-plus");
    EXPECT_EQ(say(camera, "w tint 1000\r"), ">0\r");
    EXPECT_EQ(say(camera, "r tint\r"), "1000\r>0\r");
    EXPECT_EQ(say(camera, "w pamp 7\r"), ">34\r");
    EXPECT_EQ(shownValue(camera, "ExposureTime"), "100");

    camera.sent.clear();
    must(camera.set("ExposureTime=50.5 PixelFormat=Mono12"));
    must(camera.set("DeviceTapGeometry=Geometry_1X2_1Y"));
    EXPECT_THAT(camera.set("DeviceTapGeometry=Geometry_1X8_1Y"), IsRefused("PixelFormat=Mono8"));
    EXPECT_THAT(camera.set("TriggerMode=Off ExposureMode=TriggerWidth"), IsRefused("no mode"));
    EXPECT_THAT(takeSent(camera, "").filter(QRegularExpression("^w")),
                ElementsAre("w tint 505\r", "w mode 1\r", "w mode 7\r"));

    must(camera.connect({}, variantOf("e2v-eliixa-plus", "[features.AnalogBaseGain]\nrange = [0, 7]\nvalue = 'raw'")));
    EXPECT_THAT(camera.set("AnalogBaseGain=7"), FailsWith(ErrorKind::Refused, "code 34. The value is out of range"));
}

TEST(WorkedExchanges, TheFormatExpressesTheLinea) {
    Bench bench(sourcePath("tests/samples/format-2/description.toml"));
    script(bench, {{"\x1B", "USER>"},
                   {"gcp\r", "gcp\r\nModel      LA-CM-04K08A\r\nSerial #   12345678\r\nLine rate  5000\r\nUSER>"},
                   {"get 'ssf\r", "get 'ssf\r\n10000\r\nUSER>"},
                   {"get 'ssg\r", "\r\nGain 0: 1.500\r\nUSER> "},
                   {"get 'set\r", "\r\n50000 ns\r\nUSER>"},
                   {"ssf 9000\r", "\r\nUSER>"}});
    EXPECT_THAT(bench.camera().drainWarnings(), ElementsAre(Says("GenCP")));
    EXPECT_EQ(bench.sent.front(), Bytes{0x1B});
    EXPECT_EQ(must(bench.camera().identify()).front().second, "12345678");
    EXPECT_EQ(shownValue(bench, "Gain"), "3.522");
    EXPECT_EQ(shownValue(bench, "ExposureTime"), "50");
    EXPECT_THAT(bench.set("AcquisitionLineRate=9000"), FailsWith(ErrorKind::Mismatch, "but then holds 10000"))
        << "a prompt proves nothing";

    Bench standIn(sourcePath("tests/samples/format-2/description.toml"));
    must(standIn.set("AcquisitionLineRate=10000 Gain=3.522"));
    must(storeSettings(standIn.camera(), {}, standIn.safety));
    must(standIn.camera().serialLine()->changeBaud(Baud{115200}));
    EXPECT_THAT(takeSent(standIn, "g").filter("\r"),
                ElementsAre("ssf 10000\r", "usl 1\r", "ssf 10000\r", "uss 1\r", "usl 1\r", "usd 1\r", "sbr 115200\r"));
    must(standIn.camera().reset());
    standIn.sent.clear();
    must(standIn.set("Gain=3.522"));
    EXPECT_THAT(takeSent(standIn, "get"), ElementsAre("ssg 0 f1.5\r"));
}

TEST(WorkedExchanges, BaslerSprint) {
    const QString exposure = "01 04 04 01 15 00 00 C8 42 9E 03";
    const QString readIt = "01 0C 04 01 15 1C 03";
    Bench camera("basler-sprint");
    EXPECT_EQ(camera.ask("01 04 01 01 18 01 1D 03"), bytesOf("06"));
    EXPECT_EQ(camera.ask("01 05 04 24 00 06 00 01 00 00 00 22 03"), bytesOf("06")) << "the racer's save is well formed";
    EXPECT_EQ(camera.ask("01 0C 01 01 18 14 03"), bytesOf("06")) << "an unknown address gives no frame";
    EXPECT_EQ(camera.ask("01 04 01 01 18 01 1C 03"), bytesOf("15"));
    EXPECT_EQ(camera.ask(exposure), bytesOf("06"));
    EXPECT_EQ(camera.ask(readIt), bytesOf("06 01 14 04 00 00 C8 42 9A 03"));

    Bench host("basler-sprint");
    must(host.set("ExposureTime=50"));
    must(host.set("ExposureTime=100"));
    must(storeSettings(host.camera(), {.userSet = "UserSet2"}, host.safety));
    must(host.camera().serialLine()->changeBaud(Baud{115200}));
    for (const QString& frame :
         {exposure, readIt, QString("01 04 01 01 28 06 2A 03"), QString("01 04 01 01 28 05 29 03"),
          "01 04 14 03 28 55 73 65 72 53 65 74 30 32" + QString(" 00").repeated(11) + " 4A 03",
          QString("01 04 01 01 0D 14 1D 03")})
        EXPECT_THAT(host.sent, Contains(bytesOf(frame))) << frame.toStdString();
    EXPECT_EQ(host.trueBaud(), Baud{115200});
}

TEST(WorkedExchanges, ABaslersAcknowledgementIsNoSuccess) {
    Bench bench("basler-sprint");
    must(
        bench.connect({}, variantOf("basler-sprint", "[features.Width]\nstep = 1\n[features.Gain]\ncommand = '1801'")));
    EXPECT_THAT(bench.set("Width=1001"), FailsWith(ErrorKind::Refused, "code 128. The value is out of range"));
    EXPECT_THAT(bench.set("Gain=1"), FailsWith(ErrorKind::Garbled, "\"01 0C 04 01 18 11 03\" was \"06\""));
}

TEST(WorkedExchanges, TheFormatExpressesTheRacerAndTheOlderBaslers) {
    const QByteArray head = "format = 3\nid = 'a'\nname = 'A'\nsensor = { width = 64, height = 1, colour = 'Mono' }\n"
                            "features.Gain = { type = 'integer', command = '10', range = [0, 9] }\n"
                            "[[identity]]\ncommand = '10'\nrange = [0, 9]\n[link]\nprotocol = 'frames'\nbauds = "
                            "[9600]\nwrite_reply = '{06}'\n";
    Bench racer(scratchFile("racer.toml", head + R"(
        write = "{01}{begin}{05}{length}{command}{value}{end}{check}{03}"
        read = "{01}{begin}{0D}{length}{command}{end}{check}{03}"
        read_reply = "{06 01}{begin}{14}{length}{value}{end}{check}{03}"
        form = { bytes = 4, low_first = true }
        command_form = { bytes = 4, low_first = true }
        [user_sets]
        sets = [1]
        save = [{ command = "00060044", value = "{set}" }, { command = "00060024", value = 1 }]
        load = [{ command = "00060044", value = "{set}" }, { command = "00060004", value = 1 }]
        choose = { command = "00060064", value = "{set}" })"));
    must(racer.set("Gain=5"));
    must(storeSettings(racer.camera(), {}, racer.safety));
    EXPECT_THAT(racer.sent, Contains(bytesOf("01 05 04 24 00 06 00 01 00 00 00 22 03")));
    EXPECT_EQ(racer.storedState(), racer.liveState());

    Bench older(scratchFile("older.toml", head + R"(
        write = "{02}{begin}{command}{length}{value}{end}{check}{03}"
        read = "{02}{begin}{command}{81}{end}{check}{03}"
        read_reply = "{06 02}{begin}{command}{length}{value}{end}{check}{03}"
        form = { bytes = 1 }
        command_form = { bytes = 1 }
        [user_sets]
        sets = [2]
        save = { command = "46", value = "{set}" })"));
    EXPECT_FALSE(must(storeSettings(older.camera(), {}, older.safety)).verified);
    EXPECT_THAT(older.sent, Contains(bytesOf("02 46 01 02 45 03")));
}

TEST(WorkedExchanges, HitachiKp) {
    const auto framed = [](const QByteArray& text, const QByteArray& sum) { return '\x02' + text + '\x03' + sum; };
    const QByteArray store = framed("01FF010C01F700", "FB");
    const QByteArray read = framed("00FF810C000000", "12");
    Bench camera("hitachi-kp-f500pcl");
    EXPECT_EQ(say(camera, store), "") << "it needs the handshake";
    EXPECT_EQ(say(camera, '\x05' + framed("01FF010C01F700", "FA")), "\x06") << "a damaged frame gets no answer";
    EXPECT_EQ(say(camera, '\x05' + store), "\x06\x06");
    EXPECT_EQ(say(camera, '\x05' + read), "\x06\x06" + framed("01F700", "BC"));
    EXPECT_EQ(camera.storedState(), camera.liveState());

    Bench host("hitachi-kp-f500pcl");
    EXPECT_THAT(host.camera().drainWarnings(),
                ElementsAre(Says("checked only that these are within the ranges of the KP-F500PCL: Gain, Height.")));
    EXPECT_THAT(takeSent(host, {}).first(3), ElementsAre("\x05", read, "\x06"));
    must(host.set("Gain=503 TriggerMode=On"));
    // The second is in the HV-F130SCL's list of commands.
    EXPECT_THAT(takeSent(host, "FF81").filter("FF"),
                ElementsAre(framed("00FF010C01F700", "FC"), framed("00FF0104010000", "28")));
    EXPECT_EQ(host.conduct().eepromBytes, 0);
    EXPECT_FALSE(must(storeSettings(host.camera(), {}, host.safety)).verified);
    EXPECT_THAT(takeSent(host), Contains(store));
}

TEST(WorkedExchanges, ImperxCheetah) {
    Bench camera("imperx-c1921");
    EXPECT_EQ(camera.ask("57 04 10 11 22 33 44", 115200), bytesOf("06"));
    EXPECT_EQ(camera.ask("52 04 10", 115200), bytesOf("06 00 00 00 00")) << "it has no such address";
    EXPECT_EQ(camera.ask("57 00 00 00 00 01 E1", 115200), bytesOf("15 05"));
    EXPECT_EQ(camera.ask("4D 57 00 00 00 00 00 3C 52 00 00", 115200), bytesOf("15 01 06 06 00 00 00 3C"));

    Bench host("imperx-c1921");
    must(host.connect({}, variantOf("imperx-c1921", "[features.Any]\ntype = 'integer'\ncommand = '0410'\nrange = [0, "
                                                    "0x7FFFFFFF]\n[features.Gain]\nrange = [0, 999]")));
    must(host.set("ExposureTime=70000"));
    EXPECT_THAT(host.sent, Contains(bytesOf("57 00 44 00 01 11 70")));
    EXPECT_THAT(host.set("Gain=50"), FailsWith(ErrorKind::Refused, "code 5. The value is too high"));
    EXPECT_THAT(host.set("Any=287454020"),
                FailsWith(ErrorKind::Mismatch, "\"57 04 10 11 22 33 44\", but then holds 0"));
    EXPECT_THAT(host.sent, Contains(bytesOf("52 04 10")));
}

TEST(WorkedExchanges, AnImperxThatMissesTheStartOfAWriteTakesNoPartOfItsValueForAnother) {
    Bench bench("imperx-c1921");
    bench.camera();
    // 343 is 0157H.
    bench.beforeSending = [&, isFirst = true](ByteView request) mutable {
        if (request.front() == 'W' && std::exchange(isFirst, false))
            bench.simulator->transmit(bytesOf("00 52"), Baud{115200}, bench.now);
        return Result<>();
    };
    must(bench.set("ExposureTime=343"));
    EXPECT_EQ(bench.conduct().reservedWrites, 0);
}

TEST(WorkedExchanges, AnotherImperxIsNotTakenForTheCheetah) {
    Bench bench("imperx-c1921");
    bench.simulator->withDevice(
        [](sim::Device& device) { dynamic_cast<sim::TextDevice&>(device).live()["0018"] = {0}; });
    EXPECT_THAT(bench.connect(), FailsWith(ErrorKind::Mismatch, "\"52 00 18\" it answers \"0\", where \"8 to 1944\""));
}

TEST(WorkedExchanges, TheHamamatsuExample) {
    Bench bench(sourcePath("docs/examples/hamamatsu-c9300.toml"));
    std::map<QByteArray, QByteArray> held{{"CAI H", "640"}, {"CAI V", "480"}, {"AMD", "N"},        {"ATP", "N"},
                                          {"CEG", "0"},     {"ADS", "12"},    {"AET", "0.005000"}, {"VER", "1.02"}};
    script(bench, Script([&](const QByteArray& heard) -> std::optional<QByteArray> {
               const QByteArray line = heard.trimmed();
               if (!heard.endsWith('\r') || line.startsWith('?'))
                   return heard.endsWith('\r') ? std::optional(line.mid(1) + ' ' + held.at(line.mid(1)) + '\r')
                                               : std::nullopt;
               if (line == "ADS 8")
                   return "E6\r";
               // It rounds a time to 14 µs.
               held.at(line.left(3)) =
                   line.startsWith("AET")
                       ? QByteArray::number(std::round(line.mid(4).toDouble() / 14e-6) * 14e-6, 'f', 6)
                       : line.mid(4);
               return heard;
           }));
    must(bench.set("TriggerMode=On ExposureTime=10ms"));
    EXPECT_THAT(takeSent(bench), ElementsAre("AMD E\r", "AET 0.010000\r"));
    EXPECT_EQ(shownValue(bench, "ExposureTime"), "9996");
    EXPECT_THAT(must(bench.camera().preview(assignmentsOf(*bench.features, "ExposureTime=10ms"))), IsEmpty());
    EXPECT_EQ(bench.camera().driver().line().faults(), 0U);
    EXPECT_THAT(bench.set("PixelFormat=Mono8"), FailsWith(ErrorKind::Refused, "does not suit its present mode"));
    held["AMD"] = "X";
    EXPECT_THAT(bench.set("TriggerMode=Off"), FailsWith(ErrorKind::Garbled, "Expected: N, E."));
}

TEST(WorkedExchanges, TheSpyder3Example) {
    Bench bench(sourcePath("docs/examples/dalsa-spyder3.toml"));
    std::map<QByteArray, QByteArray> held{
        {"sem", "2"}, {"ssf", "5000.0"}, {"set", "100.0"}, {"sag 1", "0.0"}, {"sag 2", "-1.5"}};
    auto saved = held;
    script(bench, Script([&](const QByteArray& heard) -> std::optional<QByteArray> {
               const QByteArray line = heard.trimmed();
               const auto reply = [](const QByteArray& text) { return "\r\n" + text + "\r\nOK>"; };
               if (!heard.endsWith('\r'))
                   return std::nullopt;
               if (line == "gcm" || line == "gcs" || line.startsWith("get "))
                   return reply(line == "gcm" ? "S3-24-01K40-00-R" : line == "gcs" ? "13001" : held.at(line.mid(4)));
               if (line == "gcp")
                   return reply("Upper Threshold  3600\r\nAnalog Gain (dB):  " + held["sag 1"] + "  " + held["sag 2"] +
                                "\r\nTotal Analog Gain (dB):  5.5  5.5");
               if (line == "ssf 60000")
                   return "\r\nWarning 03: Clipped to max>";
               if (line == "wus" || line == "rus")
                   line == "wus" ? saved = held : held = saved;
               else
                   held.at(line.left(line.lastIndexOf(' '))) = line.mid(line.lastIndexOf(' ') + 1);
               return "\r\nOK>";
           }));
    EXPECT_EQ(shownValue(bench, "GainTap2"), "-1.5");
    must(bench.set("GainTap1=5.2"));
    EXPECT_EQ(held["sag 1"], "5.2");
    EXPECT_THAT(bench.set("AcquisitionLineRate=60000"), FailsWith(ErrorKind::Mismatch, "but then holds 5000"));
    const StoreReport report = must(storeSettings(bench.camera(), {}, bench.safety));
    EXPECT_TRUE(report.verified);
    EXPECT_THAT(report.warnings, IsEmpty());
    EXPECT_EQ(saved["sag 1"], "5.2");
    EXPECT_EQ(saved["sag 2"], "-1.5");
}

/// Answers as the Mikrotron's guide says. It acknowledges writes only once it has been asked to.
struct Mikrotron {
    std::optional<QByteArray> operator()(const QByteArray& heard) {
        const QByteArray command = heard.mid(1, 1);
        if (heard.size() < 3 || (command == "d" && heard.size() < 14 && !heard.endsWith('?')))
            return std::nullopt;
        if (heard.endsWith('?'))
            return held.at(command).toLower() + '\r';
        acknowledges |= heard == ":Ay";
        if (command == "d" && !takesRegion(heard.mid(2)))
            return "\x15";
        if (held.contains(command))
            held[command] = heard.mid(2);
        if (hasMemory && (heard == ":pc" || heard == ":gc"))
            heard == ":pc" ? saved = held : held = saved;
        return acknowledges ? "\x06" : "";
    }

    std::map<QByteArray, QByteArray> held{{"h", "0"}, {"H", "0"}, {"d", "0000006A06AE"}};
    std::map<QByteArray, QByteArray> saved = held;
    bool acknowledges = false;
    bool hasMemory = true;
    std::function<bool(const QByteArray&)> takesRegion = [](const QByteArray&) { return true; };
};

TEST(WorkedExchanges, TheMikrotronExample) {
    Mikrotron camera;
    Bench bench(sourcePath("docs/examples/mikrotron-eosens-3cl.toml"));
    script(bench, Script(std::ref(camera)));
    must(bench.set("Width=640"));
    must(bench.set("TriggerMode=On"));
    EXPECT_THAT(takeSent(bench), ElementsAre(":Ay", ":d0000002806AE", ":h2"));
    EXPECT_TRUE(must(storeSettings(bench.camera(), {}, bench.safety)).verified);
    EXPECT_EQ(camera.saved["d"], "0000002806AE");

    camera.acknowledges = false;
    must(bench.set("TriggerActivation=FallingEdge"));
    EXPECT_EQ(camera.held["H"], "1");
}

TEST(WorkedExchanges, ACameraThatIgnoresSavesAndLoadsIsNeverReportedAsVerified) {
    Mikrotron camera{.hasMemory = false};
    Bench bench(sourcePath("docs/examples/mikrotron-eosens-3cl.toml"));
    script(bench, Script(std::ref(camera)));
    must(bench.set("TriggerMode=On Width=640 Height=480"));
    camera.takesRegion = [](const QByteArray& region) { return region.startsWith("000") && region.endsWith("2801E0"); };
    EXPECT_THAT(storeSettings(bench.camera(), {}, bench.safety), FailsWith(ErrorKind::Refused, "but does not do it"));

    camera.takesRegion = [](const QByteArray& region) { return region == "0000002801E0"; };
    EXPECT_FALSE(must(storeSettings(bench.camera(), {}, bench.safety)).verified);
}

} // namespace
} // namespace camtune::test
