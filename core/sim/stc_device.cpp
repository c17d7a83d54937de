#include "core/sim/stc_device.h"

#include <algorithm>
#include <cmath>

namespace camtune::sim {
namespace {

constexpr std::array stcBauds{38400, 9600, 57600, 115200};
constexpr std::array<std::uint8_t, 32> stcFactoryGamma{0x36, 0x4A, 0x58, 0x64, 0x6F, 0x79, 0x81, 0x89, 0x91, 0x98, 0x9E,
                                                       0xA5, 0xAB, 0xB0, 0xB6, 0xBB, 0xC1, 0xC6, 0xCA, 0xCF, 0xD4, 0xD8,
                                                       0xDD, 0xE1, 0xE5, 0xE9, 0xED, 0xF1, 0xF5, 0xF9, 0xFC, 0xFF};

bool between(int value, int least, int most) {
    return value >= least && value <= most;
}

} // namespace

StcDevice::StcDevice(Model model, const Options& startOptions)
    : SentechDevice(startOptions), colour_(model == Model::Colour) {
    setFactory(0x12, 1, 0x40);
    setFactory(0x14, 1, static_cast<int>(std::ranges::find(stcBauds, options.baud.value_or(9600)) - stcBauds.begin()));
    setFactory(0x31, 1, static_cast<int>(options.unit * 3 % 7));
    setFactory(0x38, 1, 40);
    setFactory(0x4F, 1, 15);
    setFactory(0xA0, 2, 2160);
    setFactory(0xC0, 2, 4095);
    setFactory(0xDE, 1, 1);
    setFactory(0xEE, 1, 2);
    setFactory(0xEA, 4, colour_ ? 0x10101010 : 0);
    std::ranges::copy(stcFactoryGamma, &eeprom[secondSpace + 0x50]);
    if (options.start == Options::Start::FreeRun) {
        setFactory(0x11, 1, 0x08);
        setFactory(0x20, 3, static_cast<int>(goodExposure));
    }
    fillDefectTable();
    powerOn();
    lastBank_ = options.bank;
    live[0x0F] = static_cast<std::uint16_t>(options.bank);
}

void StcDevice::fillDefectTable() {
    const QPoint free = options.freeSlot == Options::FreeSlot::AllOnes  ? QPoint(0xFFFF, 0xFFFF)
                        : options.freeSlot == Options::FreeSlot::Corner ? QPoint(4096, 2160)
                                                                        : QPoint(0, 0);
    const std::vector<BadPixel> bad = badPixels();
    // The factory's entries leave gaps where there is room.
    const std::size_t spacing = options.factoryDefects <= 128 ? 2 : 1;
    for (std::size_t slot = 0; slot < slotCount; ++slot) {
        const std::size_t entry = options.badPixels + slot / spacing;
        const QPoint point =
            slot % spacing == 0 && entry < bad.size() ? bad[entry].at + QPoint(1, 1) * options.defectOrigin : free;
        savedDefects_[2 * slot] = static_cast<std::uint16_t>(point.x());
        savedDefects_[2 * slot + 1] = static_cast<std::uint16_t>(point.y());
    }
}

std::vector<BadPixel> StcDevice::badPixels() const {
    return badPixelsOf(options.unit, sensorSize(), options.badPixels + options.factoryDefects);
}

Bytes StcDevice::powerOn() {
    SentechDevice::powerOn();
    defects_ = savedDefects_;
    lastBank_ = live[0x0F] & 1;
    return {};
}

Baud StcDevice::baud() const {
    return static_cast<Baud>(stcBauds.at(live[0x14] & 3));
}

Device::Memories StcDevice::memories() {
    Memories all = SentechDevice::memories();
    all.insert({{"defects", defects_}, {"saved defects", savedDefects_}});
    return all;
}

std::optional<SentechDevice::Cell> StcDevice::cellAt(int deviceCode, int offset) const {
    if (deviceCode != 0 && !options.ignoresDeviceCode)
        return std::nullopt;
    // A camera that locks itself at a bank switch must have the unlock in both banks, or the table could not be stored.
    const bool inBothBanks = offset == 0x0F || (offset == unlockCell && !options.unlockSurvivesBankSwitch);
    return bit(0x0F, 0) && !inBothBanks ? secondSpace + offset : offset;
}

std::optional<int> StcDevice::writableBits(Cell cell) const {
    switch (cell) {
    case 0x0F:
    case 0x80: return 0x01;
    case 0x10: return colour_ ? 0x60 : 0x78;
    case 0x11: return 0x68;
    case 0x12: return 0xF7;
    case 0x14:
    case 0xDE: return 0x03;
    case 0x4F: return 0x8F;
    case 0x78: return 0x07;
    case 0xD0: return 0xE0;
    default: break;
    }
    constexpr std::array<std::pair<int, int>, 12> plain{{{0x20, 0x22},
                                                         {0x28, 0x28},
                                                         {0x30, 0x31},
                                                         {0x38, 0x38},
                                                         {0x76, 0x77},
                                                         {0x90, 0x91},
                                                         {0xA0, 0xA1},
                                                         {0xB0, 0xB1},
                                                         {0xC0, 0xC1},
                                                         {0xD1, 0xD5},
                                                         {0xEE, 0xEE},
                                                         {secondSpace + 0x50, secondSpace + 0x6F}}};
    const bool listed =
        std::ranges::any_of(plain, [&](const auto& run) { return between(cell, run.first, run.second); });
    const bool whiteBalance = colour_ && (between(cell, 0x3A, 0x3D) || between(cell, 0xEA, 0xED));
    return listed || whiteBalance ? std::optional(0xFF) : std::nullopt;
}

void StcDevice::react(Cell cell, TimePoint at, Reply& reply) {
    if (cell == 0x0F && std::exchange(lastBank_, live[0x0F] & 1) != (live[0x0F] & 1) &&
        !options.unlockSurvivesBankSwitch)
        live[unlockCell] = 0;
    if (cell == 0x14 && options.baudReply == Options::BaudReply::None)
        reply.bytes.clear();
    if (cell == 0x14 && options.baudReply == Options::BaudReply::NewRate)
        reply.baud = baud();
    if (cell == 0xD0)
        runDefectCommand(at, reply);
}

void StcDevice::runDefectCommand(TimePoint at, Reply& reply) {
    const std::size_t x = std::size_t{2} * live[0xD1];
    if (bit(0xD0, 7)) {
        defects_.at(x) = static_cast<std::uint16_t>(number(0xD2, 2));
        defects_.at(x + 1) = static_cast<std::uint16_t>(number(0xD4, 2));
    }
    if (bit(0xD0, 6))
        for (std::size_t i = 0; i < 4; ++i)
            live.at(0xD6 + i) = defects_.at(x + i / 2) >> (8 * (i % 2)) & 0xFF;
    if (bit(0xD0, 5) && (bit(unlockCell, 0) || !options.defectSaveNeedsUnlock)) {
        savedDefects_ = defects_;
        ++conduct.defectSaves;
        busyUntil = at + options.defectSaveTime;
        if (options.defectSaveAcknowledgedLast)
            reply.delay = options.defectSaveTime;
    }
    live[0xD0] = 0;
}

bool StcDevice::isForbidden() const {
    const int width = number(0xC0, 2);
    const int height = number(0xA0, 2);
    const int x = number(0xB0, 2);
    const int y = number(0x90, 2);
    const bool wholeSensor = width >= 4095 && height == 2160;
    return (taps() == 3 && live[0x12] >> 6 != 1) || width % taps() != 0 || width == 0 || height % 4 != 0 ||
           height == 0 || y % 4 != 0 || (colour_ && x % 2 != 0) || x + width > 4096 || y + height > 2160 ||
           (bit(0x10, 3) && (bit(0x10, 4) || !wholeSensor));
}

double StcDevice::linePeriod() const {
    const int clock = live[0x11] >> 5 & 3;
    const double base = taps() == 3 ? std::array{21.73, 21.73, 34.93, 34.93}.at(clock)
                                    : std::array{24.42, 31.41, 52.34, 52.34}.at(clock);
    return base + (number(0x76, 2) & 0xFFF) * 0.013468;
}

std::vector<Sample> StcDevice::toneTable() const {
    constexpr int stepWidth = 128;
    std::vector<Sample> tone(converterTop + 1);
    for (int input = 0; input <= converterTop; ++input) {
        const int step = input / stepWidth;
        const int from = step == 0 ? 0 : live.at(secondSpace + 0x50 + step - 1) * 16;
        const int to = live.at(secondSpace + 0x50 + step) * 16;
        const int output = bit(0x4F, 7) ? to : from + (to - from) * (input % stepWidth + 1) / stepWidth;
        tone[input] = static_cast<Sample>(output * (live[0x4F] & 15) / 15);
    }
    return tone;
}

std::vector<QPoint> StcDevice::tablePixels() const {
    std::vector<QPoint> pixels;
    for (std::size_t slot = 0; slot < slotCount; ++slot) {
        QPoint point(defects_[2 * slot] - options.defectOrigin, defects_[2 * slot + 1] - options.defectOrigin);
        if (!QRect({}, sensorSize()).contains(point) ||
            (point.isNull() && options.freeSlot == Options::FreeSlot::Origin))
            continue;
        if (options.defectsFollowFlips)
            point = {bit(0x12, 1) ? 4095 - point.x() : point.x(), bit(0x12, 2) ? 2159 - point.y() : point.y()};
        pixels.push_back(point);
    }
    return pixels;
}

Readout StcDevice::readout() const {
    Readout readout;
    readout.reverseX = bit(0x12, 1);
    readout.reverseY = bit(0x12, 2);
    readout.binningY = !colour_ && bit(0x10, 4) ? 2 : 1;
    readout.decimation = !colour_ && bit(0x10, 3) && readout.binningY == 1 ? 2 : 1;
    // A forbidden region is read as the nearest that exists.
    const QSize size(std::clamp(number(0xC0, 2), 2, 4096), std::clamp(number(0xA0, 2), 4, 2160));
    const QPoint room(4096 - size.width(), 2160 - size.height());
    const QPoint offset(std::min(number(0xB0, 2), room.x()), std::min(number(0x90, 2), room.y()));
    readout.region = {QPoint(options.regionAfterFlip && readout.reverseX ? room.x() - offset.x() : offset.x(),
                             options.regionAfterFlip && readout.reverseY ? room.y() - offset.y() : offset.y()),
                      size};
    readout.sensorColours = colour_ ? options.bayerOrder : Colours::Mono;
    if (colour_ && !options.flipsShiftBayer)
        readout.keepBayerOrderWhenFlipped();
    readout.depth = std::array{10, 8, 12, 10}.at(live[0x12] >> 6);

    readout.taps = taps();
    readout.triggered = !bit(0x11, 3);
    readout.triggerDelay = 2us * live[0x28];
    const double frameTime = linePeriod() * (readout.layout().size.height() + 70);
    double exposure = number(0x20, 3);
    if (readout.triggered && bit(0x10, 5))
        exposure = triggerPulse + 13.73;
    else if (exposure == 0)
        exposure = options.zeroExposureOpensShutter ? frameTime : 1;
    const bool overlapped = !readout.triggered || bit(0x12, 4);
    readout.period = fromSeconds((overlapped ? std::max(frameTime, exposure) : frameTime + exposure) / 1e6);
    readout.exposure.fill(exposure);

    readout.gain.fill(std::pow(10.0, (live[0x30] + live[0x31]) / 200.0));
    // The registers run red, blue, green in red rows, green in blue rows.
    for (int i = 0; colour_ && i < 4; ++i)
        readout.gain.at(std::array{0, 3, 1, 2}.at(i)) *= (live.at(0x3A + i) | (live.at(0xEA + i) & 0x7F) << 8) / 4096.0;
    readout.black.fill(live[0x38] * 4);

    readout.pattern.fill(static_cast<Pattern>(std::min(live[0x78] & 7, static_cast<int>(Pattern::Black))));
    readout.patternsRunDown = options.patternsRunDown;
    if (bit(0x12, 0))
        readout.tone = toneTable();
    if (bit(0xDE, 0))
        readout.corrected = tablePixels();
    if (bit(0xDE, 1))
        readout.highlighted = tablePixels();
    return readout;
}

} // namespace camtune::sim
