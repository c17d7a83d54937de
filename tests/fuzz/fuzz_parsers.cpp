// One libFuzzer entry for all of CamTune's own parsers. CAMTUNE_FUZZ_PARSER chooses among them.

#include "core/base/files.h"
#include "core/defects/defect_list_file.h"
#include "core/imaging/frame_record.h"
#include "core/imaging/netpbm_file.h"
#include "core/tone/curve_meaning.h"

#include "core/drivers/text/frames.h"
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

/// The input is some bytes of options, a template, a line feed, and what a camera has sent.
void fuzzFrame(const QByteArray& bytes) {
    constexpr qsizetype options = 6;
    const qsizetype end = bytes.indexOf('\n', options);
    if (end < 0)
        return;
    const auto option = [&](int place) { return static_cast<std::uint8_t>(bytes[place]); };
    const auto formAt = [&](int place) {
        const auto kind = static_cast<NumberForm::Kind>(option(place) % 3);
        return NumberForm{.kind = kind,
                          .base = option(place) / 64 % 2 == 0 ? 2 + option(0) % 35 : 10,
                          .width = kind == NumberForm::Kind::Float ? 4 : 1 + option(place) / 4 % 8,
                          .lowFirst = option(place) / 32 % 2 == 0,
                          .isSigned = option(place) >= 128,
                          .separator = {}};
    };
    const Result<Template> form =
        Template::parse(QString::fromLatin1(QByteArrayView(bytes).sliced(options, end - options)),
                        {Hole::Value, Hole::Code, Hole::Any, Hole::Length, Hole::Check, Hole::Begin, Hole::End});
    const qsizetype width = option(4) % 16;
    if (!form || (width == 0 && !Framing::delimitsValue(*form)))
        return;
    const Framing framing{static_cast<Framing::Check>(option(0) % 4), formAt(1), formAt(2), option(5) % 5 - 2};
    const QString heard = QString::fromLatin1(QByteArrayView(bytes).sliced(end + 1));
    const Framing::Match found = framing.match(*form, heard, width);
    if (found.state != Framing::Match::State::Whole || heard.isEmpty())
        return;
    // The line gives a frame byte by byte, so no part of it may be taken for another, or for all of it.
    insist(framing.match(*form, heard.chopped(1), width).state == Framing::Match::State::Begun);
    const NumberForm numbers = formAt(3);
    const auto value = found.fields.find(Hole::Value);
    for (const Raw number : numbers.parse(value == found.fields.end() ? heard : value->second).value_or(Numbers()))
        insist(numbers.kind == NumberForm::Kind::Float || numbers.isDecimal() ||
               numbers.parse(numbers.format(number)) == Numbers{number});
}

using Parser = void (*)(const QByteArray&);

Parser chosenParser() {
    const std::map<QByteArray, Parser> parsers{{"csv", [](const QByteArray& bytes) { fuzzCurve(bytes, "a.lut"); }},
                                               {"cube", [](const QByteArray& bytes) { fuzzCurve(bytes, "a.cube"); }},
                                               {"discovery", fuzzDiscovery},
                                               {"frame", fuzzFrame},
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
