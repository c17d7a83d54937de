#include "core/sim/jai_device.h"
#include "core/sim/self_calibration.h"

#include <cmath>
#include <numeric>

namespace camtune::sim {
namespace {

constexpr std::array jaiRates{9600, 19200, 38400, 57600, 115200};

QString withHexadecimal(int number) {
    return QString::number(number) + "(0x" + QString::number(number, 16).toUpper().rightJustified(2, '0') + ')';
}

// No source gives the sensitivity. These make the chart well lit at the defaults.
constexpr double swSensitivity = 170;
constexpr double goSensitivity = 1.1;

} // namespace

JaiDevice::JaiDevice(const Options& startOptions, QString model)
    : TextDevice(startOptions, '\n', Baud{9600}), model_(std::move(model)) {}

QString JaiDevice::answer(const QString& line) {
    if (const QString name = line.section('?', 0, 0); line.contains('?')) {
        const std::optional<QString> text = askCommon(name, line.section('?', 1));
        return text ? name + '=' + *text + "\r\n" : misheard();
    }
    const QString name = line.section('=', 0, 0);
    if (QStringList{"CRS00", "SS", "BMRCW"}.contains(name) || (name == "AR" && !has(name))) {
        ++conduct.reservedWrites;
        return "COMPLETE\r\n";
    }
    const std::optional<bool> taken =
        line.contains('=') ? putCommon(name, numbersIn(line.section('=', 1), ",").value_or(std::vector<int>()))
                           : std::nullopt;
    return !taken ? misheard() : *taken ? "COMPLETE\r\n" : "02 Bad Parameters!!\r\n";
}

std::optional<QString> JaiDevice::askCommon(const QString& name, const QString& index) {
    const auto rate = std::ranges::find(jaiRates, bitsPerSecond(baud())) - jaiRates.begin();
    const std::map<QString, QString> texts{{"DVN", "JAI Ltd., Japan"},
                                           {"MD", model_},
                                           {"ID", serialNumber()},
                                           {"VN", "1.0.0.0"},
                                           {"UD", ""},
                                           {"SBDRT", withHexadecimal(31)},
                                           {"CBDRT", withHexadecimal(1 << rate)}};
    if (index.isEmpty() && has(name))
        return QString::number(value(name));
    return index.isEmpty() && texts.contains(name) ? texts.at(name) : ask(name, index);
}

std::optional<bool> JaiDevice::putCommon(const QString& name, const std::vector<int>& values) {
    if (!has(name) && name != "SA" && name != "LD" && name != "CBDRT")
        return put(name, values);
    if (values.size() != 1)
        return false;
    const int code = values.front();
    if (name == "CBDRT") {
        for (std::size_t rate = 0; rate < jaiRates.size(); ++rate) {
            if (code == 1 << rate) {
                changeBaud(Baud{jaiRates.at(rate)}, 250ms);
                return true;
            }
        }
        return false;
    }
    if (!has(name)) {
        if (code < (name == "SA" ? 1 : 0) || code > 3)
            return false;
        name == "SA" ? saveSet(code) : loadSet(code);
        return true;
    }
    if (!takes(name, code))
        return false;
    const int before = std::exchange(live_[name].front(), code);
    if (settle(name))
        return true;
    ++conduct.forbiddenStates;
    live_[name].front() = before;
    return false;
}

JaiSwDevice::JaiSwDevice(const Options& startOptions) : JaiDevice(startOptions, "SW-4000M-PMCL") {
    declare({{"GA", 100, 100, 1600}, {"ABG", 0, 0, 3},     {"BL", 0, -133, 255},
             {"EM", 1, 0, 2},        {"PE", 97, 3, 15149}, {"LR", 10000, 500, 1515152},
             {"TG", 0, 0, 1},        {"TI", 0, 0, 1},      {"TA", 0, 0, 3},
             {"BA", 0, 0, 1},        {"TAGM", 2, 0, 4},    {"CLC", 0, 0, 3},
             {"BI", 1, 1, 2},        {"HB", 1, 1, 2},      {"TS", 0, 0, 3},
             {"LUN", 0, 0, 2},       {"GMA", 8, 0, 8},     {"SDC", 0, 0, 2},
             {"PBC", 1, 0, 2},       {"PGC", 1, 0, 2}});
    ownFlaws = {.stripes = 0.01, .darkStripes = 10};
    std::vector<int> table(256);
    std::ranges::generate(table, [input = -16]() mutable { return input += 16; });
    declare("table", table);
}

Correction JaiSwDevice::correction(int stages) const {
    Correction made{.offsets = {}, .gains = {}, .blocks = {}, .keepsBlack = true};
    if (stages > 0 && value("PBC") == 2)
        made.offsets = scaledCodes(*this, "PBR", 2);
    if (stages > 1 && value("PGC") == 2)
        made.gains = scaledCodes(*this, "PGR", innerUnity);
    if (const std::vector<float> shading = scaledCodes(*this, "SDR", innerUnity);
        stages > 2 && value("SDC") == 2 && !shading.empty()) {
        made.gains.resize(shading.size(), 1);
        std::ranges::transform(made.gains, shading, made.gains.begin(), std::multiplies());
    }
    return made;
}

int JaiSwDevice::calibrate(const QString& command) {
    const Sight sight = Sight::of(*this, correction(command == "PBR" ? 0 : command == "PGR" ? 1 : 2));
    if (sight.peak > (command == "PBR" ? 0.15 : command == "PGR" ? 0.8 : 0.99))
        return 2;
    if (command != "PBR" && sight.peak < 175.0 / 1023)
        return 3;
    if (!options.calibrates)
        return 1;
    conduct.eepromBytes += static_cast<int>(sight.columns.size());
    flat[command] = command == "PBR" ? offsetsRemoving(sight.columns) : gainsRaising(sight.columns);
    // The pixel gains leave the shading as it is.
    for (std::ptrdiff_t x = 0; command == "PGR" && x < std::ssize(sight.columns); ++x) {
        const std::span near = std::span(sight.columns).subspan(x / 128 * 128, 128);
        flat[command][x] =
            qRound(innerUnity * std::accumulate(near.begin(), near.end(), 0.0) / 128 / std::max(sight.columns[x], 1.0));
    }
    return 1;
}

int JaiSwDevice::shortestPeriod() const {
    // The time of a line on the cable, and what that leaves of the 1220 at the defaults.
    const double megahertz = std::array{85.0, 63.75, 42.5, 31.875}.at(value("CLC"));
    return std::max(500, static_cast<int>(std::ceil(4096.0 / value("HB") / taps() / megahertz * 100)) + 15);
}

bool JaiSwDevice::settle(const QString& changed) {
    if (changed != "LR")
        live_["LR"].front() = std::max(value("LR"), shortestPeriod());
    return value("LR") >= shortestPeriod() && value("PE") <= longestExposure();
}

std::optional<QString> JaiSwDevice::ask(const QString& name, const QString& index) {
    const auto statusOf = [this](const QString& command) {
        return isRunning(command) ? 0 : flat.contains(command + " status") ? flat.at(command + " status").front() : 1;
    };
    const std::map<QString, int> numbers{{"PEMIN", 3},
                                         {"PEMAX", std::min(15149, longestExposure())},
                                         {"ARMIN", shortestPeriod()},
                                         {"TMP0", 41 * 128 + 64},
                                         {"SDS", statusOf("SDR")},
                                         {"PGS", statusOf("PGR")},
                                         {"PBS", statusOf("PBR")},
                                         {"EA", working("set")},
                                         {"LUTI", working("index")},
                                         {"LUTD", live_.at("table").at(working("index") & 255)}};
    return index.isEmpty() && numbers.contains(name) ? std::optional(QString::number(numbers.at(name))) : std::nullopt;
}

std::optional<bool> JaiSwDevice::put(const QString& name, const std::vector<int>& values) {
    if (name == "SDR" || name == "PGR" || name == "PBR") {
        // Only the user's data can be calibrated.
        const bool takesIt = values == std::vector{0} && value(name.left(2) + 'C') == 2;
        if (takesIt)
            startJob(name, 300ms, [this, name] { flat[name + " status"] = {calibrate(name)}; });
        return takesIt;
    }
    if (name != "LUTI" && name != "LUTD")
        return std::nullopt;
    if (values.size() != 1 || values.front() < 0 || values.front() > (name == "LUTI" ? 255 : 4095))
        return false;
    (name == "LUTI" ? working("index") : live_["table"].at(working("index") & 255)) = values.front();
    return true;
}

Readout JaiSwDevice::readout() const {
    Readout readout;
    readout.lineScan = true;
    readout.region = {0, 0, 4096, 16};
    readout.binningX = value("HB");
    readout.depth = value("BA") == 0 ? 8 : 10;
    readout.taps = taps();
    readout.period = 40ms;
    readout.triggered = value("TG") == 1;
    readout.exposure[0] = swSensitivity * value("BI") * (value("EM") == 1 ? value("PE") : longestExposure());
    readout.gain[0] = value("GA") / 100.0 * (1 + value("ABG"));
    readout.black[0] = 133 + value("BL");
    readout.pattern[0] =
        std::array{Pattern::Off, Pattern::ColourBar, Pattern::GreyScale, Pattern::White}.at(value("TS"));
    readout.correction = correction(3);
    if (value("LUN") == 1)
        readout.tone = toneOfTable(16 * 255);
    const double gamma = std::array{1.0, 0.9, 0.8, 0.75, 0.65, 0.6, 0.55, 0.5, 0.45}.at(value("GMA"));
    for (double code = 0; value("LUN") == 2 && code <= converterTop; ++code)
        readout.tone.push_back(static_cast<Sample>(std::lround(converterTop * std::pow(code / converterTop, gamma))));
    return readout;
}

JaiGoDevice::JaiGoDevice(const Options& startOptions) : JaiDevice(startOptions, "GO-5000M-PMCL") {
    declare({{"WTC", 2560, 8, 2560},
             {"OFC", 0, 0, 2552},
             {"HTL", 2048, 1, 2048},
             {"OFL", 0, 0, 2047},
             {"HB", 1, 1, 4, {3}},
             {"VB", 1, 1, 4, {3}},
             {"BA", 0, 0, 2},
             {"TPN", 0, 0, 3},
             {"TM", 0, 0, 1},
             {"TI", 0, 0, 15, {3, 4, 5, 6, 7, 9, 10, 11, 12}},
             {"TA", 0, 0, 3},
             {"EM", 0, 0, 2},
             {"PE", 18000, 10, 8000000},
             {"ASC", 0, 0, 1},
             {"AGC", 0, 0, 1},
             {"AR", 11961, 1, 325786},
             {"FGA", 100, 100, 1600},
             {"ABALL", 0, 0, 2},
             {"BL", 0, -256, 255},
             {"TAGM", 5, 1, 7, {2, 4, 6}},
             {"CLCF", 0, 0, 3},
             {"BMW", 0, 0, 1},
             {"SDM", 0, 0, 3},
             {"SDCM", 0, 0, 0}});
    ownFlaws = {.stripes = 0.002};
    std::vector<int> table(32);
    std::ranges::generate(table, [step = 0]() mutable { return std::min(4095, (4096 * step++ + 15) / 31); });
    declare("table", table);
    std::vector<int> x(256);
    std::vector<int> y(256);
    for (std::size_t slot = 0; const BadPixel& bad : factoryDefects()) {
        x.at(slot) = bad.at.x();
        y.at(slot++) = bad.at.y();
    }
    declare("defect x", x);
    declare("defect y", y);
}

bool JaiGoDevice::settle(const QString& /*changed*/) {
    return value("WTC") + value("OFC") <= 2560 && value("HTL") + value("OFL") <= 2048 && value("WTC") % 8 == 0 &&
           value("OFC") % 8 == 0;
}

int JaiGoDevice::calibrate() {
    const Sight sight = Sight::of(*this, {.offsets = {}, .gains = {}, .blocks = {}, .keepsBlack = true});
    const int status = value("TM") == 1                                                        ? 6
                       : sight.peak > 0.99                                                     ? 1
                       : sight.peak < 300.0 / 1023                                             ? 2
                       : std::ranges::min(sight.blocks) < 0.7 * std::ranges::max(sight.blocks) ? 5
                                                                                               : 0;
    if (status == 0 && options.calibrates) {
        flat["SDM" + QString::number(value("SDM"))] = gainsRaising(sight.blocks);
        conduct.eepromBytes += static_cast<int>(sight.blocks.size());
    }
    return status;
}

int* JaiGoDevice::entry(const QString& name, int index) {
    const auto array = live_.find(name == "LUTG"    ? "table"
                                  : name == "BMPXW" ? "defect x"
                                  : name == "BMPYW" ? "defect y"
                                                    : "");
    return array != live_.end() && index >= 0 && index < std::ssize(array->second) ? &array->second[index] : nullptr;
}

std::optional<QString> JaiGoDevice::ask(const QString& name, const QString& index) {
    if (name == "SDRS")
        return QString::number(isRunning("RS") ? 4 : flat.contains("status") ? flat.at("status").front() : 0);
    const int* own = index.isEmpty() ? nullptr : entry(name, index.toInt());
    if (!own)
        return std::nullopt;
    return (options.otherReplies ? QString() : index + ',') + QString::number(*own);
}

std::optional<bool> JaiGoDevice::put(const QString& name, const std::vector<int>& values) {
    if (name == "RS") {
        const bool takesIt = values == std::vector{0} && value("SDM") != 0;
        if (takesIt)
            startJob(name, 300ms, [this] { flat["status"] = {calibrate()}; });
        return takesIt;
    }
    if (!entry(name, 0))
        return std::nullopt;
    int* own = values.size() == 2 ? entry(name, values[0]) : nullptr;
    if (!own || values[1] < 0 || values[1] > (name == "LUTG" ? 4095 : name == "BMPXW" ? 2559 : 2047))
        return false;
    *own = values[1];
    return true;
}

void JaiGoDevice::adapt(Scene& /*scene*/) {
    const auto approach = [this](const QString& name, double wanted) {
        if (const auto code = static_cast<int>(std::lerp(value(name), wanted, 0.5)); takes(name, code))
            live_[name].front() = code;
    };
    const double enough = 0.8 * goodExposure / goSensitivity * 100;
    if (value("ASC") == 1)
        approach("PE", enough / value("FGA"));
    if (value("AGC") == 1)
        approach("FGA", std::clamp(enough / value("PE"), 100.0, 1600.0));
}

Readout JaiGoDevice::readout() const {
    Readout readout;
    readout.binningX = value("HB");
    readout.binningY = value("VB");
    readout.region = {value("OFC"), std::min(value("OFL"), 2048 - value("VB")), value("WTC"),
                      std::max(value("HTL"), value("VB"))};
    readout.depth = 8 + 2 * value("BA");
    readout.taps = std::map<int, int>{{1, 2}, {3, 4}, {5, 8}, {7, 3}}.at(value("TAGM"));
    const double exposure = value("EM") == 0 ? value("AR") : value("EM") == 1 ? value("PE") : triggerPulse;
    // A host cannot draw the camera's 83 frames a second.
    readout.period = std::max<Duration>(50ms, fromSeconds(std::max<double>(exposure, value("AR")) / 1e6));
    readout.triggered = value("TM") == 1;
    readout.exposure[0] = goSensitivity * exposure;
    readout.gain[0] = value("FGA") / 100.0 * (1 << value("ABALL"));
    readout.black[0] = 133 + value("BL");
    readout.pattern[0] = value("TPN") == 0 ? Pattern::Off : Pattern::Ramp;
    readout.patternsRunDown = value("TPN") == 2;
    readout.correction = {{}, {}, scaledCodes(*this, "SDM" + QString::number(value("SDM")), innerUnity), true};
    // How the real one's table is switched on is not known. This one's always is.
    readout.tone = toneOfTable(converterTop + 1);
    for (std::size_t slot = 0; value("BMW") == 1 && slot < 256; ++slot) {
        const QPoint pixel(live_.at("defect x")[slot], live_.at("defect y")[slot]);
        if (pixel.isNull())
            break;
        readout.corrected.push_back(pixel - QPoint(options.defectOrigin, options.defectOrigin));
    }
    return readout;
}

} // namespace camtune::sim
