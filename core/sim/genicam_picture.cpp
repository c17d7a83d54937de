#include "core/sim/genicam_registers.h"

#include <cmath>

namespace camtune::sim {

double GenicamRegisters::number(const QStringList& names, double fallback, const QString& selector,
                                const QString& selected) {
    if (!selector.isEmpty() && xml_->find(selector) && !map_->set(selector, selected))
        return fallback;
    for (const QString& name : names)
        if (const std::optional<QString> text = value(name))
            return text->toDouble();
    return fallback;
}

std::vector<Sample> GenicamRegisters::toneTable() {
    const double gamma = number({"GammaEnable"}, 1) != 0 ? number({"Gamma"}, 1) : 1;
    const bool hasTable = number({"LUTEnable"}, 0) != 0 && xml_->find("LUTIndex");
    if (!hasTable && (gamma == 1 || gamma <= 0))
        return {};
    const NodeLimits index = map_->limits("LUTIndex").value_or(NodeLimits{0, 0, 1});
    const double top = map_->limits("LUTValue").value_or(NodeLimits()).max;
    std::vector<double> steps;
    for (auto step = static_cast<qint64>(index.min);
         hasTable && step <= std::min<qint64>(static_cast<qint64>(index.max), 65'536);
         step += static_cast<qint64>(index.step)) {
        std::ignore = map_->set("LUTIndex", QString::number(step));
        steps.push_back(map_->read("LUTValue").value_or(QString()).toDouble() / (top + 1));
    }
    std::vector<Sample> tone(converterTop + 1);
    for (std::size_t input = 0; input < tone.size(); ++input) {
        const double place = static_cast<double>(input * steps.size()) / static_cast<double>(tone.size());
        const auto step = static_cast<std::size_t>(place);
        const double output = steps.empty() ? std::pow(static_cast<double>(input) / converterTop, gamma)
                                            : std::lerp(steps[step], steps[std::min(step + 1, steps.size() - 1)],
                                                        place - std::floor(place));
        tone[input] = static_cast<Sample>(std::clamp<double>(output * (converterTop + 1), 0, converterTop));
    }
    return tone;
}

ColourMatrix GenicamRegisters::colourMix(const LinearRgb& gains, bool isRaw) {
    // A camera with a matrix has filters that overlap, so that there is something to correct.
    constexpr ColourMatrix filters{0.8, 0.17, 0.03, 0.1, 0.8, 0.1, 0.03, 0.2, 0.77};
    if (!xml_->find("ColorTransformationValue"))
        return identityMatrix;
    const bool isOn = number({"ColorTransformationEnable", "ColorTransformationMatrixFactor"}, 0) != 0 ||
                      value("ColorTransformationMode") == "Manual";
    if (!isOn || (isRaw && !device_.options.matrixOnBayer))
        return filters;
    ColourMatrix mix{};
    for (std::size_t row = 0; row < 3; ++row) {
        for (std::size_t through = 0; through < 3; ++through) {
            const double weight = number({"ColorTransformationValue"}, 0, "ColorTransformationValueSelector",
                                         QString("Gain%1%2").arg(row).arg(through));
            for (std::size_t column = 0; column < 3; ++column)
                mix.at(3 * row + column) +=
                    weight * gains.at(through) / gains.at(row) * filters.at(3 * through + column);
        }
    }
    return mix;
}

Readout GenicamRegisters::makeReadout() {
    const auto whole = [this](const char* name, int fallback, int least, int most) {
        return static_cast<int>(std::clamp<double>(number({name}, fallback), least, std::max(least, most)));
    };
    Readout made;
    made.reverseX = number({"ReverseX"}, 0) != 0;
    made.reverseY = number({"ReverseY"}, 0) != 0;
    made.binningY = whole("BinningVertical", 1, 1, 2);
    // The region counts flipped and binned pixels.
    const QSize size(whole("Width", sensor_.width(), 1, sensor_.width()),
                     made.binningY * whole("Height", sensor_.height(), 1, sensor_.height() / made.binningY));
    const QSize room = sensor_ - size;
    const QPoint offset(whole("OffsetX", 0, 0, room.width()),
                        made.binningY * whole("OffsetY", 0, 0, room.height() / made.binningY));
    made.region = {{made.reverseX ? room.width() - offset.x() : offset.x(),
                    made.reverseY ? room.height() - offset.y() : offset.y()},
                   size};
    const PixelFormat format = PixelFormat::parse(value("PixelFormat").value_or(QString())).value_or(PixelFormat());
    made.depth = std::min(format.depth, converterBits);
    made.packing = format.samplesPerPixel() == 1 ? format.packing : Packing::None;
    made.sensorColours = format.samplesPerPixel() == 3
                             ? Colours::Rgb
                             : shifted(format.colours, made.reverseX ? made.region.right() : made.region.left(),
                                       made.reverseY ? made.region.bottom() : made.region.top());

    const double exposure =
        std::clamp(number({"ExposureTime", "ExposureTimeAbs", "ExposureTimeRaw"}, goodExposure), 1.0, 1e7);
    made.exposure.fill(exposure);
    const auto ratio = [this](const char* colour) {
        return std::pow(10.0, std::clamp(number({"Gain", "GainAbs"}, 0, "GainSelector", colour), -20.0, 48.0) / 20);
    };
    made.gain.fill(ratio("All"));
    if (format.colours != Colours::Mono) {
        made.gain[0] *= number({"BalanceRatio", "BalanceRatioAbs"}, 1, "BalanceRatioSelector", "Red") *
                        (xml_->find("GainSelector") ? ratio("Red") : 1);
        made.gain[format.isBayer() ? 3 : 2] *=
            number({"BalanceRatio", "BalanceRatioAbs"}, 1, "BalanceRatioSelector", "Blue") *
            (xml_->find("GainSelector") ? ratio("Blue") : 1);
        made.colourMix = colourMix({made.gain[0], made.gain[1], made.gain[format.isBayer() ? 3 : 2]}, format.isBayer());
    }
    made.black.fill(std::clamp(number({"BlackLevel"}, 16), 0.0, 1024.0));
    const QString pattern = value("TestPattern").value_or(value("TestImageSelector").value_or("Off"));
    made.pattern.fill(pattern == "Off"        ? Pattern::Off
                      : pattern == "White"    ? Pattern::White
                      : pattern == "Black"    ? Pattern::Black
                      : pattern == "ColorBar" ? Pattern::ColourBar
                                              : Pattern::Ramp);
    made.correction = flat_->correction();
    made.tone = toneTable();
    if (list_ && value(list_->correction).value_or("0") != "0" && value(list_->correction) != "Off")
        made.corrected = defects();
    std::erase_if(made.corrected, [this](QPoint pixel) { return !QRect({}, sensor_).contains(pixel); });

    const double rate = number({"AcquisitionFrameRateEnable"}, 0) != 0
                            ? std::clamp(number({"AcquisitionFrameRate", "AcquisitionFrameRateAbs"}, 50), 0.1, 50.0)
                            : 50;
    made.period = fromSeconds(std::max(exposure / 1e6, 1 / rate));
    if (xml_->find("TriggerSelector"))
        std::ignore = map_->set("TriggerSelector", "FrameStart");
    made.triggered = value("TriggerMode") == "On";
    return made;
}

const Readout& GenicamRegisters::readout() {
    if (!readout_)
        aside([this] { readout_ = makeReadout(); });
    return *readout_;
}

} // namespace camtune::sim
