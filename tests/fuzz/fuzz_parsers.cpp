// One libFuzzer entry for all of CamTune's own parsers. CAMTUNE_FUZZ_PARSER chooses among them.

#include "core/base/files.h"
#include "core/defects/defect_list_file.h"
#include "core/imaging/frame_record.h"
#include "core/imaging/netpbm_file.h"
#include "core/tone/curve_meaning.h"

#include "core/gige/packets.h"
#include <cstdlib>
#include <map>

namespace camtune::fuzz {
namespace {

void insist(bool holds) {
    if (!holds)
        std::abort();
}

/// Every refusal must name the file.
template <class T>
bool accepted(const Result<T>& result, const QString& path) {
    insist(result || result.error().message.contains(path));
    return result.has_value();
}

void fuzzCurve(const QByteArray& bytes, const QString& path) {
    if (const Result<CurveNumbers> numbers = parseCurveNumbers(bytes, path, displayShape.size); accepted(numbers, path))
        for (const std::optional<double> fullScale : {std::optional<double>(), {1023.0}})
            accepted(interpretCurve(*numbers, displayShape, fullScale), path);
}

void fuzzList(const QByteArray& bytes) {
    const QSize sensor(4096, 2160);
    const QString path = bytes.size() % 4 == 0 ? "a.badpixels" : "a.csv";
    const Result<DefectListing> listing = parseDefectListing(decodeText(bytes), path);
    if (!accepted(listing, path))
        return;
    for (const ListCounting given : {ListCounting(), {ListOrigin::One, ListOrder::Yx}})
        if (const Result<LoadedDefects> loaded = placeDefects(*listing, sensor, given); accepted(loaded, path))
            for (const SensorPoint point : loaded->points)
                insist(point.x >= 0 && point.y >= 0 && point.x < sensor.width() && point.y < sensor.height());
}

void fuzzNetpbm(const QByteArray& bytes) {
    const auto pages = openNetpbm(bytes, "a.pgm");
    for (int page = 0; accepted(pages, "a.pgm") && page < (*pages)->count(); ++page)
        if (const Result<StoredImage> image = (*pages)->read(page); accepted(image, "a.pgm"))
            insist(image->frame.layout.validate() && image->frame.data.size() == image->frame.layout.bytes());
}

void fuzzRecord(const QByteArray& bytes) {
    const Result<FrameRecord> record = FrameRecord::parse(bytes, "a.json");
    if (!accepted(record, "a.json"))
        return;
    const Result<FrameRecord> again = FrameRecord::parse(record->toJson(), "a.json");
    insist(again && again->layout == record->layout && !record->provenance.toText().isEmpty());
}

void fuzzDiscovery(const QByteArray& bytes) {
    // A copy of the exact size lets the sanitizer see a read past its end.
    const std::vector<char> datagram(bytes.begin(), bytes.end());
    const std::optional<GigeIdentity> camera = parseDiscoveryAnswer(datagram);
    if (!camera)
        return;
    const QString texts = camera->maker + camera->model + camera->serial + camera->name;
    insist(std::ranges::all_of(texts, [](QChar character) { return character.isPrint(); }));
    insist(MacAddress::parse(camera->mac.toText()) == camera->mac);
    insist(HostAddress::parse(camera->host.toText()).value().address == camera->host.address);
}

using Parser = void (*)(const QByteArray&);

Parser chosenParser() {
    const std::map<QByteArray, Parser> parsers{{"csv", [](const QByteArray& bytes) { fuzzCurve(bytes, "a.lut"); }},
                                               {"cube", [](const QByteArray& bytes) { fuzzCurve(bytes, "a.cube"); }},
                                               {"discovery", fuzzDiscovery},
                                               {"list", fuzzList},
                                               {"pgm", fuzzNetpbm},
                                               {"record", fuzzRecord}};
    return parsers.at(qgetenv("CAMTUNE_FUZZ_PARSER"));
}

} // namespace
} // namespace camtune::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const auto parser = camtune::fuzz::chosenParser();
    parser(QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)));
    return 0;
}
