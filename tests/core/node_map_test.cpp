#include "core/genicam/node_map.h"
#include "tests/support/testing.h"

#include <QDir>
#include <map>

namespace camtune::test {
namespace {

/// Features over plain memory.
struct MemoryDevice {
    Result<std::unique_ptr<NodeMap>> load(const QByteArray& xml) {
        const auto read = [this](std::uint64_t address, std::span<std::uint8_t> bytes) {
            for (std::uint8_t& byte : bytes)
                byte = memory[address++];
            return Result<>();
        };
        const auto write = [this](std::uint64_t address, std::span<const std::uint8_t> bytes) {
            ++writes;
            for (const std::uint8_t byte : bytes)
                memory[address++] = byte;
            return Result<>();
        };
        return GenicamXml::parse(xml).and_then([&](const GenicamXmlPtr& parsed) {
            return NodeMap::create(parsed, {read, write});
        });
    }

    std::map<std::uint64_t, std::uint8_t> memory;
    int writes = 0;
};

QByteArray guardedXml() {
    const auto word = [](const char* name, const char* access, const char* more = "") {
        return QString("<IntReg Name='%1'>%3<Address>0</Address><Length>4</Length><AccessMode>%2</AccessMode>"
                       "<pPort>Device</pPort><Endianess>LittleEndian</Endianess></IntReg>")
            .arg(name, access, more);
    };
    return ("<RegisterDescription ModelName='M' VendorName='V' SchemaMajorVersion='1' SchemaMinorVersion='1' "
            "SchemaSubMinorVersion='0'><Category Name='Root'/><Port Name='Device'/>"
            "<Integer Name='Yes'><Value>1</Value></Integer><Integer Name='No'><Value>0</Value></Integer>" +
            word("Open", "RW") + word("Fixed", "RO") + word("Shut", "RW", "<pIsLocked>Yes</pIsLocked>") +
            word("Away", "RW", "<pIsAvailable>No</pIsAvailable>") +
            word("Lacking", "RW", "<pIsImplemented>No</pIsImplemented>") +
            "<Integer Name='Width'><pValue>Open</pValue><Min>10</Min><Max>2050</Max><Inc>4</Inc></Integer>"
            "<Integer Name='ShutBelow'><pValue>Shut</pValue></Integer>"
            "<Float Name='Rate'><Value>1</Value><Min>0.5</Min><Max>30</Max></Float>"
            "<Enumeration Name='AcquisitionMode'><EnumEntry Name='SingleFrame'><Value>0</Value></EnumEntry>"
            "<EnumEntry Name='Continuous'><Value>2</Value></EnumEntry><pValue>Shut</pValue></Enumeration>"
            "</RegisterDescription>")
        .toUtf8();
}

TEST(NodeMaps, WhatTheDescriptionForbidsNeverReachesTheDevice) {
    MemoryDevice device;
    const auto map = must(device.load(guardedXml()));
    for (const auto& [feature, value, why] :
         std::vector<std::array<QString, 3>>{{"Width", "4094", "its range is 10 to 2050"},
                                             {"Width", "6", "its range is 10 to 2050"},
                                             {"Width", "12", "steps of 4 from 10"},
                                             {"Open", "wide", "whole number"},
                                             {"Rate", "31", "its range is 0.5 to 30"},
                                             {"Fixed", "1", "read-only"},
                                             {"Shut", "1", "locked"},
                                             {"ShutBelow", "1", "locked"},
                                             {"Away", "1", "not available"},
                                             {"Lacking", "1", "not available"},
                                             {"Missing", "1", "no such feature"}})
        EXPECT_THAT(map->set(feature, value), FailsWith(ErrorKind::Source, why)) << feature.toStdString();
    EXPECT_THAT(acquireContinuously(*map), FailsWith(ErrorKind::Source, "Continuous (it is locked)"));
    EXPECT_EQ(device.writes, 0);
    must(map->set("Width", "2050"));
    EXPECT_EQ(device.memory[0] | device.memory[1] << 8, 2050);
}

TEST(NodeMaps, ADescriptionThatIsCutOffIsRefused) {
    MemoryDevice device;
    for (const QByteArray& file : {guardedXml().chopped(100), QByteArray(), QByteArray("no XML")})
        EXPECT_THAT(device.load(file), IsRefused("cut off or damaged"));
}

TEST(NodeMaps, TheChecksLetRealCamerasBeLockedStartedAndStopped) {
    SKIP_WITHOUT_DATA();
    const QFileInfoList files = QDir(dataPath("genicam/xml")).entryInfoList(QDir::Files);
    ASSERT_FALSE(files.empty());
    for (const QFileInfo& file : files) {
        SCOPED_TRACE(file.fileName().toStdString());
        MemoryDevice device;
        const auto map = must(device.load(contentOf(file.filePath())));
        const auto complaint = [](const Result<>& result) { return result ? QString() : result.error().message; };
        EXPECT_EQ(complaint(acquireContinuously(*map)), "");
        if (map->has("TLParamsLocked")) {
            // To this one, blank memory says that the camera is running.
            EXPECT_EQ(complaint(map->set("TLParamsLocked", "1")),
                      file.fileName().startsWith("Mikrotron") ? "it is locked" : "");
        }
        for (const char* command : {"AcquisitionStart", "AcquisitionStop"}) {
            const int before = device.writes;
            EXPECT_EQ(complaint(map->execute(command)), "");
            EXPECT_GT(device.writes, before);
        }
    }
}

} // namespace
} // namespace camtune::test
