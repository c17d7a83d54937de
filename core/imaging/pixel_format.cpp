#include "pixel_format.h"

#include "text.h"

#include <array>

namespace camtune {
namespace {

constexpr std::array colourNames{"Mono", "BayerRG", "BayerGR", "BayerGB", "BayerBG", "RGB", "BGR"};

/// The four orders are listed so that bit 0 is a shift by one column from RGGB, and bit 1 by one row.
int bayerPhase(Colours colours) {
    return static_cast<int>(colours) - static_cast<int>(Colours::BayerRG);
}

} // namespace

std::vector<PixelFormat> PixelFormat::all() {
    std::vector<PixelFormat> formats;
    for (std::size_t index = 0; index < colourNames.size(); ++index) {
        for (const int depth : {8, 10, 12, 14, 16}) {
            formats.push_back({static_cast<Colours>(index), depth, Packing::None});
            if (formats.back().samplesPerPixel() == 1 && (depth == 10 || depth == 12))
                for (const Packing packing : {Packing::GigE, Packing::Bits})
                    formats.push_back({static_cast<Colours>(index), depth, packing});
        }
    }
    return formats;
}

Result<PixelFormat> PixelFormat::parse(const QString& name) {
    for (const PixelFormat& format : all())
        if (sameName(format.name(), name.trimmed()))
            return format;
    return badInput(
        Text::tr("Unknown pixel format \"%1\". Write it as in Mono8, Mono12Packed, Mono10p, BayerRG10 or RGB8.")
            .arg(name));
}

QString PixelFormat::name() const {
    const char* suffix = packing == Packing::GigE ? "Packed" : packing == Packing::Bits ? "p" : "";
    return colourNames.at(static_cast<std::size_t>(colours)) + QString::number(depth) + suffix;
}

int PixelFormat::bitsPerPixel() const {
    if (packing != Packing::None)
        return packing == Packing::GigE ? 12 : depth;
    return samplesPerPixel() * (depth == 8 ? 8 : 16);
}

QStringList PixelFormat::channelNames() const {
    if (colours == Colours::Mono)
        return {"Mono"};
    return isBayer() ? QStringList{"R", "Gr", "Gb", "B"} : QStringList{"R", "G", "B"};
}

int PixelFormat::channelAt(int x, int y) const {
    return isBayer() ? bayerPhase(shifted(colours, x, y)) : 0;
}

Colours shifted(Colours colours, int x, int y) {
    if (!PixelFormat{colours}.isBayer())
        return colours;
    return static_cast<Colours>(static_cast<int>(Colours::BayerRG) + (bayerPhase(colours) ^ (x & 1) ^ ((y & 1) << 1)));
}

} // namespace camtune
