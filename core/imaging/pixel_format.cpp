#include "core/imaging/pixel_format.h"

#include "core/base/text.h"

#include <array>

namespace camtune {
namespace {

constexpr std::array colourNames{"Mono", "BayerRG", "BayerGR", "BayerGB", "BayerBG", "RGB", "BGR"};

/// The four orders are listed so that bit 0 is a shift by one column from RGGB, and bit 1 by one row.
int bayerPhase(Colours colours) {
    return static_cast<int>(colours) - static_cast<int>(Colours::BayerRG);
}

const QStringList bayerNames{"RGGB", "GRBG", "GBRG", "BGGR"};

/// Other names for the same bytes: those of older GigE Vision cameras, and YCbCr for YUV.
constexpr std::array<std::pair<const char*, const char*>, 9> formatSynonyms{{{"RGB8Packed", "RGB8"},
                                                                             {"BGR8Packed", "BGR8"},
                                                                             {"RGBA8Packed", "RGBa8"},
                                                                             {"BGRA8Packed", "BGRa8"},
                                                                             {"YUV422Packed", "YUV422_8_UYVY"},
                                                                             {"YUV422_YUYV_Packed", "YUV422_8"},
                                                                             {"YUYVPacked", "YUV422_8"},
                                                                             {"YCbCr422_8", "YUV422_8"},
                                                                             {"YCbCr422_8_CbYCrY", "YUV422_8_UYVY"}}};

} // namespace

Result<Colours> parseBayerOrder(const QString& text) {
    for (int phase = 0; phase < bayerNames.size(); ++phase)
        if (sameName(text, bayerNames[phase]) || sameName(text, bayerNames[phase].left(2)))
            return shifted(Colours::BayerRG, phase, phase / 2);
    return badInput(Text::tr("\"%1\" is not a Bayer order. There are: %2.").arg(text, bayerNames.join(", ")));
}

QString bayerLetters(Colours order) {
    return bayerNames.value(bayerPhase(order));
}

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
    formats.insert(formats.end(), {{Colours::Rgb, 8, Packing::Alpha},
                                   {Colours::Bgr, 8, Packing::Alpha},
                                   {Colours::Rgb, 8, Packing::Yuyv},
                                   {Colours::Rgb, 8, Packing::Uyvy}});
    return formats;
}

Result<PixelFormat> PixelFormat::parse(const QString& name) {
    for (const PixelFormat& format : all())
        if (sameName(format.name(), name.trimmed()))
            return format;
    for (const auto& [other, own] : formatSynonyms)
        if (sameName(other, name.trimmed()))
            return parse(own);
    return badInput(
        Text::tr("Unknown pixel format \"%1\". Write it as in Mono8, Mono12Packed, Mono10p, BayerRG10 or RGB8.")
            .arg(name));
}

QString PixelFormat::name() const {
    const QString base = colourNames.at(static_cast<std::size_t>(colours));
    switch (packing) {
    case Packing::GigE: return base + QString::number(depth) + "Packed";
    case Packing::Bits: return base + QString::number(depth) + 'p';
    case Packing::Alpha: return base + 'a' + QString::number(depth);
    case Packing::Yuyv: return "YUV422_8";
    case Packing::Uyvy: return "YUV422_8_UYVY";
    case Packing::None: break;
    }
    return base + QString::number(depth);
}

int PixelFormat::bitsPerPixel() const {
    switch (packing) {
    case Packing::GigE: return 12;
    case Packing::Bits: return depth;
    case Packing::Alpha: return 32;
    case Packing::Yuyv:
    case Packing::Uyvy: return 16;
    case Packing::None: break;
    }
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
