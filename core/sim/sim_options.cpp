#include "core/sim/sim_options.h"

#include "core/base/text.h"

#include <cmath>

namespace camtune::sim {
namespace {

template <class T>
Switch choiceSwitch(const char* name, T Options::*member, const std::vector<std::pair<QString, T>>& values,
                    const QString& help) {
    QStringList names;
    for (const auto& value : values)
        names << value.first;
    return {name, names.join('|'), help, [=](Options& options, const QString& text) {
                const auto found =
                    std::ranges::find_if(values, [&](const auto& value) { return sameName(value.first, text); });
                if (found != values.end())
                    options.*member = found->second;
                return found != values.end();
            }};
}

Switch yesNoSwitch(const char* name, bool Options::*member, const QString& help) {
    return choiceSwitch(name, member, {{"yes", true}, {"no", false}}, help);
}

Switch numberSwitch(const char* name, double most, const std::function<void(Options&, double)>& set,
                    const QString& help) {
    return {name, "0.." + formatNumber(most), help, [=](Options& options, const QString& text) {
                const auto number = parseNumber(text);
                const bool valid = number && *number >= 0 && *number <= most;
                if (valid)
                    set(options, *number);
                return valid;
            }};
}

Switch faultSwitch(const char* name, double Faults::*member, const QString& help) {
    return numberSwitch(
        name, 1, [=](Options& options, double chance) { options.faults.*member = chance; }, help);
}

int whole(double number) {
    return static_cast<int>(std::lround(number));
}

} // namespace

Faults Faults::mixed(double chance, unsigned seed) {
    const double each = chance / 8;
    return {each, each, each, each, each, each, each, each, 0, 0, 1s, seed};
}

const std::vector<Switch>& switches() {
    using O = Options;
    static const std::vector<Switch> all{
        choiceSwitch("start", &O::start, {{"factory", O::Start::Factory}, {"free-run", O::Start::FreeRun}},
                     Text::tr("The state at power-on")),
        choiceSwitch<std::optional<int>>("baud", &O::baud,
                                         {{"9600", 9600}, {"38400", 38400}, {"57600", 57600}, {"115200", 115200}},
                                         Text::tr("The stored baud rate of an STC camera")),
        choiceSwitch("bank", &O::bank, {{"0", 0}, {"1", 1}},
                     Text::tr("The register bank that other software left it in")),
        yesNoSwitch("multi-byte-writes", &O::multiByteWrites, Text::tr("Whether a write may carry several bytes")),
        choiceSwitch("baud-reply", &O::baudReply,
                     {{"old", O::BaudReply::OldRate}, {"new", O::BaudReply::NewRate}, {"none", O::BaudReply::None}},
                     Text::tr("The rate at which a baud change is answered")),
        yesNoSwitch("unlock-survives-bank-switch", &O::unlockSurvivesBankSwitch,
                    Text::tr("Whether the EEPROM stays unlocked when the bank changes")),
        yesNoSwitch("silent-while-busy", &O::silentWhileBusy, Text::tr("Whether a busy camera is silent, or refuses")),
        yesNoSwitch("ignores-device-code", &O::ignoresDeviceCode,
                    Text::tr("Whether an STC camera answers to any device code")),
        yesNoSwitch("refuses-reserved-reads", &O::refusesReservedReads,
                    Text::tr("Whether reading a reserved register is refused")),
        choiceSwitch("free-slot", &O::freeSlot,
                     {{"ffff", O::FreeSlot::AllOnes}, {"origin", O::FreeSlot::Origin}, {"corner", O::FreeSlot::Corner}},
                     Text::tr("What a free defect slot holds")),
        numberSwitch(
            "bad-pixels", 10000, [](O& o, double n) { o.badPixels = whole(n); },
            Text::tr("Hot and dead pixels that are not in the defect table")),
        numberSwitch(
            "factory-defects", 256, [](O& o, double n) { o.factoryDefects = whole(n); },
            Text::tr("Entries that the factory put into the defect table")),
        yesNoSwitch("defect-save-needs-unlock", &O::defectSaveNeedsUnlock,
                    Text::tr("Whether saving the defect table needs the EEPROM unlock")),
        yesNoSwitch("defect-save-acknowledged-last", &O::defectSaveAcknowledgedLast,
                    Text::tr("Whether the save is acknowledged only when it is done")),
        numberSwitch(
            "defect-save-seconds", 10, [](O& o, double n) { o.defectSaveTime = fromSeconds(n); },
            Text::tr("How long the save takes")),
        choiceSwitch("defect-origin", &O::defectOrigin, {{"0", 0}, {"1", 1}},
                     Text::tr("The coordinate of the first pixel in the defect table")),
        yesNoSwitch("defects-follow-flips", &O::defectsFollowFlips,
                    Text::tr("Whether defect coordinates are those of the flipped sensor")),
        choiceSwitch(
            "bayer", &O::bayerOrder,
            {{"RG", Colours::BayerRG}, {"GR", Colours::BayerGR}, {"GB", Colours::BayerGB}, {"BG", Colours::BayerBG}},
            Text::tr("The Bayer order of the unflipped sensor")),
        yesNoSwitch("flips-shift-bayer", &O::flipsShiftBayer, Text::tr("Whether a flip changes the Bayer order")),
        yesNoSwitch("region-after-flip", &O::regionAfterFlip,
                    Text::tr("Whether the region is cut from the flipped picture")),
        yesNoSwitch("zero-exposure-opens-shutter", &O::zeroExposureOpensShutter,
                    Text::tr("Whether an exposure of 0 lasts the whole frame")),
        yesNoSwitch("patterns-run-down", &O::patternsRunDown,
                    Text::tr("Whether test patterns change from row to row, not along the row")),
        yesNoSwitch("rs232", &O::rs232, Text::tr("Whether the XIIMUS is on its RS-232 port, where replies stream")),
        yesNoSwitch("echo-writes", &O::echoWrites, Text::tr("Whether the XIIMUS echoes a write")),
        yesNoSwitch("sensor-missing", &O::sensorMissing, Text::tr("Whether the bridge has no sensor behind it")),
        numberSwitch(
            "table-shift", 7, [](O& o, double n) { o.tableShift = whole(n); },
            Text::tr("The XIIMUS's shifter, which sets the scale of its flat-field gains")),
        yesNoSwitch("uses-table", &O::usesTable, Text::tr("Whether the XIIMUS's flat-field table is switched on")),
        yesNoSwitch("low-byte-first", &O::lowByteFirst,
                    Text::tr("Whether the ELiiXA's flat-field words start with their low byte")),
        choiceSwitch("negative-word", &O::negativeWord,
                     {{"16-bit", O::NegativeWord::Complement16},
                      {"10-bit", O::NegativeWord::Complement10},
                      {"sign-bit", O::NegativeWord::SignBit}},
                     Text::tr("How it writes a negative offset")),
        yesNoSwitch("calibrates", &O::calibrates,
                    Text::tr("Whether a camera's own flat-field calibration has any effect")),
        yesNoSwitch("sets-keep-tables", &O::setsKeepTables,
                    Text::tr("Whether a user set holds the gamma table and the defects")),
        numberSwitch(
            "save-seconds", 60, [](O& o, double n) { o.saveTime = fromSeconds(n); },
            Text::tr("How long a GenICam camera takes to save")),
        yesNoSwitch("loads-reload-defects", &O::loadsReloadDefects,
                    Text::tr("Whether loading a user set brings back the saved defect list")),
        yesNoSwitch("refuses-blocks", &O::refusesBlocks,
                    Text::tr("Whether a GenICam camera refuses to move its table in blocks")),
        choiceSwitch(
            "byte-order", &O::byteOrder,
            {{"big", O::ByteOrder::Big}, {"little", O::ByteOrder::Little}, {"undeclared", O::ByteOrder::Undeclared}},
            Text::tr("How a GigE camera keeps its registers")),
        choiceSwitch("chunk-form", &O::chunkForm, {{"bare", O::ChunkForm::Bare}, {"image", O::ChunkForm::WithImage}},
                     Text::tr("Whether a GigE frame in chunks tells its size and format")),
        numberSwitch(
            "packet-size", 9000, [](O& o, double n) { o.packetSize = whole(n); },
            Text::tr("The packet size that a GigE camera starts with")),
        numberSwitch(
            "first-block-id", 65535, [](O& o, double n) { o.firstBlockId = std::max(1, whole(n)); },
            Text::tr("The number of its first frame. After 65535 comes 1")),
        numberSwitch(
            "path-mtu", 9000, [](O& o, double n) { o.pathMtu = whole(n); },
            Text::tr("The largest packet that the network carries")),
        numberSwitch(
            "bottleneck-mbits", 1000, [](O& o, double n) { o.bottleneck = whole(n); },
            Text::tr("The speed of a slower link on the way, which drops what it cannot carry")),
        numberSwitch(
            "packet-loss", 1, [](O& o, double n) { o.packetLoss = n; },
            Text::tr("The chance that a packet of a frame is lost")),
        yesNoSwitch("test-packets", &O::sendsTestPackets, Text::tr("Whether a GigE camera sends test packets")),
        yesNoSwitch("resends", &O::resends, Text::tr("Whether it sends a lost packet again")),
        yesNoSwitch("obeys-delay", &O::obeysDelay, Text::tr("Whether it keeps to its packet delay")),
        yesNoSwitch("obeys-force-ip", &O::obeysForceIp,
                    Text::tr("Whether it takes an address that is broadcast to it")),
        yesNoSwitch("firewall", &O::streamIsBlocked, Text::tr("Whether a firewall drops its frames and test packets")),
        yesNoSwitch("controlled", &O::isControlledElsewhere, Text::tr("Whether another program controls it")),
        yesNoSwitch("other-replies", &O::otherReplies,
                    Text::tr("Whether a text camera answers in the second of the forms that are known")),
        yesNoSwitch("adapter-echo", &O::adapterEcho, Text::tr("Whether the serial adapter echoes what the host sends")),
        numberSwitch(
            "adapter-delay-seconds", 10, [](O& o, double n) { o.adapterDelay = fromSeconds(n); },
            Text::tr("How long the serial adapter holds back what it has received")),
        numberSwitch(
            "poor-above", 4e6, [](O& o, double n) { o.poorAbove = whole(n); },
            Text::tr("The baud rate above which the cable garbles replies")),

        choiceSwitch("light", &O::light,
                     {{"scene", Light::Scene}, {"capped", Light::Capped}, {"even", Light::Even}, {"flat", Light::Flat}},
                     Text::tr("What is before the lens")),
        numberSwitch(
            "stripes", 0.2, [](O& o, double n) { o.stripes = n; },
            Text::tr("The share by which the columns differ in sensitivity")),
        numberSwitch(
            "odd-even", 1, [](O& o, double n) { o.oddEven = n; },
            Text::tr("The share by which the odd columns are brighter")),
        yesNoSwitch("matrix-on-bayer", &O::matrixOnBayer, Text::tr("Whether the colour matrix acts on raw pixels")),
        numberSwitch(
            "dust", 100, [](O& o, double n) { o.dust = whole(n); }, Text::tr("Specks of dust")),
        numberSwitch(
            "flicker", 1, [](O& o, double n) { o.flicker = n; }, Text::tr("The share by which the light swings")),
        numberSwitch(
            "system-gain", 100, [](O& o, double n) { o.pixel.systemGain = n; },
            Text::tr("The 12-bit counts for each electron, at 0 dB")),
        numberSwitch(
            "dark-noise", 1000, [](O& o, double n) { o.pixel.darkNoise = n; },
            Text::tr("The noise without light, in electrons")),
        numberSwitch(
            "full-well", 1e6, [](O& o, double n) { o.pixel.fullWell = n; },
            Text::tr("The most electrons that a pixel holds")),
        numberSwitch(
            "stuck-low", 11, [](O& o, double n) { o.cable.stuckBit = whole(n); },
            Text::tr("A data bit of the first tap that is always 0")),
        numberSwitch(
            "stuck-high", 11,
            [](O& o, double n) {
                o.cable = {whole(n), true, o.cable.swappedTaps};
            },
            Text::tr("A data bit of the first tap that is always 1")),
        {"swapped-taps", "yes|no", Text::tr("Whether the first two taps are swapped"),
         [](O& o, const QString& text) {
             o.cable.swappedTaps = text == "yes";
             return text == "yes" || text == "no";
         }},
        numberSwitch(
            "unit", 9999, [](O& o, double n) { o.unit = whole(n); },
            Text::tr("Another unit of the model, with its own calibration and defects")),
        numberSwitch(
            "faults", 1, [](O& o, double n) { o.faults = Faults::mixed(n, o.faults.seed); },
            Text::tr("The chance of a fault on the cable, shared evenly among the next eight kinds")),
        faultSwitch("unheard", &Faults::unheard, Text::tr("The chance that a command is not heard")),
        faultSwitch("lost", &Faults::lost, Text::tr("The chance that a reply is lost")),
        faultSwitch("cut", &Faults::cut, Text::tr("The chance that a reply is cut short")),
        faultSwitch("split", &Faults::split, Text::tr("The chance that a reply comes in two parts")),
        faultSwitch("late", &Faults::late, Text::tr("The chance that a reply is late")),
        faultSwitch("garbled", &Faults::garbled, Text::tr("The chance that a byte of a reply is wrong")),
        faultSwitch("refused", &Faults::refused, Text::tr("The chance that a command is refused")),
        faultSwitch("corrupt", &Faults::corrupt, Text::tr("The chance that a write is acknowledged but arrives wrong")),
        faultSwitch("ignored", &Faults::ignored, Text::tr("The chance that a write is acknowledged but has no effect")),
        faultSwitch("failed", &Faults::failed, Text::tr("The chance that a GenICam camera's save fails")),
        numberSwitch(
            "late-seconds", 10, [](O& o, double n) { o.faults.lateBy = fromSeconds(n); },
            Text::tr("How late a late reply is")),
        numberSwitch(
            "seed", 1e9, [](O& o, double n) { o.faults.seed = whole(n); }, Text::tr("Seeds the faults")),
    };
    return all;
}

} // namespace camtune::sim
