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

const QStringList bayerNames{"RGGB", "GRBG", "GBRG", "BGGR"};

/// The low half of each code. The high half follows from the colours and the bits of a pixel.
struct PfncRow {
    int depth;
    Packing packing;
    std::array<std::uint8_t, colourNames.size()> ids; ///< In the order of Colours.
};

constexpr std::array<PfncRow, 9> pfncRows{{
    {8, Packing::None, {0x01, 0x09, 0x08, 0x0A, 0x0B, 0x14, 0x15}},
    {10, Packing::None, {0x03, 0x0D, 0x0C, 0x0E, 0x0F, 0x18, 0x19}},
    {12, Packing::None, {0x05, 0x11, 0x10, 0x12, 0x13, 0x1A, 0x1B}},
    {14, Packing::None, {0x25}},
    {16, Packing::None, {0x07, 0x2F, 0x2E, 0x30, 0x31, 0x33}},
    {10, Packing::GigE, {0x04, 0x27, 0x26, 0x28, 0x29}},
    {12, Packing::GigE, {0x06, 0x2B, 0x2A, 0x2C, 0x2D}},
    {10, Packing::Bits, {0x46, 0x58, 0x56, 0x54, 0x52}},
    {12, Packing::Bits, {0x47, 0x59, 0x57, 0x55, 0x53}},
}};

} // namespace

std::uint32_t PixelFormat::pfnc() const {
    for (const PfncRow& row : pfncRows)
        if (const std::uint32_t id = row.ids.at(static_cast<std::size_t>(colours));
            row.depth == depth && row.packing == packing && id != 0)
            return (samplesPerPixel() == 3 ? 0x02000000U : 0x01000000U) | bitsPerPixel() << 16 | id;
    return 0;
}

Result<PixelFormat> PixelFormat::fromPfnc(std::uint64_t code) {
    static const std::vector<PixelFormat> formats = all();
    for (const PixelFormat& format : formats)
        if (code != 0 && format.pfnc() == code)
            return format;
    return fail(
        ErrorKind::Source,
        Text::tr(
            "The source sends the pixel format %1H, which CamTune cannot read. Set it to a mono, Bayer or RGB format.")
            .arg(hex(static_cast<unsigned>(code), 8)));
}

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
