#include "core/sim/grabber/grabber_switches.h"

#include "core/base/text.h"

#include <algorithm>
#include <map>

namespace camtune::sim {

Result<GrabberSwitches> GrabberSwitches::fromEnvironment() {
    using G = GrabberSwitches;
    const std::map<QString, int G::*> own{{"padding", &G::padding},
                                          {"image-offset", &G::imageOffset},
                                          {"drop-every", &G::dropEvery},
                                          {"incomplete-every", &G::incompleteEvery},
                                          {"stall-after", &G::stallAfter},
                                          {"hang-after", &G::hangAfter},
                                          {"vanish-after", &G::vanishAfter},
                                          {"failing-info", &G::failingInfo},
                                          {"zipped-xml", &G::zippedXml},
                                          {"xml-in-file", &G::xmlInFile},
                                          {"no-frame-ids", &G::noFrameIds},
                                          {"overstated-height", &G::overstatedHeight},
                                          {"multi-part", &G::multiPart},
                                          {"stream-payload-size", &G::streamPayloadSize},
                                          {"fixed-geometry", &G::fixedGeometry},
                                          {"short-reads", &G::shortReads},
                                          {"wide-counts", &G::wideCounts},
                                          {"unstated-alignment", &G::unstatedAlignment},
                                          {"xml-in-one-read", &G::xmlInOneRead},
                                          {"xml-in-pieces", &G::xmlInPieces},
                                          {"xml-refused", &G::xmlRefused},
                                          {"device-geometry", &G::deviceGeometry},
                                          {"most-width", &G::mostWidth},
                                          {"single-frame", &G::singleFrame},
                                          {"format-code", &G::formatCode},
                                          {"short-format-codes", &G::shortFormatCodes},
                                          {"payload-type", &G::payloadType},
                                          {"big-endian", &G::bigEndian}};
    GrabberSwitches result;
    result.camera.start = Options::Start::FreeRun;
    for (const QString& word : qEnvironmentVariable("CAMTUNE_SIM_GRABBER").split(' ', Qt::SkipEmptyParts)) {
        const QString name = word.section('=', 0, 0);
        const QString value = word.section('=', 1);
        bool valid = value == "yes" || value == "no";
        if (own.contains(name)) {
            // Only a code may be large.
            result.*own.at(name) = valid                   ? int{value == "yes"}
                                   : name == "format-code" ? static_cast<int>(value.toUInt(&valid, 16))
                                                           : value.toUShort(&valid);
        } else {
            const auto ofCamera = std::ranges::find(switches(), name, &Switch::name);
            valid = ofCamera != switches().end() && ofCamera->apply(result.camera, value);
        }
        if (!valid)
            return badInput(
                Text::tr("CAMTUNE_SIM_GRABBER holds \"%1\", which is not a switch with a valid value.").arg(word));
    }
    return result;
}

} // namespace camtune::sim
