#include "core/sim/fv_device.h"

#include "core/sim/sensor.h"

#include <algorithm>
#include <cmath>

namespace camtune::sim {
namespace {

/// The pages at hand give no frame rate, so 15 fps is assumed. In µs.
constexpr double fvFrameTime = 66'667;
/// The lens is stopped down so that the open shutter, which is the factory setting, gives a good picture.
constexpr double fvAperture = 0.1;
enum AutoBit { IrisBit = 1, ExposureBit = 2, GainBit = 3 };

} // namespace

FvDevice::FvDevice(Model model, const Options& startOptions)
    : SentechDevice(startOptions), colour_(model == Model::Colour) {
    setFactory(0x10, 4, 0x60000F89);
    setFactory(0x16, 1, 0x80);
    setFactory(0x19, 1, 1);
    setFactory(0x31, 1, static_cast<int>(options.unit * 5 % 11));
    setFactory(0x32, 1, static_cast<int>(options.unit * 7 % 13));
    setFactory(0x38, 1, 9);
    setFactory(secondSpace + 0x21, 1, 255);
    setFactory(secondSpace + 0x23, 3, 65292);
    setFactory(secondSpace + 0x26, 3, 1);
    setFactory(secondSpace + 0x29, 4, 0x111A1111);
    setFactory(secondSpace + 0x2D, 1, 0x01);
    setFactory(secondSpace + 0x2E, 1, 128);
    Cell boundary = secondSpace + 0x30;
    for (const int position : {32, 444, 792, 1204, 36, 577, 1047, 1588}) {
        setFactory(boundary, 2, position);
        boundary += 2;
    }
    setFactory(secondSpace + 0x52, 2, 1236);
    setFactory(secondSpace + 0x56, 2, 1624);
    if (options.start == Options::Start::FreeRun)
        setFactory(0x20, 3, 60'000);
    SentechDevice::powerOn();
}

std::optional<SentechDevice::Cell> FvDevice::cellAt(int deviceCode, int offset) const {
    if (deviceCode != 0 && deviceCode != 0b100000)
        return std::nullopt;
    return deviceCode == 0 ? offset : secondSpace + offset;
}

std::optional<int> FvDevice::writableBits(Cell cell) const {
    const auto in = [&](int first, int last) { return cell >= first && cell <= last; };
    if (cell == 0x19)
        return 0x07;
    if (colour_ && in(secondSpace + 0x40, secondSpace + 0x44))
        return cell == secondSpace + 0x40 ? 0x0F : 0xFF;
    const bool listed = in(0x10, 0x13) || in(0x16, 0x17) || in(0x20, 0x22) || in(0x30, 0x32) || cell == 0x38 ||
                        cell == unlockCell || in(secondSpace + 0x20, secondSpace + 0x21) ||
                        in(secondSpace + 0x23, secondSpace + 0x3F) || in(secondSpace + 0x50, secondSpace + 0x57);
    return listed ? std::optional(0xFF) : std::nullopt;
}

void FvDevice::react(Cell cell, TimePoint /*at*/, Reply& /*reply*/) {
    if (cell == 0x38)
        live[cell] = std::min<std::uint16_t>(live[cell], 31);
}

bool FvDevice::isForbidden() const {
    const int bottom = automatic(0x50, 2) + automatic(0x52, 2);
    const int right = automatic(0x54, 2) + automatic(0x56, 2);
    bool rising = true;
    for (const int offset : {0x30, 0x32, 0x34, 0x38, 0x3A, 0x3C})
        rising &= automatic(offset, 2) < automatic(offset + 2, 2);
    return bottom < 2 || bottom > 1236 || right < 8 || right > 1624 || !rising;
}

Readout FvDevice::readout() const {
    struct Output {
        int depth;
        Packing packing;
    };
    constexpr std::array<Output, 6> mono{{{8, Packing::None},
                                          {10, Packing::None},
                                          {10, Packing::GigE},
                                          {12, Packing::None},
                                          {12, Packing::GigE},
                                          {8, Packing::None}}};
    constexpr std::array<Output, 6> bayer{{{8, Packing::None},
                                           {10, Packing::None},
                                           {12, Packing::None},
                                           {10, Packing::GigE},
                                           {12, Packing::GigE},
                                           {8, Packing::None}}};
    const int format = std::min(live[0x19] & 7, 5);

    Readout readout;
    readout.sensorColours = !colour_ ? Colours::Mono : format == 5 ? Colours::Rgb : options.bayerOrder;
    readout.depth = (colour_ ? bayer : mono).at(format).depth;
    readout.packing = (colour_ ? bayer : mono).at(format).packing;
    const QPoint offset(std::min(automatic(0x54, 2), 1623), std::min(automatic(0x50, 2), 1235));
    readout.region = {offset, QSize(std::clamp(automatic(0x56, 2), 1, 1624 - offset.x()),
                                    std::clamp(automatic(0x52, 2), 1, 1236 - offset.y()))};

    const double exposure = controls(ExposureBit)  ? autoExposure_
                            : number(0x20, 3) == 0 ? fvFrameTime
                                                   : number(0x20, 3);
    readout.exposure.fill(exposure * fvAperture * (controls(IrisBit) ? iris_ : 1));
    readout.period = fromSeconds(std::max(exposure, fvFrameTime) / 1e6);
    const double decibels =
        8.72 + 0.04 * (2 * (controls(GainBit) ? std::round(autoGainCode_) : live[0x30]) + live[0x32]);
    readout.gain.fill(std::pow(10.0, decibels / 20) * (1 + live[0x31] / 128.0));
    // Of the white balance modes, only the first preset is simulated. Its gains are R, Gr, B, Gb.
    if (colour_ && (automatic(0x40) & 7) == 1) {
        const std::array offsets = readout.sensorColours == Colours::Rgb ? std::array{0x41, 0x42, 0x43, 0x43}
                                                                         : std::array{0x41, 0x42, 0x44, 0x43};
        for (std::size_t channel = 0; channel < offsets.size(); ++channel)
            readout.gain.at(channel) *= 1 + automatic(offsets.at(channel)) / 64.0;
    }
    readout.black.fill(live[0x38] * 8 + 56);
    return readout;
}

std::optional<double> FvDevice::meter(Scene& scene) const {
    constexpr int spacing = 7;
    const Readout now = readout();
    const double countsPerLight = now.exposure[0] * now.gain[colour_ ? 1 : 0] * countsPerMicrosecond / Scene::white;
    const double blend = automatic(0x2F) / 255.0;
    double weighted = 0;
    int weights = 0;
    for (int zone = 0; zone < 9; ++zone) {
        const int weight = automatic(0x29 + zone / 2) >> (4 * (zone % 2)) & 15;
        double sum = 0;
        double peak = 0;
        int count = 0;
        for (int y = automatic(0x30 + zone / 3 * 2, 2); y < std::min(automatic(0x32 + zone / 3 * 2, 2), 1236);
             y += spacing) {
            const std::span light = scene.row({now.sensorColours, now.sensorColours == Colours::Rgb ? 1 : 0}, y);
            for (int x = automatic(0x38 + zone % 3 * 2, 2); x < std::min(automatic(0x3A + zone % 3 * 2, 2), 1624);
                 x += spacing, ++count) {
                const double level = std::min<double>(light[x] * countsPerLight + now.black[0], converterTop) / 16;
                sum += level;
                peak = std::max(peak, level);
            }
        }
        weighted += count == 0 ? 0 : weight * std::lerp(sum / count, peak, blend);
        weights += count == 0 ? 0 : weight;
    }
    return weights == 0 ? std::nullopt : std::optional(weighted / weights);
}

void FvDevice::adapt(Scene& scene) {
    const auto level = (automatic(0x20) & 0b1110) != 0 ? meter(scene) : std::nullopt;
    if (!level)
        return;
    const double black = (live[0x38] * 8 + 56) / 16.0;
    // A part of the way each frame, as a real control loop goes.
    double wanted =
        std::pow(std::clamp(std::max(automatic(0x2E) - black, 0.01) / std::max(*level - black, 0.01), 0.1, 10.0), 0.6);

    // Each control takes what it can of the change. Gain adds noise, so it is the last to rise and the first to fall.
    const auto steer = [&](AutoBit bit, double& value, double least, double most) {
        const double reached = controls(bit) ? std::clamp(value * wanted, least, std::max(least, most)) : value;
        wanted *= value / reached;
        value = reached;
    };
    const auto steerGain = [&] {
        double ratio = std::pow(10.0, 0.004 * autoGainCode_);
        steer(GainBit, ratio, 1, std::pow(10.0, 0.004 * automatic(0x21)));
        autoGainCode_ = std::log10(ratio) / 0.004;
    };
    if (wanted < 1)
        steerGain();
    else
        steer(IrisBit, iris_, 0.01, 1);
    steer(ExposureBit, autoExposure_, std::max(1, automatic(0x26, 3)), automatic(0x23, 3));
    steer(IrisBit, iris_, 0.01, 1);
    steerGain();
}

} // namespace camtune::sim
